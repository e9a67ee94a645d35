import type { BendPoint, Fretboard, Fretting } from './fretted';

/** Where a note is played. String 1 is the top line of a tablature, and fret 0 the open string or the capo. */
export interface FretPlace {
  readonly string: number;
  readonly fret: number;
}

/** Of the longest usual necks. */
export const LAST_FRET = 24;

/** The semitones from a string to the harmonic at each fret where one speaks, the easiest first. */
// prettier-ignore
export const HARMONIC_NODES: ReadonlyMap<number, number> = new Map([
  [12, 12], [7, 19], [5, 24], [4, 28], [19, 19], [9, 28], [3, 31], [16, 28], [24, 24], [2, 36], [6, 34], [10, 34],
  [15, 34], [22, 34], [8, 36], [17, 36],
]);
const OVERTONES = new Set(HARMONIC_NODES.values());
/** An artificial harmonic is touched an octave above the finger, unless its fret says otherwise. */
export const ARTIFICIAL_HARMONIC = 12;

/** A banjo's fifth string is its highest, and starts at this fret. */
const DRONE_FRET = 5;

export const isDrone = ({ strings }: Fretboard, string: number): boolean =>
  string === 5 && strings.length === 5 && strings.every((key, index) => index === 4 || key < (strings[4] ?? 0));

/** The MIDI key of a string that is stopped at a fret. Nothing where the instrument has no such place. */
export function keyAtFret(board: Fretboard, { string, fret }: FretPlace): number | undefined {
  const open = board.strings[string - 1];
  const stopped = fret > 0 && isDrone(board, string) ? fret - DRONE_FRET : fret;
  return open === undefined || (fret !== 0 && stopped <= 0) ? undefined : open + (board.capo ?? 0) + stopped;
}

/**
 * The fret at which a string gives a MIDI key, played as `note` says. Nothing if it cannot. A stored fret counts only while
 * it agrees with the key, so no change of pitch or tuning leaves a wrong number behind.
 */
export function fretOn(board: Fretboard, string: number, key: number, note: Fretting = {}): number | undefined {
  const open = keyAtFret(board, { string, fret: 0 });
  if (open === undefined) return undefined;
  const stored = note.string === string ? note.fret : undefined;
  let above = Math.floor(key) - open;
  if (note.harmonic === 'natural') {
    if (stored !== undefined && HARMONIC_NODES.get(stored) === above) return stored;
    return [...HARMONIC_NODES].find(([, semitones]) => semitones === above)?.[0];
  }
  if (note.harmonic === 'artificial') {
    if (stored !== undefined && OVERTONES.has(above - stored)) return stored;
    above -= ARTIFICIAL_HARMONIC;
  }
  const fret = above > 0 && isDrone(board, string) ? above + DRONE_FRET : above;
  if (fret >= 0 && (fret + (board.capo ?? 0) <= LAST_FRET || fret === stored)) return fret;
  // A dead note has no pitch to get wrong.
  return note.dead && note.string === string ? 0 : undefined;
}

/** Where the picking hand touches a string that is stopped at a place, for an artificial harmonic of this key. */
export function touchedFret(board: Fretboard, place: FretPlace, key: number): number | undefined {
  const above = Math.floor(key) - (keyAtFret(board, place) ?? key);
  const node = [...HARMONIC_NODES].find(([, semitones]) => semitones === above)?.[0];
  return node && place.fret + node;
}

/** The fields that put a note at a place. The fret is kept only where its pitch would not give it. */
export function frettingAt(board: Fretboard, { string, fret }: FretPlace, key: number, note: Fretting): Fretting {
  const follows = fretOn(board, string, key, { ...note, string, fret: undefined }) === fret;
  return { string, fret: follows ? undefined : fret };
}

/** A bend through some heights, in semitones, at an even pace. The first is where the string is when it is struck. */
export function bendThrough(levels: readonly number[]): BendPoint[] {
  const [first = 0, ...later] = levels;
  // Each move takes as long as the hold after it. A string that is bent beforehand is held first.
  const wait = first > 0 ? 1 : 0;
  const at = (step: number): number => Math.round((100 * (step + wait)) / (2 * later.length + wait)) / 100;
  const moves = later.flatMap((semitones, index) => [
    { at: at(2 * index), semitones: levels[index] ?? 0 },
    { at: at(2 * index + 1), semitones },
  ]);
  return wait || moves.length === 0 ? [{ at: 0, semitones: first }, ...moves] : moves;
}
