import { merge, type MergeOptions } from '@tutti/merge';
import type { Score } from '@tutti/score';
import * as Y from 'yjs';
import { applyUpdate } from './apply-update';
import { History, type Direction, type HistoryStep } from './history';
import { Projection } from './read/projection';
import { isLayerName, stampEdit, STRUCTURE } from './schema/roots';
import type { Write } from './write/plan';
import { planEdit } from './write/score-writer';

export interface CommitOptions {
  /** Comes back with the step on undo and redo. */
  readonly note?: unknown;
  /** Joins the last command's undo step, as the moves of one drag do. */
  readonly merge?: boolean;
  /** False for an edit that undo must not take back. */
  readonly undoable?: boolean;
  /** Hears which documents would be written, and may throw to prevent it. */
  readonly check?: (documents: readonly string[]) => void;
}

export interface UndoOptions extends Pick<MergeOptions, 'mayWrite'> {
  /** Hears what the score would become, and may throw to prevent it. */
  readonly check?: (next: Score) => void;
}

/** A private copy on which a suggestion is written, and the shared score that it has last taken in. */
interface Fork {
  readonly document: ScoreDocument;
  base: Score;
}

type OpenListener = (name: string, doc: Y.Doc) => void;

/**
 * One replica of a score: a Y.Doc for the structure and one for each layer. Read `score`, make a changed copy of it,
 * and `commit` that. Updates that a provider applies to the documents show in `score` by the same road.
 */
export class ScoreDocument {
  readonly #documents = new Map<string, Y.Doc>();
  readonly #history = new History();
  readonly #changeListeners = new Set<() => void>();
  readonly #openListeners = new Set<OpenListener>();
  /** Made on first use, so that a server that only relays never decodes the music. */
  #projection: Projection | undefined;
  #score: Score | undefined;
  #writing = false;
  #fork: Fork | undefined;

  constructor() {
    this.open(STRUCTURE);
  }

  /** A new document that holds `score`, with nothing to undo. */
  static fromScore(score: Score): ScoreDocument {
    const document = new ScoreDocument();
    document.commit(score, { undoable: false });
    return document;
  }

  /** By name: `structure`, or a layer's id. */
  get documents(): ReadonlyMap<string, Y.Doc> {
    return this.#documents;
  }

  /** The document of that name, made empty if it is new. */
  open(name: string): Y.Doc {
    const known = this.#documents.get(name);
    if (known) return known;
    if (name !== STRUCTURE && !isLayerName(name)) throw new RangeError(`"${name}" cannot be the id of a layer.`);
    // Nothing reads the guid, and a random one is slow to make.
    const doc = new Y.Doc({ guid: name });
    this.#documents.set(name, doc);
    doc.on('afterTransaction', ({ changed }: Y.Transaction) => {
      if (changed.size > 0) this.#changed();
    });
    if (name !== STRUCTURE) this.#projection?.addLayer(name, doc);
    for (const listener of this.#openListeners) listener(name, doc);
    return doc;
  }

  /** Replaces a document with an empty one. Yjs cannot take back an edit that the server refused, so one starts over. */
  reset(name: string): Y.Doc {
    this.#documents.get(name)?.destroy();
    this.#documents.delete(name);
    this.#projection = undefined;
    this.#score = undefined;
    const doc = this.open(name);
    this.#changed();
    return doc;
  }

  /** The same object until something changes. */
  get score(): Score {
    return this.#fork?.document.score ?? this.sharedScore;
  }

  /** The score without the fork's edits. */
  get sharedScore(): Score {
    return (this.#score ??= this.#project().update());
  }

  get hasFork(): boolean {
    return this.#fork !== undefined;
  }

  /**
   * From now on `score`, `commit` and undo work on a fork, and `documents` are left alone. The fork still takes in what
   * others write, so it differs from `sharedScore` by this user's edits only.
   */
  startFork(): void {
    if (this.#fork) return;
    const document = new ScoreDocument();
    for (const name of this.#documents.keys()) document.applyUpdate(name, this.stateOf(name));
    document.onChange(() => this.#notify());
    this.#fork = { document, base: this.sharedScore };
    this.#notify();
  }

  discardFork(): void {
    this.#fork?.document.destroy();
    this.#fork = undefined;
    this.#notify();
  }

  /** Merges what has changed in the shared score into the fork, whose own edits stand. */
  #updateFork(fork: Fork): void {
    const { base, document } = fork;
    fork.base = this.sharedScore;
    if (base === fork.base) return;
    document.commit(merge(base, fork.base, document.score, { keepsConflicts: false }).score, { undoable: false });
  }

  /** Whether this replica has put anything into a document. */
  hasWritten(name: string): boolean {
    const doc = this.#documents.get(name);
    return doc?.store.clients.has(doc.clientID) ?? false;
  }

  /** All of one document, as a Yjs update. */
  stateOf(name: string): Uint8Array {
    return Y.encodeStateAsUpdate(this.open(name));
  }

  applyUpdate(name: string, update: Uint8Array, origin?: unknown): void {
    applyUpdate(this.open(name), update, origin);
  }

  /** Calls back with each Yjs update of every document, those opened later included. Returns its stop. */
  onUpdate(listener: (name: string, update: Uint8Array, origin: unknown) => void): () => void {
    const stops = new Map<string, () => void>();
    const watch: OpenListener = (name, doc) => {
      const hear = (update: Uint8Array, origin: unknown): void => listener(name, update, origin);
      doc.on('update', hear);
      stops.set(name, () => doc.off('update', hear));
    };
    for (const [name, doc] of this.#documents) watch(name, doc);
    const stopWatching = this.onOpen(watch);
    return () => [stopWatching, ...stops.values()].forEach((stop) => stop());
  }

  #project(): Projection {
    if (this.#projection) return this.#projection;
    const projection = new Projection(this.open(STRUCTURE));
    for (const [name, doc] of this.#documents) if (name !== STRUCTURE) projection.addLayer(name, doc);
    return (this.#projection = projection);
  }

  /** Calls back after each local command and each remote update. Returns the function that stops it. */
  onChange(listener: () => void): () => void {
    this.#changeListeners.add(listener);
    return () => this.#changeListeners.delete(listener);
  }

  /** Calls back with each document that is made from now on, before anything is written to it. */
  onOpen(listener: OpenListener): () => void {
    this.#openListeners.add(listener);
    return () => this.#openListeners.delete(listener);
  }

  /** The documents that `commit(next)` would write, so that rights can be checked first. */
  documentsChangedBy(next: Score): string[] {
    if (this.#fork) return this.#fork.document.documentsChangedBy(next);
    return [...planEdit(this.#project(), this.score, next).keys()];
  }

  /**
   * Makes the documents read as `next`, by writing only where it differs from `score`, as one undo step. If `next`
   * holds a value that cannot be stored, it throws a `RangeError` and writes nothing. Returns the documents written.
   */
  commit(next: Score, options: CommitOptions = {}): string[] {
    if (this.#fork) return this.#fork.document.commit(next, options);
    const { note, merge = false, undoable = true, check } = options;
    const before = this.sharedScore;
    const plans = planEdit(this.#project(), before, next);
    if (plans.size === 0) return [];
    check?.([...plans.keys()]);
    this.asOneChange(() => {
      this.#write(plans);
      if (undoable) this.#history.record(before, this.sharedScore, note, merge);
    });
    return [...plans.keys()];
  }

  /** Like `commit`, but to the shared score even while there is a fork, and with nothing to undo. It is for merges. */
  commitShared(next: Score): string[] {
    const plans = planEdit(this.#project(), this.sharedScore, next);
    if (plans.size > 0) this.asOneChange(() => this.#write(plans));
    return [...plans.keys()];
  }

  #write(plans: ReadonlyMap<string, readonly Write[]>): void {
    for (const [name, writes] of plans) {
      const doc = this.open(name);
      doc.transact((transaction) => {
        for (const write of writes) write(doc);
        stampEdit(transaction);
      });
    }
  }

  get nextUndo(): HistoryStep | undefined {
    return this.#fork ? this.#fork.document.nextUndo : this.#history.next('undo');
  }

  get nextRedo(): HistoryStep | undefined {
    return this.#fork ? this.#fork.document.nextRedo : this.#history.next('redo');
  }

  /** Takes back this replica's last command, and nothing that anyone else did. It throws a `Refusal` if that cannot be. */
  undo(options?: UndoOptions): HistoryStep | undefined {
    return this.#step('undo', options);
  }

  redo(options?: UndoOptions): HistoryStep | undefined {
    return this.#step('redo', options);
  }

  #step(direction: Direction, options: UndoOptions = {}): HistoryStep | undefined {
    if (this.#fork) return this.#fork.document.#step(direction, options);
    if (!this.#history.next(direction)) return undefined;
    return this.asOneChange(() => {
      const before = this.sharedScore;
      const next = this.#history.scoreAfter(direction, before, options);
      options.check?.(next);
      this.commitShared(next);
      return this.#history.taken(direction, before, this.sharedScore);
    });
  }

  destroy(): void {
    this.#changeListeners.clear();
    this.#openListeners.clear();
    this.#fork?.document.destroy();
    for (const doc of this.#documents.values()) doc.destroy();
  }

  /** Runs several writes or updates, and calls the listeners once, after the last. */
  asOneChange<T>(write: () => T): T {
    if (this.#writing) return write();
    this.#writing = true;
    try {
      return write();
    } finally {
      this.#writing = false;
      this.#announce();
    }
  }

  #changed(): void {
    this.#score = undefined;
    if (!this.#writing) this.#announce();
  }

  #announce(): void {
    if (this.#fork) this.#updateFork(this.#fork);
    this.#notify();
  }

  #notify(): void {
    for (const listener of this.#changeListeners) listener();
  }
}
