import { FORMAT_VERSION, formatVersionOf, STRUCTURE, type ScoreDocument } from '@tutti/document';
import type { Score } from '@tutti/score';
import * as Y from 'yjs';
import type { DocumentState } from '../storage/log';
import { assemble } from './score-updates';

export const stateOf = (doc: Y.Doc): DocumentState => ({
  update: Y.encodeStateAsUpdate(doc),
  vector: Y.encodeStateVector(doc),
});

const EMPTY = stateOf(new Y.Doc());

/**
 * One document as the log has it. It stays encoded until somebody writes to it, so a score that is only read costs
 * little time or memory. A write is staged, and then either kept or taken back, as its transaction ends.
 */
export class StoredDocument {
  #state: DocumentState;
  /** Committed since `#state`. */
  #tail: Uint8Array[] = [];
  #staged: Uint8Array[] = [];
  #decoded: ScoreDocument | undefined;
  #bytes: number;

  constructor(
    readonly name: string,
    state = EMPTY,
  ) {
    this.#state = state;
    this.#bytes = state.update.length;
  }

  /** An upper bound on its encoded size. It is exact after `state` has been read. */
  get bytes(): number {
    return this.#bytes;
  }

  /** What is committed, in order. */
  get updates(): Uint8Array[] {
    return [this.#state.update, ...this.#tail];
  }

  /** What is committed, as one update. It is the same object until something changes. */
  get state(): DocumentState {
    if (this.#staged.length > 0) throw new Error('A document was read in the middle of a transaction.');
    if (this.#tail.length > 0) {
      this.#state = stateOf(this.doc);
      this.#tail = [];
      this.#bytes = this.#state.update.length;
    }
    return this.#state;
  }

  get vector(): Uint8Array {
    return this.#tail.length > 0 ? Y.encodeStateVector(this.doc) : this.#state.vector;
  }

  /** With the staged writes. */
  get doc(): Y.Doc {
    return this.#decode().open(this.name);
  }

  /** The score as this document alone shows it. For the structure, that has the credits and the parts. */
  get score(): Score {
    return this.#decode().score;
  }

  #decode(): ScoreDocument {
    return (this.#decoded ??= assemble(new Map([[this.name, [...this.updates, ...this.#staged]]])));
  }

  /** Takes an update that is in the log already. */
  add(update: Uint8Array): void {
    if (this.#decoded) Y.applyUpdate(this.doc, update);
    this.#tail.push(update);
    this.#bytes += update.length;
  }

  /** Applies an update and returns the part that was new. An invalid one returns undefined and has no effect. */
  stage(update: Uint8Array): Uint8Array | undefined {
    const effect = this.#effectOf(update);
    if (effect) this.#staged.push(effect);
    else this.#decoded = undefined;
    this.#bytes += effect?.length ?? 0;
    return effect;
  }

  #effectOf(update: Uint8Array): Uint8Array | undefined {
    const { doc } = this;
    let effect: Uint8Array | undefined;
    doc.once('update', (applied: Uint8Array) => (effect = applied));
    try {
      Y.applyUpdate(doc, update);
      // Every commit of the structure reads it, so one that could not be read must not get in.
      if (this.name === STRUCTURE) void this.score;
      const isWhole = !doc.store.pendingStructs && !doc.store.pendingDs;
      return isWhole && (formatVersionOf(doc) ?? 0) <= FORMAT_VERSION ? effect : undefined;
    } catch {
      return undefined;
    }
  }

  /** Takes back the write that was staged last. */
  unstage(): void {
    this.#bytes -= this.#staged.pop()?.length ?? 0;
    this.#decoded = undefined;
  }

  keepStaged(): void {
    for (const update of this.#staged.splice(0)) this.#tail.push(update);
  }

  dropStaged(): void {
    if (this.#staged.length > 0) this.#decoded = undefined;
    for (const update of this.#staged.splice(0)) this.#bytes -= update.length;
  }
}
