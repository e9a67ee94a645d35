import { isScoreWide, ScoreDocument, shareHeld, STRUCTURE, type Holdings } from '@tutti/document';
import type { Score } from '@tutti/score';
import type * as Y from 'yjs';
import { ServerCopy } from './server-copy';

/** The origin of updates that the journal applies itself, and so has already. */
const FROM_JOURNAL = Symbol('from the journal');

/** The server's updates of a document are kept as one again once there are more. */
const MOST_SHARED_UPDATES = 500;

export type UpdateSource = 'edit' | 'server' | 'device';

/** An update that the server is not known to have. */
export interface UnsentUpdate extends DocumentUpdate {
  /** `server` is one that a server had and has lost, as after a backup was restored. */
  readonly source: UpdateSource;
  readonly isScoreWide: boolean;
  /** It rises with each update. */
  readonly counter: number;
}

export interface DocumentUpdate {
  readonly document: string;
  readonly update: Uint8Array;
}

export function scoreOf(updates: readonly DocumentUpdate[]): Score {
  const replica = new ScoreDocument();
  for (const { document, update } of updates) replica.applyUpdate(document, update);
  return replica.score;
}

interface MergeNeeds {
  /** The score from before the updates. */
  readonly mine: Score;
  /** The documents in which the server's score can differ from this replica's. Absent for all. */
  readonly only?: ReadonlySet<string>;
}

type Listener = (document: string, update: Uint8Array, source: UpdateSource) => void;

const journals = new WeakMap<ScoreDocument, Journal>();

/**
 * A replica's updates, parted into those that the server has and those that it may lack. Yjs mixes the two for good,
 * while a musical merge needs the score both with and without the unsent ones.
 */
export class Journal {
  readonly #shared = new Map<string, Uint8Array[]>();
  readonly #listeners = new Set<Listener>();
  #unsent: UnsentUpdate[] = [];
  /** What the document holds before it is connected counts as the first. */
  #counter = 1;
  readonly #serverCopy = new ServerCopy(this.#shared);
  #last = { hasChanged: false, isScoreWide: false };
  #isExact = true;

  /** There is one for each document, which outlasts its connections. What the document holds by then counts as unsent. */
  static of(document: ScoreDocument): Journal {
    const journal = journals.get(document) ?? new Journal(document);
    journals.set(document, journal);
    return journal;
  }

  private constructor(readonly document: ScoreDocument) {
    for (const [name, doc] of document.documents) {
      if (doc.store.clients.size > 0) this.#addUnsent(name, document.stateOf(name), 'device');
      this.#watch(name, doc);
    }
    document.onOpen((name, doc) => this.#watch(name, doc));
  }

  #watch(name: string, doc: Y.Doc): void {
    const record = (update: Uint8Array): void => this.#addUnsent(name, update, 'edit');
    doc.on('afterTransaction', (transaction: Y.Transaction) => {
      this.#last = {
        hasChanged: transaction.changed.size > 0,
        isScoreWide: name === STRUCTURE && isScoreWide(transaction),
      };
      // Yjs encodes whatever it applies if anybody listens, so this listens only to what it does not have yet.
      if (transaction.origin === FROM_JOURNAL) doc.off('update', record);
      else doc.on('update', record);
    });
  }

  get unsent(): readonly UnsentUpdate[] {
    return this.#unsent;
  }

  /** Every update of every document, the server's first. */
  get all(): DocumentUpdate[] {
    const shared = [...this.#shared].flatMap(([document, updates]) => updates.map((update) => ({ document, update })));
    return [...shared, ...this.#unsent];
  }

  /** That of the latest unsent update. */
  get counter(): number {
    return this.#counter;
  }

  /** False while an update is partly on the server and partly not, as a stored copy of version 1 can be. */
  get isExact(): boolean {
    return this.#isExact;
  }

  /** Calls back with each update as it was made or received. Returns the function that stops it. */
  subscribe(listener: Listener): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** All of a document, as few updates of which none mixes what the server has with what it lacks. */
  updatesOf(name: string): Uint8Array[] {
    const unsent = this.#unsent.filter(({ document }) => document === name).map(({ update }) => update);
    if (unsent.length === 0) this.#compact(name);
    return [...(this.#shared.get(name) ?? []), ...unsent];
  }

  #addUnsent(document: string, update: Uint8Array, source: UpdateSource): void {
    const isScoreWide = source === 'edit' ? this.#last.isScoreWide : document === STRUCTURE;
    this.#unsent.push({ document, update, source, isScoreWide, counter: ++this.#counter });
    for (const listener of this.#listeners) listener(document, update, source);
  }

  #addShared(name: string, update: Uint8Array): void {
    if (!this.#shared.get(name)?.push(update)) this.#shared.set(name, [update]);
    this.#serverCopy.add(name, update);
  }

  #compact(name: string): void {
    if (this.#shared.get(name)?.length !== 1) this.#shared.set(name, [this.document.stateOf(name)]);
  }

  #compactLongOnes(): void {
    for (const [name, { length }] of this.#shared)
      if (length > MOST_SHARED_UPDATES && !this.#unsent.some(({ document }) => document === name)) this.#compact(name);
  }

  /** Applies an update from the device's storage. The next connection finds out whether the server has it. */
  restore(name: string, update: Uint8Array): void {
    this.document.applyUpdate(name, update, FROM_JOURNAL);
    const { pendingStructs, pendingDs } = this.document.open(name).store;
    if (this.#last.hasChanged || pendingStructs || pendingDs) this.#addUnsent(name, update, 'device');
  }

  /**
   * Applies updates from the server. `merging` hears of those that changed something. If it asks for a merge, this
   * returns the server's score as it was before them and as it is after.
   */
  receive(
    updates: readonly DocumentUpdate[],
    merging: (effective: readonly (DocumentUpdate & { readonly isScoreWide: boolean })[]) => MergeNeeds | undefined,
  ): { readonly base: Score; readonly theirs: Score } | undefined {
    const effective = updates.flatMap((each) => {
      this.document.applyUpdate(each.document, each.update, FROM_JOURNAL);
      return this.#last.hasChanged ? { ...each, isScoreWide: this.#last.isScoreWide } : [];
    });
    const needs = merging(effective);
    const base = needs && this.#isExact ? this.#serverCopy.score(needs.mine, needs.only) : undefined;
    for (const { document, update } of updates) this.#addShared(document, update);
    for (const { document, update } of effective)
      for (const listener of this.#listeners) listener(document, update, 'server');
    this.#compactLongOnes();
    return base && { base, theirs: this.#serverCopy.score(this.document.sharedScore, needs?.only) };
  }

  /** The server has committed the unsent updates up to this one. */
  confirm(counter: number): void {
    const count = this.#unsent.findLastIndex((each) => each.counter <= counter) + 1;
    for (const { document, update } of this.#unsent.splice(0, count)) this.#addShared(document, update);
    this.#isExact ||= count > 0;
    this.#compactLongOnes();
  }

  /** Parts all updates anew, by what a server says that it has. */
  compareWith(holdingsOf: (document: string) => Holdings): void {
    const known = [...this.#shared].flatMap(([document, updates]) =>
      updates.map((update): UnsentUpdate => ({ document, update, source: 'server', isScoreWide: true, counter: 0 })),
    );
    const all = [...known, ...this.#unsent];
    this.#shared.clear();
    [this.#unsent, this.#isExact] = [[], true];
    this.#serverCopy.clear();
    for (const each of all) {
      const share = shareHeld(each.update, holdingsOf(each.document));
      if (share === 'all') this.#addShared(each.document, each.update);
      else this.#unsent.push(each);
      if (share === 'some') this.#isExact = false;
    }
  }

  /** Throws away every unsent update. Yjs cannot take one back, so its document starts over as the server has it. */
  dropUnsent(stored: ReadonlyMap<string, Uint8Array>): void {
    const names = new Set([...stored.keys(), ...this.#unsent.map(({ document }) => document)]);
    [this.#unsent, this.#isExact] = [[], true];
    this.#serverCopy.clear();
    for (const name of names) {
      const state = stored.get(name);
      if (state) this.#shared.set(name, [state]);
      this.document.reset(name);
      for (const update of this.#shared.get(name) ?? []) this.document.applyUpdate(name, update, FROM_JOURNAL);
    }
  }
}
