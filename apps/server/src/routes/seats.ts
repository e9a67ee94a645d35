// For somebody who lost the device on which they took a part: an admin hands their old seat to the new one.
import { LEAST_ROLE, roleMay } from '@tutti/sync';
import { z } from 'zod';
import type { AuthorizedChange } from '../access/authorizer';
import { userOf } from '../access/caller';
import { holderOf, join, openLink } from '../access/joining';
import { setOwner, transferToAccount } from '../access/membership';
import type { Roster } from '../access/roster';
import { HttpError } from '../base/errors';
import type { App } from '../http/app';
import { DONE, id, inScore, named, time, token } from './schemas';
import type { Services } from './services';

const ADMIN = { role: LEAST_ROLE.manage, topic: 'members' } as const;
const ofUser = inScore.extend({ user: id });
const seatRequest = z.object({ user: named, holder: named, layers: z.array(z.string()), createdAt: time });

const layersOwnedBy = ({ owners }: Roster, user: string): string[] =>
  [...owners].filter(([, owner]) => owner === user).map(([layer]) => layer);

/** Deletes a request, and gives whose seat it asked for. */
async function takeRequest({ tx, score }: AuthorizedChange, user: string): Promise<string> {
  const key = { score_id: score.id, user_id: user };
  const found = await tx
    .selectFrom('seat_requests')
    .select('holder_id')
    .where((it) => it.and(key))
    .executeTakeFirst();
  if (!found) throw new HttpError(404, 'The score has no such request.');
  await tx
    .deleteFrom('seat_requests')
    .where((it) => it.and(key))
    .execute();
  return found.holder_id;
}

async function handOver(change: AuthorizedChange, user: string): Promise<void> {
  const { tx, score, roster } = change;
  const holder = await takeRequest(change, user);
  if (!roleMay(roster.roleOfUser(user), 'write'))
    throw new HttpError(409, 'Only a player or an editor of this score can own a layer.');
  const { username } = await tx
    .selectFrom('users')
    .select('username')
    .where('id', '=', holder)
    .executeTakeFirstOrThrow();
  // An account can sign in again, and an admin's rights are too much to pass on a stranger's word.
  if (username || roleMay(roster.roleOfUser(holder), 'manage'))
    await setOwner(tx, score.id, layersOwnedBy(roster, holder), user);
  else await transferToAccount(tx, score.id, holder, user);
  // Whoever else asks for this seat now asks its new holder.
  await tx
    .updateTable('seat_requests')
    .set({ holder_id: user })
    .where((it) => it.and({ score_id: score.id, holder_id: holder }))
    .execute();
}

export function seatRoutes(app: App, services: Services): void {
  const { store, authorizer } = services;

  app.post(
    '/seat-requests',
    {
      schema: {
        summary: "Join by a part's link that is taken, and ask for its holder's seat",
        body: z.object({ token }),
        response: { 200: z.object({ score: z.string() }) },
      },
    },
    async ({ caller, body }) => {
      const user = userOf(caller).id;
      const { score } = await join(services, body.token, user);
      await authorizer.changeUnchecked(score, 'members', async (tx) => {
        const { link, roster } = await openLink(tx, body.token, user);
        const holder_id = holderOf(link, roster, user);
        if (!holder_id) return;
        await tx
          .insertInto('seat_requests')
          .values({ score_id: score, user_id: user, holder_id, created_at: Date.now() })
          .onConflict((it) => it.columns(['score_id', 'user_id']).doUpdateSet({ holder_id }))
          .execute();
      });
      return { score };
    },
  );

  app.get(
    '/scores/:id/seat-requests',
    { schema: { summary: 'Who has asked for whose seat', params: inScore, response: { 200: z.array(seatRequest) } } },
    async (request) => {
      const { score, roster } = await authorizer.check(request, LEAST_ROLE.manage);
      const rows = await store.db
        .selectFrom('seat_requests')
        .selectAll()
        .where('score_id', '=', score.id)
        .orderBy('created_at')
        .execute();
      return rows.map(({ user_id, holder_id, created_at }) => ({
        user: roster.person(user_id),
        holder: roster.person(holder_id),
        layers: layersOwnedBy(roster, holder_id),
        createdAt: created_at,
      }));
    },
  );

  app.post(
    '/scores/:id/seat-requests/:user/accept',
    { schema: { summary: 'Hand a seat to who asked for it', params: ofUser, response: DONE } },
    async (request, reply) => {
      await authorizer.change(request, ADMIN, (change) => handOver(change, request.params.user));
      reply.code(204);
    },
  );

  app.delete(
    '/scores/:id/seat-requests/:user',
    { schema: { summary: 'Decline a request for a seat', params: ofUser, response: DONE } },
    async (request, reply) => {
      await authorizer.change(request, ADMIN, (change) => takeRequest(change, request.params.user));
      reply.code(204);
    },
  );
}
