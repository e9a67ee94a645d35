import { SECOND_MS } from '../base/units';
import { readLog, readSnapshot, writeSnapshot, type LogEntry } from '../storage/log';
import type { Queries } from '../storage/tables';
import type { ScoreUpdates } from './score-updates';
import { StoredDocument } from './stored-document';

/** Bounds how much of the log must be replayed to open a score. */
const UPDATES_PER_SNAPSHOT = 1000;
/** A snapshot encodes the whole score, so a burst of updates must not cause one after another. */
const LEAST_SNAPSHOT_INTERVAL_MS = 5 * SECOND_MS;

/** A score's documents in memory, at one point of its log. */
export class Replica {
  readonly #documents = new Map<string, StoredDocument>();
  #head: number;
  #snapshot: { readonly seq: number; readonly at: number };

  private constructor(
    readonly score: string,
    seq: number,
  ) {
    this.#head = seq;
    this.#snapshot = { seq, at: performance.now() };
  }

  static async load(db: Queries, score: string, upTo: number): Promise<Replica> {
    const { seq, states } = await readSnapshot(db, score, upTo);
    const replica = new Replica(score, seq);
    for (const [name, state] of states) replica.#documents.set(name, new StoredDocument(name, state));
    await replica.catchUp(db, upTo);
    return replica;
  }

  get head(): number {
    return this.#head;
  }

  get bytes(): number {
    let sum = 0;
    for (const document of this.#documents.values()) sum += document.bytes;
    return sum;
  }

  get names(): string[] {
    return [...this.#documents.keys()];
  }

  get updates(): ScoreUpdates {
    return new Map(Array.from(this.#documents, ([name, { updates }]) => [name, updates]));
  }

  /** For a name that the log lacks, it returns a new empty document, which is kept only once `advance` is given it. */
  document(name: string): StoredDocument {
    return this.#documents.get(name) ?? new StoredDocument(name);
  }

  /** Reads what other servers have added to the log. */
  async catchUp(db: Queries, upTo: number): Promise<LogEntry[]> {
    if (upTo <= this.#head) return [];
    const entries = await readLog(db, this.score, this.#head, upTo);
    if (entries.length !== upTo - this.#head) throw new Error(`The log of score ${this.score} has a hole.`);
    for (const { document: name, update } of entries) {
      const document = this.document(name);
      document.add(update);
      this.#documents.set(name, document);
      this.#head++;
    }
    return entries;
  }

  /** Keeps the writes that were staged in these documents, now that the log has them. */
  advance(head: number, documents: Iterable<StoredDocument>): void {
    this.#head = head;
    for (const document of documents) {
      document.keepStaged();
      this.#documents.set(document.name, document);
    }
  }

  get isSnapshotDue(): boolean {
    const { seq, at } = this.#snapshot;
    return this.#head - seq >= UPDATES_PER_SNAPSHOT && performance.now() - at >= LEAST_SNAPSHOT_INTERVAL_MS;
  }

  async snapshot(db: Queries): Promise<void> {
    if (this.#snapshot.seq === this.#head) return;
    this.#snapshot = { seq: this.#head, at: performance.now() };
    const states = new Map(Array.from(this.#documents, ([name, { state }]) => [name, state]));
    await writeSnapshot(db, this.score, this.#head, states);
  }
}
