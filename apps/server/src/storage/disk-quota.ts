import { sql } from 'kysely';
import { HttpError } from '../base/errors';
import type { Limits } from '../base/limits';
import { describeBytes, HOUR_MS, SECOND_MS } from '../base/units';
import type { Queries } from './tables';

/** How long a sum is trusted while it leaves room. What other servers store meanwhile can pass a quota. */
const TRUSTED_MS = 10 * SECOND_MS;
/** The sum for everybody reads the whole table, so a full server's clients must not each cause one. */
const LEAST_RECOUNT_MS = SECOND_MS;
/** An older sum still tells a keystroke that there is no room, until it is forgotten. */
const REMEMBERED_MS = HOUR_MS;
const MOST_KEYSTROKE_BYTES = 4096;
/** Long enough for the keystroke to be saved and relayed first. */
const RECOUNT_DELAY_MS = 100;

const EVERYBODY = Symbol();

type Whose = string | typeof EVERYBODY;

interface Sum {
  bytes: number;
  readonly readAt: number;
}

const ageOf = (sum: Sum | undefined): number => performance.now() - (sum?.readAt ?? -Infinity);

/** Limits what each user, and all together, have stored. Whoever wrote something is charged for it. */
export class DiskQuota {
  readonly #sums = new Map<Whose, Sum>();
  readonly #recounting = new Set<Whose>();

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

  /** Like `charge`, but a small edit waits for no query while the last known sums leave room for it. */
  async chargeEdit(db: Queries, user: string, bytes: number): Promise<void> {
    const fits = (whose: Whose, quota: number): boolean => (this.#sums.get(whose)?.bytes ?? 0) + bytes <= quota;
    const hasRoom = fits(user, this.limits.diskBytesPerUser) && fits(EVERYBODY, this.limits.diskBytes);
    if (!hasRoom || bytes > MOST_KEYSTROKE_BYTES) return this.charge(db, user, bytes);
    for (const whose of [user, EVERYBODY] as const) {
      const sum = this.#sums.get(whose);
      if (sum) sum.bytes += bytes;
      if (ageOf(sum) >= TRUSTED_MS) this.#recountLater(db, whose);
    }
  }

  /** If it fails, the next edit asks for another. */
  #recountLater(db: Queries, whose: Whose): void {
    if (this.#recounting.has(whose)) return;
    this.#recounting.add(whose);
    const done = (): boolean => this.#recounting.delete(whose);
    setTimeout(() => void this.#recount(db, whose).then(done, done), RECOUNT_DELAY_MS).unref();
  }

  /** One that is over `most` is read again, since scores may have been deleted. */
  async #sum(db: Queries, whose: Whose, most: number): Promise<Sum> {
    const known = this.#sums.get(whose);
    if (known && known.bytes <= most && ageOf(known) < TRUSTED_MS) return known;
    return known && whose === EVERYBODY && ageOf(known) < LEAST_RECOUNT_MS ? known : this.#recount(db, whose);
  }

  async #recount(db: Queries, whose: Whose): Promise<Sum> {
    // The oldest come first.
    for (const [key, sum] of this.#sums) {
      if (ageOf(sum) < REMEMBERED_MS) break;
      this.#sums.delete(key);
    }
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
