import { gunzipSync, gzipSync } from 'node:zlib';
import { HttpError } from '../base/errors';
import { KIB } from '../base/units';
import type { App } from '../http/app';
import type { ScoreRow } from '../storage/tables';
import { inScore } from './schemas';
import type { Services } from './services';

/** Pictures count against nobody's quota, so a larger one is drawn anew each time. Most take under 10 kB. */
const MOST_STORED_BYTES = 32 * KIB;

/** A picture is drawn when it is first asked for after an edit, so editing pays nothing for it. */
export function pictureRoutes(app: App, { store, authorizer, scores, converter, config }: Services): void {
  const drawing = new Map<string, Promise<Uint8Array>>();
  let last: Promise<unknown> = Promise.resolve();

  async function draw({ id, head }: ScoreRow): Promise<Uint8Array> {
    const data = gzipSync(await converter.run('picture', await scores.updates(id)));
    if (data.length <= MOST_STORED_BYTES) {
      await store.db
        .insertInto('pictures')
        .values({ score_id: id, head, data })
        .onConflict((it) => it.column('score_id').doUpdateSet({ head, data }))
        .execute()
        // The score may have been deleted meanwhile, or the disk be full. The picture is good all the same.
        .catch(() => undefined);
    }
    return data;
  }

  /** One at a time, so that a long list leaves the other workers to imports and exports. */
  function drawInTurn(score: ScoreRow): Promise<Uint8Array> {
    const started = drawing.get(score.id);
    if (started) return started;
    if (drawing.size >= config.limits.waitingConversions)
      throw new HttpError(503, 'The server is busy with other pictures.');
    const drawn = last.then(() => draw(score)).finally(() => drawing.delete(score.id));
    drawing.set(score.id, drawn);
    last = drawn.catch(() => undefined);
    return drawn;
  }

  app.get(
    '/scores/:id/picture',
    { schema: { summary: "The score's first line, as an SVG", params: inScore } },
    async (request, reply) => {
      const { score } = await authorizer.check(request);
      const stored = await store.db
        .selectFrom('pictures')
        .select('data')
        .where((it) => it.and({ score_id: score.id, head: score.head }))
        .executeTakeFirst();
      const data = stored?.data ?? (await drawInTurn(score));
      reply.type('image/svg+xml');
      if (!request.headers['accept-encoding']?.includes('gzip')) return reply.send(gunzipSync(data));
      return reply.header('content-encoding', 'gzip').send(Buffer.from(data));
    },
  );
}
