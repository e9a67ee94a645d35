import { LONGEST_PASSWORD, LONGEST_USERNAME, SHORTEST_PASSWORD, type User } from '@tutti/sync';
import { z } from 'zod';
import { userOf } from '../access/caller';
import { transferToAccount } from '../access/membership';
import { hashPassword, passwordMatches } from '../access/secrets';
import { codeOf, HttpError } from '../base/errors';
import { KeyedRateLimiter } from '../base/rate-limiter';
import { MINUTE_MS } from '../base/units';
import type { App } from '../http/app';
import { singleLineText } from './schemas';
import type { Services } from './services';
import { updateScoresOf, SIGNED_IN, signIn, user } from './users';

const username = z
  .string()
  .trim()
  .toLowerCase()
  .regex(
    new RegExp(`^[a-z\\d][\\w.@+-]{1,${LONGEST_USERNAME - 1}}$`),
    `Use 2 to ${LONGEST_USERNAME} letters, digits or . _ - + @.`,
  );
const password = z.string().max(LONGEST_PASSWORD);
/** PostgreSQL's code, and SQLite's. */
const UNIQUE_VIOLATION = /^(23505|SQLITE_CONSTRAINT)/;

export function accountRoutes(app: App, services: Services): void {
  const { store, config } = services;
  const passwordChecks = new KeyedRateLimiter(config.limits.passwordChecksPerMinute, MINUTE_MS);
  const wrongPasswords = new KeyedRateLimiter(config.limits.wrongPasswordsPerTenMinutes, 10 * MINUTE_MS);
  // The low limit is per address, so that one guesser cannot lock the owner out. This higher one stops many together.
  const wrongFromAnywhere = new KeyedRateLimiter(10 * config.limits.wrongPasswordsPerTenMinutes, 10 * MINUTE_MS);
  const tooMany = (): HttpError => new HttpError(429, 'Too many attempts. Wait a minute and try again.');

  /** Checks a password. An attempt counts as wrong until it succeeds, so parallel attempts cannot pass the limit. */
  async function findAccount(
    address: string,
    given: { username: string; password: string },
  ): Promise<User | undefined> {
    if (!passwordChecks.of(address).take()) throw tooMany();
    const guesses = [wrongPasswords.of(`${address} ${given.username}`), wrongFromAnywhere.of(given.username)];
    if (!guesses.every((limiter) => limiter.take())) throw tooMany();
    const row = await store.db
      .selectFrom('users')
      .selectAll()
      .where('username', '=', given.username)
      .executeTakeFirst();
    if (!(await passwordMatches(given.password, row?.password)) || !row) return undefined;
    for (const limiter of guesses) limiter.giveBack();
    return { id: row.id, name: row.name, username: row.username };
  }

  const account = z.object({
    username,
    password: password.min(SHORTEST_PASSWORD, `Use at least ${SHORTEST_PASSWORD} characters.`),
    currentPassword: password.optional(),
  });
  app.put(
    '/me/account',
    { schema: { summary: 'Set my username and password', body: account, response: { 200: user } } },
    async ({ caller, body, ip }) => {
      const who = userOf(caller);
      if (!passwordChecks.of(ip).take()) throw tooMany();
      if (who.username && !(await findAccount(ip, { username: who.username, password: body.currentPassword ?? '' }))) {
        throw new HttpError(403, 'The current password is wrong.');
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
          throw UNIQUE_VIOLATION.test(codeOf(error)) ? new HttpError(409, 'This username is taken.') : error;
        });
      if (who.username) await updateScoresOf(services, who.id);
      return { ...who, username: body.username };
    },
  );

  const login = z.object({ username: singleLineText(LONGEST_USERNAME).toLowerCase(), password });
  app.post(
    '/session',
    { schema: { summary: 'Sign in', body: login, response: SIGNED_IN } },
    async ({ caller, body, ip }, reply) => {
      const who = await findAccount(ip, body);
      if (!who) throw new HttpError(401, 'The username or the password is wrong.');
      const guest = caller.user?.username === null ? caller.user.id : undefined;
      if (guest) await updateScoresOf(services, guest, (tx, score) => transferToAccount(tx, score, guest, who.id));
      return signIn(services, reply, who);
    },
  );
}
