import { z } from 'zod';
import { userOf } from '../access/caller';
import { findToken } from '../access/one-use-tokens';
import { HttpError } from '../base/errors';
import { SECOND_MS } from '../base/units';
import type { App } from '../http/app';
import { DONE, inScore, person, token } from './schemas';
import type { Services } from './services';

const lastVisit = z.object({ since: z.number(), head: z.number(), changedBy: z.array(person) });
const digest = z.object({ isOn: z.boolean() });

export function newsRoutes(app: App, { store: { db }, authorizer, mailer, config }: Services): void {
  const endDigest = (user: string): Promise<unknown> => db.deleteFrom('digests').where('user_id', '=', user).execute();

  app.post(
    '/scores/:id/seen',
    { schema: { summary: 'Mark all as seen, and tell what was not', params: inScore, response: { 200: lastVisit } } },
    async (request) => {
      const { score, roster } = await authorizer.check(request);
      const mine = { score_id: score.id, user_id: userOf(request.caller).id };
      const seen = await db
        .selectFrom('members')
        .select('seen_head')
        .where((it) => it.and(mine))
        .executeTakeFirst();
      const since = Math.min(seen?.seen_head ?? score.head, score.head);
      const authors = await db
        .selectFrom('updates')
        .select('user_id')
        .distinct()
        .where('score_id', '=', score.id)
        .where('seq', '>', since)
        .where('seq', '<=', score.head)
        .where('user_id', '!=', mine.user_id)
        .execute();
      await db
        .updateTable('members')
        .set({ seen_head: score.head, seen_comments: score.comments_revision, seen_at: Date.now() })
        .where((it) => it.and(mine))
        .execute();
      return { since, head: score.head, changedBy: authors.map(({ user_id }) => roster.person(user_id)) };
    },
  );

  app.get(
    '/me/digest',
    { schema: { summary: 'Whether I get the daily digest', response: { 200: digest } } },
    async ({ caller }) => {
      const row = await db
        .selectFrom('digests')
        .select('due_at')
        .where('user_id', '=', userOf(caller).id)
        .executeTakeFirst();
      return { isOn: row !== undefined };
    },
  );

  app.put(
    '/me/digest',
    { schema: { summary: 'Ask for the daily digest, or end it', body: digest, response: DONE } },
    async ({ caller, body }, reply) => {
      const { id } = userOf(caller);
      if (body.isOn) {
        const { email } = await db.selectFrom('users').select('email').where('id', '=', id).executeTakeFirstOrThrow();
        if (!mailer) throw new HttpError(409, 'This server sends no e-mail.');
        if (!email) throw new HttpError(409, 'Confirm an e-mail address first.');
        const row = { user_id: id, told_until: 0, due_at: Date.now() + config.limits.digestSeconds * SECOND_MS };
        await db
          .insertInto('digests')
          .values(row)
          .onConflict((it) => it.doNothing())
          .execute();
      } else await endDigest(id);
      reply.code(204);
    },
  );

  app.post(
    '/digest-endings',
    { schema: { summary: 'End the digest by the link in one', body: z.object({ token }), response: DONE } },
    async ({ body }, reply) => {
      await endDigest((await findToken(db, body.token, 'digest')).user_id);
      reply.code(204);
    },
  );
}
