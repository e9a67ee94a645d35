import swagger from '@fastify/swagger';
import { jsonSchemaTransform } from 'fastify-type-provider-zod';
import { z } from 'zod';
import type { App } from './app';
import { SESSION_COOKIE } from './credentials';

const errorBody = z.object({ message: z.string() }).describe('What went wrong, in words for the user.');

/** Describes the routes that are added after it. */
export async function describeApi(app: App): Promise<void> {
  await app.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'Tutti', version: '1' },
      components: {
        securitySchemes: {
          token: { type: 'http', scheme: 'bearer' },
          cookie: { type: 'apiKey', in: 'cookie', name: SESSION_COOKIE },
        },
      },
      security: [{ token: [] }, { cookie: [] }, {}],
    },
    transform(route) {
      const response = {
        ...(route.schema?.response ?? { 200: z.unknown().describe('The file.') }),
        default: errorBody,
      };
      const describe = (body: unknown) =>
        jsonSchemaTransform({ ...route, schema: { ...route.schema, body, response } });
      const { content } = (route.schema?.body ?? {}) as { content?: Record<string, { schema: unknown }> };
      if (!content) return describe(route.schema?.body);
      // The transform knows only bodies of one media type.
      const bodies = Object.entries(content).map(([type, { schema }]) => [
        type,
        { schema: describe(schema).schema.body },
      ]);
      return {
        url: route.url,
        schema: { ...describe(undefined).schema, body: { content: Object.fromEntries(bodies) as object } },
      };
    },
  });
}
