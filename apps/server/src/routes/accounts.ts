import type { User } from '@tutti/sync';
import { z } from 'zod';
import { userOf } from '../access/caller';
import { inherit } from '../access/membership';
import { hashPassword, passwordMatches } from '../access/secrets';
import { codeOf, Failure } from '../failure';
import { MINUTE_MS } from '../limits';
import { Allowances } from '../rate';
import type { App, Services } from '../services';
import { line } from './shapes';
import { inScoresOf, SIGNED_IN, signIn, user } from './users';

const username = z
  .string()
  .trim()
  .toLowerCase()
  .regex(/^[a-z\d][\w.@+-]{1,79}$/, 'Use 2 to 80 letters, digits or . _ - + @.');
const password = z.string().max(1000);
const UNIQUE_VIOLATION = /^(23505|SQLITE_CONSTRAINT)/;

export function accountRoutes(app: App, services: Services): void {
  const { store, config } = services;
  const passwordChecks = new Allowances(config.limits.passwordChecksPerMinute, MINUTE_MS);
  const wrongPasswords = new Allowances(config.limits.wrongPasswordsPerTenMinutes, 10 * MINUTE_MS);
  // One guesser must not lock the owner out, and many must not get far either.
  const wrongFromAnywhere = new Allowances(10 * config.limits.wrongPasswordsPerTenMinutes, 10 * MINUTE_MS);
  const tooMany = (): Failure => new Failure(429, 'Too many attempts. Wait a minute and try again.');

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
      if (who.username) await inScoresOf(services, who.id);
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
      if (guest) await inScoresOf(services, guest, (tx, score) => inherit(tx, score, guest, who.id));
      return signIn(services, reply, who);
    },
  );
}
