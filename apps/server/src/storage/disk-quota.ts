import { sql } from 'kysely';
import { HttpError } from '../base/errors';
import type { Limits } from '../base/limits';
import { describeBytes, SECOND_MS } from '../base/units';
import type { Queries } from './tables';

/** How long a sum is trusted while it leaves room. What other servers store meanwhile can pass a quota. */
const TRUSTED_MS = 10 * SECOND_MS;
/** The sum for everybody reads the whole table, so a full server's clients must not each cause one. */
const LEAST_RECOUNT_MS = SECOND_MS;

const EVERYBODY = Symbol();

interface Sum {
  bytes: number;
  readonly readAt: number;
}

/** Limits what each user, and all together, have stored. Whoever wrote something is charged for it. */
export class DiskQuota {
  readonly #sums = new Map<string | typeof EVERYBODY, Sum>();

  constructor(private readonly limits: Limits) {}

  /** Call it before storing so many bytes. It throws a 507 if they do not fit. */
  async charge(db: Queries, user: string, bytes: number): Promise<void> {
    const { diskBytes, diskBytesPerUser } = this.limits;
    const own = await this.#sum(db, user, diskBytesPerUser - bytes);
    if (own.bytes + bytes > diskBytesPerUser) {
      const quota = describeBytes(diskBytesPerUser);
      throw new HttpError(507, `Your ${quota} on this server are used up. Delete scores for good to make room.`);
    }
    const all = await this.#sum(db, EVERYBODY, diskBytes - bytes);
    if (all.bytes + bytes > diskBytes)
      throw new HttpError(507, 'The server is full. Ask whoever runs it for more room.');
    own.bytes += bytes;
    all.bytes += bytes;
  }

  /** One that is over `most` is read again, since scores may have been deleted. */
  async #sum(db: Queries, whose: string | typeof EVERYBODY, most: number): Promise<Sum> {
    const now = performance.now();
    // The oldest come first.
    for (const [key, { readAt }] of this.#sums) {
      if (now - readAt < TRUSTED_MS) break;
      this.#sums.delete(key);
    }
    const known = this.#sums.get(whose);
    if (known && (known.bytes <= most || (whose === EVERYBODY && now - known.readAt < LEAST_RECOUNT_MS))) return known;

    const query = db.selectFrom('usage').select(sql<number>`cast(coalesce(sum(bytes), 0) as bigint)`.as('bytes'));
    const { bytes } = await (
      whose === EVERYBODY ? query : query.where('user_id', '=', whose)
    ).executeTakeFirstOrThrow();
    const sum = { bytes, readAt: performance.now() };
    this.#sums.delete(whose);
    this.#sums.set(whose, sum);
    return sum;
  }
}
