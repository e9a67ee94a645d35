import type { Journal } from '@tutti/sync';
import { withTimeout, type Database } from './database';

/** A document with this many records is written again as one. */
const MOST_RECORDS = 50;

export interface Batch {
  readonly added: ReadonlyMap<string, readonly Uint8Array[]>;
  /** The keys of records that `added` makes needless. */
  readonly dropped: readonly number[];
}

/**
 * What one tab knows of a score's stored updates. A record is dropped only by a tab that has read or written it, in
 * exchange for the whole document, so no tab can lose another's edits.
 */
export class StoredUpdates {
  /** The document of each record that the journal has. */
  readonly #known = new Map<number, string>();
  #waiting = new Map<string, Uint8Array[]>();
  readonly #stale = new Set<string>();
  #damaged: number[] = [];

  constructor(
    private readonly score: string,
    private readonly journal: Journal,
  ) {}

  get isBehind(): boolean {
    return this.#waiting.size + this.#stale.size > 0;
  }

  has(name: string): boolean {
    return [...this.#known.values()].includes(name);
  }

  /** The documents that are stored once a batch is. */
  documentsAfter({ added }: Batch): string[] {
    return [...new Set([...this.#known.values(), ...added.keys()])];
  }

  add(name: string, update: Uint8Array): void {
    if (!this.#waiting.get(name)?.push(update)) this.#waiting.set(name, [update]);
  }

  /** The next batch has this document whole, in place of its records. */
  rewrite(name: string): void {
    this.#stale.add(name);
  }

  /** Applies the records that this tab has not seen. Returns whether all could be read. */
  async catchUp(database: Database): Promise<boolean> {
    const { store } = database.transaction('updates');
    const keys = (await withTimeout(store.index('score').getAllKeys(this.score))).filter(
      (key) => !this.#known.has(key),
    );
    const records = await withTimeout(Promise.all(keys.map(async (key) => [key, await store.get(key)] as const)));
    this.#damaged = [];
    for (const [key, record] of records) {
      if (!record) continue;
      try {
        for (const update of record.updates) this.journal.restore(record.document, update);
        this.#known.set(key, record.document);
      } catch {
        this.#damaged.push(key);
      }
    }
    return this.#damaged.length === 0;
  }

  #keysOf(name: string): number[] {
    return [...this.#known].flatMap(([key, document]) => (document === name ? key : []));
  }

  /** Whole documents are encoded one to a task, so that storing a symphony holds up no key. */
  async takeBatch(): Promise<Batch> {
    for (const name of this.#waiting.keys()) if (this.#keysOf(name).length >= MOST_RECORDS) this.#stale.add(name);
    const whole = new Map<string, Uint8Array[]>();
    const dropped = this.#damaged.splice(0);
    for (const name of [...this.#stale]) {
      if (whole.size > 0) await new Promise((resolve) => setTimeout(resolve));
      this.#stale.delete(name);
      this.#waiting.delete(name);
      whole.set(name, this.journal.updatesOf(name));
      dropped.push(...this.#keysOf(name));
    }
    for (const [name, updates] of this.#waiting) whole.set(name, [...(whole.get(name) ?? []), ...updates]);
    this.#waiting = new Map();
    return { added: whole, dropped };
  }

  /** `keys` are those that the batch's records got. */
  written({ added, dropped }: Batch, keys: readonly number[]): void {
    for (const key of dropped) this.#known.delete(key);
    [...added.keys()].forEach((name, index) => this.#known.set(keys[index] as number, name));
  }
}
