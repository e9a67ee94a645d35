import { HttpError } from '../base/errors';
import type { Limits } from '../base/limits';

/** Measured on a symphony's finale. A document that is only read stays encoded, but any client can end that. */
const MEMORY_PER_STORED_BYTE = 16;
/** No further score is opened past this share of a quota. The rest lets those that are open grow. */
const OPENING_SHARE = 0.9;

const TOO_MANY_OPEN = 'You have too many large scores open. Close one to go on.';
const SERVER_FULL = 'The server has no memory left for this score at the moment.';

/** What a score of so many stored bytes may come to take. */
export const memoryFor = (storedBytes: number): number => storedBytes * MEMORY_PER_STORED_BYTE;

/** Limits the memory of the scores that have sockets, for each user and in all. One score alone always fits. */
export class MemoryQuota {
  readonly #scores = new Map<string, { memory: number; sockets: number }>();
  /** Each user's number of sockets, by score. */
  readonly #users = new Map<string, Map<string, number>>();
  #total = 0;

  constructor(private readonly limits: Limits) {}

  get total(): number {
    return this.#total;
  }

  /** Counts a socket, and returns the function to call when it closes. Throws a 507 if its score does not fit. */
  hold(user: string, score: string, storedBytes: number): () => void {
    const own = this.#users.get(user) ?? new Map<string, number>();
    const memory = memoryFor(storedBytes);
    if (!own.has(score) && own.size > 0 && this.#memoryOf(own) + memory > OPENING_SHARE * this.limits.openBytesPerUser)
      throw new HttpError(507, TOO_MANY_OPEN);
    if (!this.#scores.has(score) && this.#total > 0 && this.#total + memory > OPENING_SHARE * this.limits.openBytes)
      throw new HttpError(507, SERVER_FULL);

    const held = this.#scores.get(score) ?? { memory: 0, sockets: 0 };
    const count = (change: number): void => {
      const sockets = (own.get(score) ?? 0) + change;
      if (sockets > 0) own.set(score, sockets);
      else own.delete(score);
      if (own.size === 0) this.#users.delete(user);
      held.sockets += change;
      if (held.sockets > 0) return;
      this.resize(score, 0);
      this.#scores.delete(score);
    };
    this.#scores.set(score, held);
    this.#users.set(user, own);
    this.resize(score, storedBytes);
    count(1);
    return () => count(-1);
  }

  resize(score: string, storedBytes: number): void {
    const held = this.#scores.get(score);
    if (!held) return;
    this.#total += memoryFor(storedBytes) - held.memory;
    held.memory = memoryFor(storedBytes);
  }

  /** Call it before a user adds so many stored bytes to an open score. It throws a 507 if they do not fit. */
  checkGrowth(user: string, storedBytes: number): void {
    const own = this.#users.get(user);
    const memory = memoryFor(storedBytes);
    if (own && own.size > 1 && this.#memoryOf(own) + memory > this.limits.openBytesPerUser)
      throw new HttpError(507, TOO_MANY_OPEN);
    if (this.#scores.size > 1 && this.#total + memory > this.limits.openBytes) throw new HttpError(507, SERVER_FULL);
  }

  #memoryOf(own: ReadonlyMap<string, number>): number {
    return [...own.keys()].reduce((sum, score) => sum + (this.#scores.get(score)?.memory ?? 0), 0);
  }
}
