// Pencil marks are rows of their own and in no document, so no socket, export, copy or version can carry one.
import { playerKey } from '@tutti/score';
import { AUDIENCES, MOST_PENCIL_CHANGES, roleMay, type PencilChange } from '@tutti/sync';
import { z } from 'zod';
import type { AuthorizedChange } from '../access/authorizer';
import { hashToken } from '../access/secrets';
import { HttpError } from '../base/errors';
import { KIB } from '../base/units';
import type { App } from '../http/app';
import { countRows } from '../storage/store';
import { anyJson, DONE, id, inScore, person, storedJson } from './schemas';
import type { Services } from './services';

const MARK_BYTES = 16 * KIB;

const audience = z.enum(AUDIENCES);
const change = z.object({
  put: z
    .array(z.object({ id, audience, mark: anyJson }))
    .max(MOST_PENCIL_CHANGES)
    .default([]),
  erase: z.array(id).max(MOST_PENCIL_CHANGES).default([]),
});
const answer = z.object({
  fingerprint: z.string(),
  marks: z.array(z.object({ id: z.string(), audience, author: person, mark: z.unknown() })).optional(),
});

export function pencilRoutes(app: App, { store, authorizer, diskQuota, config }: Services): void {
  /** Gives whether anybody else sees a difference. */
  async function apply(
    { tx, score, roster, role, user }: AuthorizedChange,
    body: Required<PencilChange>,
  ): Promise<boolean> {
    const put = [...new Map(body.put.map((entry) => [entry.id, entry])).values()];
    const section = playerKey(roster.playsOf(user));
    const isSharing = put.some((entry) => entry.audience !== 'me');
    if (isSharing && !roleMay(role, 'comment'))
      throw new HttpError(403, 'A viewer can keep pencil marks, but not share them.');
    if (!section && put.some((entry) => entry.audience === 'section'))
      throw new HttpError(409, 'You have no section yet. Say in your group what you play.');

    const inThisScore = tx.deleteFrom('pencil_marks').where('score_id', '=', score.id).returning('audience');
    const ids = [...body.erase, ...put.map((entry) => entry.id)];
    const gone = ids.length > 0 ? await inThisScore.where('user_id', '=', user).where('id', 'in', ids).execute() : [];
    if (body.erase.length > 0 && roleMay(role, 'overrule'))
      gone.push(...(await inThisScore.where('audience', '!=', 'me').where('id', 'in', body.erase).execute()));

    if (put.length > 0) {
      const { pencilMarks: most, pencilBytes } = config.limits;
      const mine = tx.selectFrom('pencil_marks').where('score_id', '=', score.id).where('user_id', '=', user);
      if ((await countRows(mine)) + put.length > most)
        throw new HttpError(409, `You can have at most ${most} pencil marks in a score.`);
      const rows = put.map((entry) => ({
        score_id: score.id,
        user_id: user,
        id: entry.id,
        audience: entry.audience,
        section: entry.audience === 'section' ? section : '',
        mark: storedJson(entry.mark, MARK_BYTES),
        changed_at: Date.now(),
      }));
      await diskQuota.charge(tx, user, Buffer.byteLength(rows.map(({ mark }) => mark).join('')));
      await tx.insertInto('pencil_marks').values(rows).execute();
      // This is what every reader may have to fetch, whoever wrote it.
      const { bytes } = await tx
        .selectFrom('pencil_marks')
        .select((it) => it.fn.sum(it.fn('octet_length', ['mark'])).as('bytes'))
        .where('score_id', '=', score.id)
        .where((it) => it.or([it('user_id', '=', user), it('audience', '!=', 'me')]))
        .executeTakeFirstOrThrow();
      if (Number(bytes) > pencilBytes)
        throw new HttpError(409, 'This score has no room for more pencil marks. Erase some.');
    }
    return isSharing || gone.some((row) => row.audience !== 'me');
  }

  app.get(
    '/scores/:id/pencil',
    {
      schema: {
        summary: 'My pencil marks, and those shared with me',
        params: inScore,
        querystring: z.object({ known: z.string().max(100).optional() }),
        response: { 200: answer },
      },
    },
    async (request) => {
      const { score, roster } = await authorizer.check(request);
      const user = request.caller.user?.id ?? '';
      const section = playerKey(roster.playsOf(user));
      const visible = store.db
        .selectFrom('pencil_marks')
        .select(['id', 'user_id', 'audience', 'changed_at'])
        .where('score_id', '=', score.id)
        .where((it) =>
          it.or([it('user_id', '=', user), it('audience', '=', 'everybody'), it.and({ audience: 'section', section })]),
        )
        .orderBy('changed_at')
        .orderBy('id');
      // What somebody shared goes when they lose their access.
      const isShown = ({ user_id }: { user_id: string }): boolean => user_id === user || !!roster.roleOfUser(user_id);
      const fingerprint = hashToken(JSON.stringify((await visible.execute()).filter(isShown)));
      if (fingerprint === request.query.known) return { fingerprint };
      const marks = (await visible.select('mark').execute()).filter(isShown).map((row) => ({
        id: row.id,
        audience: row.audience,
        author: { ...roster.person(row.user_id), id: row.user_id },
        mark: JSON.parse(row.mark) as unknown,
      }));
      return { fingerprint, marks };
    },
  );

  app.patch(
    '/scores/:id/pencil',
    {
      schema: { summary: 'Write and erase pencil marks', params: inScore, body: change, response: DONE },
      bodyLimit: MOST_PENCIL_CHANGES * (MARK_BYTES + KIB),
    },
    async (request, reply) => {
      // Nobody's page hears even that a private mark was made.
      const isShared = await authorizer.changeQuietly(request, 'view', (authorized) => apply(authorized, request.body));
      if (isShared) await authorizer.announce(request.params.id, 'pencil');
      reply.code(204);
    },
  );
}
