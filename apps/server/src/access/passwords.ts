import type { User } from '@tutti/sync';
import { HttpError } from '../base/errors';
import type { Limits } from '../base/limits';
import { KeyedRateLimiter } from '../base/rate-limiter';
import { MINUTE_MS } from '../base/units';
import type { Store } from '../storage/store';
import { passwordMatches } from './secrets';

const tooMany = (): HttpError => new HttpError(429, 'Too many attempts. Wait a minute and try again.');

/** Checks passwords, and limits how fast they can be guessed. `address` is the caller's on the network. */
export class Passwords {
  readonly #checks: KeyedRateLimiter;
  readonly #wrong: KeyedRateLimiter;
  /** The low limit is per address, so that one guesser cannot lock the owner out. This higher one stops many together. */
  readonly #wrongFromAnywhere: KeyedRateLimiter;

  constructor(
    private readonly store: Store,
    limits: Limits,
  ) {
    this.#checks = new KeyedRateLimiter(limits.passwordChecksPerMinute, MINUTE_MS);
    this.#wrong = new KeyedRateLimiter(limits.wrongPasswordsPerTenMinutes, 10 * MINUTE_MS);
    this.#wrongFromAnywhere = new KeyedRateLimiter(10 * limits.wrongPasswordsPerTenMinutes, 10 * MINUTE_MS);
  }

  /** Call it before hashing a password, which is slow. */
  countAttempt(address: string): void {
    if (!this.#checks.of(address).take()) throw tooMany();
  }

  /** An attempt counts as wrong until it succeeds, so parallel attempts cannot pass the limit. */
  async findAccount(address: string, username: string, password: string): Promise<User | undefined> {
    this.countAttempt(address);
    const guesses = [this.#wrong.of(`${address} ${username}`), this.#wrongFromAnywhere.of(username)];
    if (!guesses.every((limiter) => limiter.take())) throw tooMany();
    const row = await this.store.db.selectFrom('users').selectAll().where('username', '=', username).executeTakeFirst();
    if (!(await passwordMatches(password, row?.password)) || !row) return undefined;
    for (const limiter of guesses) limiter.giveBack();
    return { id: row.id, name: row.name, username: row.username };
  }

  /** Before a change that somebody at a borrowed device must not make. A guest has no password to ask for. */
  async confirm(address: string, { username }: User, password = ''): Promise<void> {
    if (username && !(await this.findAccount(address, username, password)))
      throw new HttpError(403, 'The current password is wrong.');
  }
}
