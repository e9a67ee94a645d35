import type { Score } from '@tutti/score';
import * as Y from 'yjs';
import { applyUpdate } from './apply-update';
import { History, type HistoryStep } from './history';
import { Projection } from './read/projection';
import { isLayerName, stampFormatVersion, STRUCTURE } from './schema/roots';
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
  #fork: ScoreDocument | undefined;
  #stopFeedingFork: (() => void) | undefined;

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
    this.#history.forget(name);
    this.#fork?.reset(name);
    this.#projection = undefined;
    this.#score = undefined;
    const doc = this.open(name);
    this.#changed();
    return doc;
  }

  /** The same object until something changes. */
  get score(): Score {
    return this.#fork?.score ?? this.sharedScore;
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
    const fork = new ScoreDocument();
    for (const name of this.#documents.keys()) fork.applyUpdate(name, this.stateOf(name));
    this.#stopFeedingFork = this.onUpdate((name, update) => fork.applyUpdate(name, update));
    fork.onChange(() => this.#changed());
    this.#fork = fork;
    this.#changed();
  }

  discardFork(): void {
    this.#stopFeedingFork?.();
    this.#fork?.destroy();
    this.#fork = this.#stopFeedingFork = undefined;
    this.#changed();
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
    if (this.#fork) return this.#fork.documentsChangedBy(next);
    return [...planEdit(this.#project(), this.score, next).keys()];
  }

  /**
   * Makes the documents read as `next`, by writing only where it differs from `score`, as one undo step. If `next`
   * holds a value that cannot be stored, it throws a `RangeError` and writes nothing. Returns the documents written.
   */
  commit(next: Score, options: CommitOptions = {}): string[] {
    if (this.#fork) return this.#fork.commit(next, options);
    const { note, merge = false, undoable = true, check } = options;
    const plans = planEdit(this.#project(), this.score, next);
    if (plans.size === 0) return [];
    check?.([...plans.keys()]);
    this.#asOneChange(() => {
      const edits = Array.from(plans, ([name, writes]) => {
        const doc = this.open(name);
        stampFormatVersion(doc);
        return { name, doc, write: () => writes.forEach((write) => write(doc)) };
      });
      if (undoable) this.#history.record(edits, note, merge);
      else for (const { doc, write } of edits) doc.transact(write);
    });
    return [...plans.keys()];
  }

  get nextUndo(): HistoryStep | undefined {
    return (this.#fork ?? this.#history).nextUndo;
  }

  get nextRedo(): HistoryStep | undefined {
    return (this.#fork ?? this.#history).nextRedo;
  }

  /** Takes back this replica's last command, and nothing that anyone else did. */
  undo(): HistoryStep | undefined {
    return this.#asOneChange(() => (this.#fork ?? this.#history).undo());
  }

  redo(): HistoryStep | undefined {
    return this.#asOneChange(() => (this.#fork ?? this.#history).redo());
  }

  destroy(): void {
    this.#changeListeners.clear();
    this.#openListeners.clear();
    this.#fork?.destroy();
    for (const doc of this.#documents.values()) doc.destroy();
  }

  #asOneChange<T>(write: () => T): T {
    this.#writing = true;
    try {
      return write();
    } finally {
      this.#writing = false;
      this.#changed();
    }
  }

  #changed(): void {
    this.#score = undefined;
    if (!this.#writing) for (const listener of this.#changeListeners) listener();
  }
}
