import type { SignedIn, User } from '@tutti/sync';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { startSession, userOf } from '../access/caller';
import { join } from '../access/joining';
import { inherit } from '../access/membership';
import { hashPassword, newId, passwordMatches } from '../access/secrets';
import type { Config } from '../config';
import { codeOf, Failure } from '../failure';
import { Cookies, keptLinks } from '../http/credentials';
import { HOUR_MS, MINUTE_MS } from '../limits';
import { Allowances } from '../rate';
import type { App, Services } from '../services';
import type { Queries } from '../storage/tables';
import { DONE, line } from './shapes';

const name = line(80).min(1, 'Give a name.');
const username = z
  .string()
  .trim()
  .toLowerCase()
  .regex(/^[a-z\d][\w.@+-]{1,79}$/, 'Use 2 to 80 letters, digits or . _ - + @.');
const password = z.string().max(1000);
const user = z.object({ id: z.string(), name: z.string(), username: z.string().nullable() });
const SIGNED_IN = { 200: user.extend({ token: z.string() }) };
const UNIQUE_VIOLATION = /^(23505|SQLITE_CONSTRAINT)/;

export const mayCreateScores = (who: User | undefined, { creators }: Config): boolean =>
  creators === 'anyone' || (!!who?.username && (creators === 'accounts' || creators.includes(who.username)));

export function userRoutes(app: App, services: Services): void {
  const { store, gate, config } = services;
  const newUsers = new Allowances(config.limits.newUsersPerHour, HOUR_MS);
  const passwordChecks = new Allowances(config.limits.passwordChecksPerMinute, MINUTE_MS);
  const wrongPasswords = new Allowances(config.limits.wrongPasswordsPerTenMinutes, 10 * MINUTE_MS);
  // One guesser must not lock the owner out, and many must not get far either.
  const wrongFromAnywhere = new Allowances(10 * config.limits.wrongPasswordsPerTenMinutes, 10 * MINUTE_MS);
  const tooMany = (): Failure => new Failure(429, 'Too many attempts. Wait a minute and try again.');

  /** Lets the open pages of the user's scores see a new name or an ended session. */
  async function inScoresOf(id: string, work?: (tx: Queries, score: string) => Promise<void>): Promise<void> {
    for (const { score_id } of await store.db
      .selectFrom('members')
      .select('score_id')
      .where('user_id', '=', id)
      .execute()) {
      await gate.changeUnchecked(score_id, 'members', async (tx, score) => score && work?.(tx, score.id));
    }
  }

  async function signIn(reply: FastifyReply, who: User): Promise<SignedIn> {
    const token = await startSession(store.db, who.id);
    for (const link of keptLinks(reply.request)) {
      await join(services, link, who.id).catch((error: unknown) => {
        if (!(error instanceof Failure)) throw error;
      });
    }
    new Cookies(reply, config).startSession(token);
    return { ...who, token };
  }

  /** An attempt counts from its start, so that many at once get no more tries. */
  async function findAccount(
    address: string,
    given: { username: string; password: string },
  ): Promise<User | undefined> {
    if (!passwordChecks.of(address).take()) throw tooMany();
    const guesses = [wrongPasswords.of(`${address} ${given.username}`), wrongFromAnywhere.of(given.username)];
    if (!guesses.every((allowance) => allowance.take())) throw tooMany();
    const row = await store.db
      .selectFrom('users')
      .selectAll()
      .where('username', '=', given.username)
      .executeTakeFirst();
    if (!(await passwordMatches(given.password, row?.password)) || !row) return undefined;
    for (const allowance of guesses) allowance.giveBack();
    return { id: row.id, name: row.name, username: row.username };
  }

  app.post(
    '/users',
    { schema: { summary: 'Become a guest', body: z.object({ name }), response: SIGNED_IN } },
    async (request, reply) => {
      if (!newUsers.of(request.ip).take())
        throw new Failure(429, 'Too many new users from this address. Try again later.');
      const guest = { id: newId(), name: request.body.name, username: null };
      await store.db
        .insertInto('users')
        .values({ ...guest, password: null, created_at: Date.now() })
        .execute();
      return signIn(reply, guest);
    },
  );

  const me = z.object({ user: user.nullable(), mayCreateScores: z.boolean() });
  app.get('/me', { schema: { summary: 'Who am I', response: { 200: me } } }, ({ caller }, reply) => {
    if (caller.user) new Cookies(reply, config).renewSession();
    return { user: caller.user ?? null, mayCreateScores: mayCreateScores(caller.user, config) };
  });

  app.patch(
    '/me',
    { schema: { summary: 'Change my name', body: z.object({ name }), response: { 200: user } } },
    async ({ caller, body }) => {
      const { id } = userOf(caller);
      await store.db.updateTable('users').set({ name: body.name }).where('id', '=', id).execute();
      await inScoresOf(id);
      return { ...userOf(caller), name: body.name };
    },
  );

  const account = z.object({
    username,
    password: password.min(8, 'Use at least 8 characters.'),
    currentPassword: password.optional(),
  });
  app.put(
    '/me/account',
    { schema: { summary: 'Set my username and password', body: account, response: { 200: user } } },
    async ({ caller, body, ip }) => {
      const who = userOf(caller);
      if (!passwordChecks.of(ip).take()) throw tooMany();
      if (who.username && !(await findAccount(ip, { username: who.username, password: body.currentPassword ?? '' }))) {
        throw new Failure(403, 'The current password is wrong.');
      }
      const change = { username: body.username, password: await hashPassword(body.password) };
      await store
        .transaction(async (tx) => {
          await tx.updateTable('users').set(change).where('id', '=', who.id).execute();
          // A new password signs the other devices out.
          if (who.username)
            await tx
              .deleteFrom('sessions')
              .where('user_id', '=', who.id)
              .where('hash', '!=', caller.session ?? '')
              .execute();
        })
        .catch((error: unknown) => {
          throw UNIQUE_VIOLATION.test(codeOf(error)) ? new Failure(409, 'This username is taken.') : error;
        });
      if (who.username) await inScoresOf(who.id);
      return { ...who, username: body.username };
    },
  );

  const login = z.object({ username: line(80).toLowerCase(), password });
  app.post(
    '/session',
    { schema: { summary: 'Sign in', body: login, response: SIGNED_IN } },
    async ({ caller, body, ip }, reply) => {
      const who = await findAccount(ip, body);
      if (!who) throw new Failure(401, 'The username or the password is wrong.');
      const guest = caller.user?.username === null ? caller.user.id : undefined;
      if (guest) await inScoresOf(guest, (tx, score) => inherit(tx, score, guest, who.id));
      return signIn(reply, who);
    },
  );

  app.delete('/session', { schema: { summary: 'Sign out', response: DONE } }, async ({ caller }, reply) => {
    await store.db
      .deleteFrom('sessions')
      .where('hash', '=', caller.session ?? '')
      .execute();
    if (caller.user) await inScoresOf(caller.user.id);
    new Cookies(reply, config).clear();
    reply.code(204);
  });
}
