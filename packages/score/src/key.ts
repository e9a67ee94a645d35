import { stepOf, transposePitch, type Interval, type Pitch } from './pitch';

/** A key signature: an alteration for each of C D E F G A B, so that non-standard keys exist. */
export interface Key {
  readonly alters: readonly number[];
  /** "minor", "dorian" and so on. It changes nothing on the page. */
  readonly mode?: string;
}

/** The steps in the order in which sharps are added: F C G D A E B. Flats come in reverse. */
export const SHARP_ORDER: readonly number[] = [3, 0, 4, 1, 5, 2, 6];

/** The standard key with so many sharps, or flats if negative. */
export function keyOfFifths(fifths: number): Key {
  return { alters: [0, 1, 2, 3, 4, 5, 6].map((step) => Math.ceil((fifths - SHARP_ORDER.indexOf(step)) / 7) || 0) };
}

export const C_MAJOR = keyOfFifths(0);

/** The number of sharps (negative for flats) of a standard key, and nothing for any other. */
export function fifthsOf(key: Key): number | undefined {
  const fifths = key.alters.reduce((sum, alter) => sum + alter, 0);
  return sameSignature(key, keyOfFifths(fifths)) ? fifths : undefined;
}

export const sameSignature = (a: Key, b: Key): boolean => a.alters.every((alter, step) => alter === b.alters[step]);
export const alterInKey = (pitch: Pitch, key: Key): number => key.alters[stepOf(pitch)] ?? 0;

/** The key that results when all the music moves by an interval. */
export function transposeKey(key: Key, by: Interval): Key {
  if (by.steps * 12 === by.semitones * 7) return key;
  const alters = [...key.alters];
  key.alters.forEach((alter, pitch) => {
    const moved = transposePitch({ pitch, alter }, by);
    alters[stepOf(moved.pitch)] = moved.alter;
  });
  return { ...key, alters };
}

/** How many fifths a mode's tonic lies above that of the major key with the same signature. */
export const MODE_FIFTHS: ReadonlyMap<string, number> = new Map(
  Object.entries({ major: 0, minor: 3, dorian: 2, phrygian: 4, lydian: -1, mixolydian: 1, locrian: 5 }),
);

/** The tonic and mode of a standard key. One that names no known mode counts as major. */
export function tonicOf(key: Key): { step: number; alter: number; mode: string } | undefined {
  const fifths = fifthsOf(key);
  if (fifths === undefined) return undefined;
  const mode = key.mode !== undefined && MODE_FIFTHS.has(key.mode) ? key.mode : 'major';
  const place = fifths + (MODE_FIFTHS.get(mode) ?? 0) + 1;
  return { step: SHARP_ORDER[((place % 7) + 7) % 7] ?? 0, alter: Math.floor(place / 7), mode };
}
