import { setTimeout as pause } from 'node:timers/promises';
import { z } from 'zod';
import { hashToken } from '../access/secrets';
import { HttpError } from '../base/errors';
import { SECOND_MS } from '../base/units';
import type { App } from '../http/app';
import { bearerOf } from '../http/credentials';
import type { Services } from './services';

/** Less than the image's health check waits, so that a silent database gives a 503. */
const LONGEST_HEALTH_CHECK_MS = 3 * SECOND_MS;

export function operationRoutes(app: App, { store, metrics, config: { metricsToken } }: Services): void {
  app.get(
    '/healthz',
    { schema: { summary: 'Whether the server is ready', response: { 200: z.object({ status: z.literal('ok') }) } } },
    async () => {
      const query = store.db.selectFrom('scores').select('id').limit(1).execute();
      const late = pause(LONGEST_HEALTH_CHECK_MS, undefined, { ref: false });
      if (!(await Promise.race([query.catch(() => undefined), late])))
        throw new HttpError(503, 'The database cannot be reached.');
      return { status: 'ok' as const };
    },
  );

  app.get('/metrics', { schema: { summary: 'Metrics for Prometheus' } }, async (request, reply) => {
    if (metricsToken && hashToken(bearerOf(request) ?? '') !== hashToken(metricsToken)) {
      throw new HttpError(401, 'The metrics need their token.');
    }
    return reply.type('text/plain; version=0.0.4; charset=utf-8').send(await metrics.report());
  });

  for (const route of ['/openapi.json', '/api/openapi.json'])
    app.get(route, { schema: { hide: true } }, () => app.swagger());
}
