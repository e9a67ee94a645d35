import { CLEFS, pitchAt, positionOf } from './clef';
import { DRUM_NAMES, FIRST_DRUM_KEY } from './drum-names';
import type { HeadShape, Note } from './element';
import type { Instrument } from './instrument';
import { findInstrumentType } from './instruments';

/** The keys of the computer's keyboard that can enter a drum. */
export const DRUM_LETTERS = ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'y', 'z'] as const;
export type DrumLetter = (typeof DRUM_LETTERS)[number];

/** Where a General MIDI drum is written on a drum set's staff. Feet take the lower voice. */
export interface Drum {
  readonly key: number;
  readonly name: string;
  readonly position: number;
  readonly shape?: HeadShape;
  readonly foot?: boolean;
  readonly letter?: DrumLetter;
}

/** A drum that a staff has in place of the usual one, or beside the usual ones. Its id is its key. */
export interface OwnDrum extends Drum {
  readonly id: string;
}

export const generalMidiDrumName = (key: number): string => DRUM_NAMES[key - FIRST_DRUM_KEY] ?? `drum ${key}`;

/**
 * Of two drums that are written alike, a note without a `drum` of its own sounds the first. A letter from a to g enters the
 * drum that stands where a treble clef has that note.
 */
const USUAL_DRUMS: readonly Omit<Drum, 'name'>[] = [
  { key: 36, position: 1, foot: true, letter: 'f' }, // bass drum
  { key: 35, position: 0, foot: true },
  { key: 44, position: -1, shape: 'x', foot: true }, // pedal hi-hat
  { key: 38, position: 5, letter: 'c' }, // snare
  { key: 40, position: 5, shape: 'slashed' },
  { key: 37, position: 5, shape: 'x' }, // side stick
  { key: 39, position: 4, shape: 'x' }, // hand clap
  { key: 41, position: 2 }, // toms, from the lowest up
  { key: 43, position: 3 },
  { key: 45, position: 4, letter: 'b' },
  { key: 47, position: 6, letter: 'd' },
  { key: 48, position: 7, letter: 'e' },
  { key: 50, position: 8 },
  { key: 42, position: 9, shape: 'x', letter: 'g' }, // hi-hat
  { key: 46, position: 9, shape: 'circle-x', letter: 'z' },
  { key: 51, position: 8, shape: 'x', letter: 'y' }, // ride
  { key: 53, position: 8, shape: 'diamond' },
  { key: 59, position: 7, shape: 'x' },
  { key: 49, position: 10, shape: 'x', letter: 'a' }, // crash
  { key: 57, position: 11, shape: 'x' },
  { key: 52, position: 11, shape: 'circle-x' }, // china
  { key: 55, position: 12, shape: 'x' }, // splash
  { key: 54, position: 6, shape: 'triangle' }, // tambourine
  { key: 56, position: 7, shape: 'triangle' }, // cowbell
];

export const DRUM_KIT: readonly Drum[] = USUAL_DRUMS.map((drum) => ({ ...drum, name: generalMidiDrumName(drum.key) }));

/** The drums of a staff: the usual ones as it has changed them, and then those that it has added. */
export function kitOf(staff: { readonly drums?: readonly OwnDrum[] } | undefined): readonly Drum[] {
  const own = staff?.drums;
  if (!own) return DRUM_KIT;
  const changed = DRUM_KIT.map(
    (usual) =>
      own.find(({ key }) => key === usual.key) ??
      (own.some(({ letter }) => letter === usual.letter) ? { ...usual, letter: undefined } : usual),
  );
  return [...changed, ...own.filter((drum) => !changed.includes(drum))];
}

const SNARE = 38;
const SNARE_POSITION = 5;

/** How a General MIDI drum is written. One that the kit lacks stands where the snare usually does. */
export const writtenDrum = (key: number, kit = DRUM_KIT): Drum =>
  kit.find((drum) => drum.key === key) ?? { key, name: generalMidiDrumName(key), position: SNARE_POSITION };

/** The drum that a line or space means. Of several there, it is the one with that head, or else one that has a letter. */
export function drumAt(kit: readonly Drum[], position: number, head?: Pick<Note, 'shape'>): Drum | undefined {
  const there = kit.filter((drum) => drum.position === position);
  if (head) return there.find(({ shape }) => shape === head.shape);
  return there.find(({ letter }) => letter) ?? there.at(0);
}

/** What makes a note a stroke on a drum. */
export const strokeOn = ({ key, position, shape }: Drum): Omit<Note, 'id'> => ({
  pitch: pitchAt(position, CLEFS.percussion),
  alter: 0,
  shape,
  unpitched: true,
  drum: key,
});

/** The General MIDI key of an unpitched note: its own, its instrument's, or that of its place on a drum set's staff. */
export function drumOf(note: Pick<Note, 'pitch' | 'shape' | 'drum'>, instrument: Instrument): number {
  const position = positionOf(note.pitch, CLEFS.percussion);
  const there = DRUM_KIT.filter((drum) => drum.position === position);
  const written = there.find(({ shape }) => shape === note.shape) ?? there[0];
  return note.drum ?? findInstrumentType(instrument.name)?.drum ?? written?.key ?? SNARE;
}

/** The drums that General MIDI has closed and open: hi-hat, high conga, cuica and triangle. */
const CLOSED_AND_OPEN = [
  [42, 46],
  [62, 63],
  [78, 79],
  [80, 81],
] as const;

/** The key that sounds when a drum is played open, or closed. */
export const drumPlayed = (key: number, way: 'open' | 'closed'): number =>
  CLOSED_AND_OPEN.find((pair) => pair.some((each) => each === key))?.[way === 'open' ? 1 : 0] ?? key;
