import { LONGEST_NAME, type SignedIn, type User } from '@tutti/sync';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { startSession, userOf, type Caller } from '../access/caller';
import { copyMembership, groupIdsOf, removeFromGroup } from '../access/group-membership';
import { join } from '../access/joining';
import { lockMembers, transferToAccount } from '../access/membership';
import { endTokens } from '../access/one-use-tokens';
import { transferPrivateRows } from '../access/private-rows';
import { newId } from '../access/secrets';
import type { Config } from '../base/config';
import { HttpError } from '../base/errors';
import { KeyedRateLimiter } from '../base/rate-limiter';
import { HOUR_MS } from '../base/units';
import type { App } from '../http/app';
import { Cookies, keptLinks } from '../http/credentials';
import type { Queries } from '../storage/tables';
import { DONE, singleLineText } from './schemas';
import type { Services } from './services';

const name = singleLineText(LONGEST_NAME).min(1, 'Give a name.');
export const user = z.object({ id: z.string(), name: z.string(), username: z.string().nullable() });
export const SIGNED_IN = { 200: user.extend({ token: z.string() }) };

export const mayCreateScores = (who: User | undefined, { creators }: Config): boolean =>
  creators === 'anyone' || (!!who?.username && (creators === 'accounts' || creators.includes(who.username)));

/** Runs `work` in each of a user's scores, and has their rooms read names, rights and sessions again. */
export async function updateScoresOf(
  { store, authorizer }: Services,
  id: string,
  work?: (tx: Queries, score: string) => Promise<void>,
): Promise<void> {
  const memberships = await store.db.selectFrom('members').select('score_id').where('user_id', '=', id).execute();
  const scores = memberships.map(({ score_id }) => score_id);
  if (work) {
    for (const each of scores)
      await authorizer.changeUnchecked(each, 'members', async (tx, score) => score && work(tx, score.id));
  } else {
    await store.transaction((tx) => lockMembers(store, tx, scores));
    await Promise.all(scores.map(authorizer.onChange));
  }
}

/** Starts a session, and makes memberships of the view links that the visitor has opened. */
export async function signIn(
  services: Services,
  reply: FastifyReply,
  who: User,
  { joinsKeptLinks = true } = {},
): Promise<SignedIn> {
  const token = await startSession(services.store.db, who.id);
  for (const link of joinsKeptLinks ? keptLinks(reply.request) : []) {
    await join(services, link, who.id).catch((error: unknown) => {
      if (!(error instanceof HttpError)) throw error;
    });
  }
  new Cookies(reply, services.config).startSession(token);
  return { ...who, token };
}

/** Gives `into` all that the caller has, if the caller is a guest. */
export async function mergeGuest(services: Services, { user: guest }: Caller, into: string): Promise<void> {
  if (guest?.username !== null || guest.id === into) return;
  // The other user joins the groups first and the guest leaves them last, so no layer is ever without a writer.
  const groups = await groupIdsOf(services.store.db, guest.id);
  for (const id of groups)
    await services.groups.changeUnchecked(id, (change) => copyMembership(change, guest.id, into));
  await updateScoresOf(services, guest.id, (tx, score) => transferToAccount(tx, score, guest.id, into));
  for (const id of groups) await services.groups.changeUnchecked(id, (change) => removeFromGroup(change, guest.id));
  await services.store.transaction((tx) => transferPrivateRows(tx, guest.id, into));
}

export function userRoutes(app: App, services: Services): void {
  const { store, config } = services;
  const newUsers = new KeyedRateLimiter(config.limits.newUsersPerHour, HOUR_MS);

  app.post(
    '/users',
    { schema: { summary: 'Become a guest', body: z.object({ name }), response: SIGNED_IN } },
    async (request, reply) => {
      if (!newUsers.of(request.ip).take())
        throw new HttpError(429, 'Too many new users from this address. Try again later.');
      const guest = { id: newId(), name: request.body.name, username: null };
      await store.db
        .insertInto('users')
        .values({ ...guest, password: null, email: null, created_at: Date.now() })
        .execute();
      return signIn(services, reply, guest);
    },
  );

  const me = z.object({ user: user.nullable(), mayCreateScores: z.boolean(), sendsEmail: z.boolean().optional() });
  app.get('/me', { schema: { summary: 'Who am I', response: { 200: me } } }, ({ caller }, reply) => {
    if (caller.user) new Cookies(reply, config).renewSession();
    return {
      user: caller.user ?? null,
      mayCreateScores: mayCreateScores(caller.user, config),
      sendsEmail: services.mailer && true,
    };
  });

  app.patch(
    '/me',
    { schema: { summary: 'Change my name', body: z.object({ name }), response: { 200: user } } },
    async ({ caller, body }) => {
      const { id } = userOf(caller);
      await store.db.updateTable('users').set({ name: body.name }).where('id', '=', id).execute();
      await updateScoresOf(services, id);
      return { ...userOf(caller), name: body.name };
    },
  );

  app.delete('/session', { schema: { summary: 'Sign out', response: DONE } }, async ({ caller }, reply) => {
    await store.db
      .deleteFrom('sessions')
      .where('hash', '=', caller.session ?? '')
      .execute();
    if (caller.user) await endTokens(store.db, caller.user.id, 'device');
    if (caller.user) await updateScoresOf(services, caller.user.id);
    new Cookies(reply, config).clear();
    reply.code(204);
  });
}
