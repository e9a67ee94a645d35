import { alterInKey, sameSignature, type Key, type Note, type Pitch } from '@tutti/score';

/** Follows one staff through one measure, to say which notes print an accidental without being told to. */
export class AccidentalMemory {
  readonly #alters = new Map<Pitch, number>();
  #key: Key | undefined;

  /** Give it the notes in the order of time. */
  needs(note: Pick<Note, 'pitch' | 'alter' | 'unpitched'>, key: Key, tiedFromLeft: boolean): boolean {
    if (this.#key && this.#key !== key && !sameSignature(this.#key, key)) this.#alters.clear();
    this.#key = key;
    if (tiedFromLeft || note.unpitched) return false;
    const expected = this.#alters.get(note.pitch) ?? alterInKey(note.pitch, key);
    this.#alters.set(note.pitch, note.alter);
    return note.alter !== expected;
  }
}
