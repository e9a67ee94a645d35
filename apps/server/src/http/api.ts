import swagger from '@fastify/swagger';
import { jsonSchemaTransform } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { Failure } from '../failure';
import { MINUTE_MS } from '../limits';
import { Allowances } from '../rate';
import { accountRoutes } from '../routes/accounts';
import { commentRoutes } from '../routes/comments';
import { exportRoutes } from '../routes/exports';
import { linkRoutes } from '../routes/links';
import { memberRoutes } from '../routes/members';
import { ownerRoutes } from '../routes/owners';
import { scoreRoutes } from '../routes/scores';
import { suggestionRoutes } from '../routes/suggestions';
import { trashRoutes } from '../routes/trash';
import { userRoutes } from '../routes/users';
import { versionRoutes } from '../routes/versions';
import type { App, Services } from '../services';
import { bearerOf, callerOf, isFromOtherSite, SESSION_COOKIE } from './credentials';

const ROUTES = [
  userRoutes,
  accountRoutes,
  scoreRoutes,
  trashRoutes,
  exportRoutes,
  linkRoutes,
  memberRoutes,
  ownerRoutes,
  commentRoutes,
  suggestionRoutes,
  versionRoutes,
];

const failure = z.object({ message: z.string() }).describe('What went wrong, in words for the user.');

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
      const response = { ...(route.schema?.response ?? { 200: z.unknown().describe('The file.') }), default: failure };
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

/** Everything under `/api`. */
export function api(app: App, services: Services): void {
  const { store, config } = services;
  const requests = new Allowances(config.limits.requestsPerMinute, MINUTE_MS);

  app.decorateRequest('caller');
  app.addHook('onRequest', async (request, reply) => {
    reply.header('cache-control', 'no-store');
    if (!requests.of(request.ip).take())
      throw new Failure(429, 'Too many requests from this address. Try again in a moment.');
    const isWrite = request.method !== 'GET' && request.method !== 'HEAD';
    if (isWrite && !bearerOf(request) && isFromOtherSite(request, config))
      throw new Failure(403, 'Pages of other sites may not do this.');
    request.caller = await callerOf(store.db, request);
  });

  // Many clients send the JSON type with every request, also with one that has no body.
  const parseJson = app.getDefaultJsonParser('error', 'error');
  app.addContentTypeParser<string>('application/json', { parseAs: 'string' }, (request, body, done) =>
    body === '' ? done(null, undefined) : void parseJson(request, body, done),
  );
  app.removeContentTypeParser('text/plain');
  app.addContentTypeParser('application/octet-stream', { parseAs: 'buffer' }, (_request, body, done) =>
    done(null, body),
  );

  for (const routes of ROUTES) routes(app, services);
}
