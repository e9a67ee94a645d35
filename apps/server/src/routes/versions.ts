import { LEAST_ROLE, LONGEST_VERSION_NAME } from '@tutti/sync';
import { z } from 'zod';
import { HttpError } from '../base/errors';
import type { App } from '../http/app';
import { Replica } from '../log/replica';
import { authorsUpTo, markVersion, stepsOf, versionBefore, type Authors } from '../log/versions';
import { readLog } from '../storage/log';
import type { ScoreRow } from '../storage/tables';
import { download } from './exports';
import { DONE, inScore, singleLineText, person, time } from './schemas';
import type { Services } from './services';

const EDITOR = { role: LEAST_ROLE.nameVersions, topic: 'versions' } as const;
/** A player makes a version without a name before restoring a layer. */
const WRITER = { role: LEAST_ROLE.write, topic: 'versions' } as const;

const name = singleLineText(LONGEST_VERSION_NAME).min(1, 'Give the version a name.');
const params = inScore.extend({ version: z.coerce.number().int().min(1) });
const version = z.object({
  id: z.number(),
  name: z.string().nullable(),
  createdAt: time,
  authors: z.array(person.extend({ documents: z.array(z.string()) })),
});
const changes = z.object({
  since: z.number(),
  steps: z.array(z.object({ author: person, document: z.string(), update: z.base64() })),
});

function pointIn(score: ScoreRow, seq: number): number {
  if (seq > score.head) throw new HttpError(404, 'The score has no such version.');
  return seq;
}

export function versionRoutes(app: App, { store: { db }, authorizer, converter }: Services): void {
  app.get(
    '/scores/:id/versions',
    {
      schema: { summary: 'The versions, from the present back', params: inScore, response: { 200: z.array(version) } },
    },
    async (request) => {
      const { score, roster } = await authorizer.check(request);
      const rows = await db
        .selectFrom('versions')
        .selectAll()
        .where('score_id', '=', score.id)
        .orderBy('seq', 'desc')
        .execute();
      const versions = rows.map((row) => ({
        id: row.seq,
        name: row.name,
        createdAt: row.created_at,
        authors: JSON.parse(row.authors) as Authors,
      }));
      if (score.head > (rows[0]?.seq ?? 0)) {
        versions.unshift({
          id: score.head,
          name: null,
          createdAt: score.changed_at,
          authors: await authorsUpTo(db, score.id, score.head),
        });
      }
      return versions.map((each) => ({
        ...each,
        authors: each.authors.map(([user, documents]) => ({ ...roster.person(user), documents })),
      }));
    },
  );

  app.post(
    '/scores/:id/versions',
    {
      schema: {
        summary: 'Make the present a version',
        params: inScore,
        body: z.object({ name: name.optional() }).nullish(),
        response: { 200: z.object({ id: z.number() }) },
      },
    },
    (request) =>
      authorizer.change(request, request.body?.name ? EDITOR : WRITER, async ({ tx, score }) => {
        await markVersion(tx, score.id, score.head, request.body?.name);
        return { id: score.head };
      }),
  );

  app.patch(
    '/scores/:id/versions/:version',
    { schema: { summary: 'Name a version', params, body: z.object({ name: name.nullable() }), response: DONE } },
    async (request, reply) => {
      await authorizer.change(request, EDITOR, ({ tx, score }) =>
        markVersion(tx, score.id, pointIn(score, request.params.version), request.body.name),
      );
      reply.code(204);
    },
  );

  app.get(
    '/scores/:id/versions/:version',
    { schema: { summary: 'A version as a .tutti file', params } },
    async (request, reply) => {
      const { score } = await authorizer.check(request);
      const { updates } = await Replica.load(db, score.id, pointIn(score, request.params.version));
      return download(
        reply,
        score.title,
        'tutti',
        (await converter.run('export', { updates, extension: 'tutti', only: {} })).bytes,
      );
    },
  );

  app.get(
    '/scores/:id/versions/:version/changes',
    {
      schema: {
        summary: 'Who did what since the version before, or since another',
        params,
        querystring: z.object({ since: z.coerce.number().int().min(1).optional() }),
        response: { 200: changes },
      },
    },
    async (request) => {
      const { score, roster } = await authorizer.check(request);
      const seq = pointIn(score, request.params.version);
      const since = request.query.since ?? (await versionBefore(db, score.id, seq));
      if (since > seq) throw new HttpError(400, 'Compare a version with an earlier one.');
      const steps = stepsOf(await readLog(db, score.id, since, seq));
      return {
        since,
        steps: steps.map(({ user, document, update }) => ({
          author: roster.person(user),
          document,
          update: Buffer.from(update).toString('base64'),
        })),
      };
    },
  );
}
