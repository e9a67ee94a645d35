import { CLEFS, positionOf } from './clef';
import type { HeadShape, Note } from './element';
import { findInstrumentType } from './instruments';
import type { Instrument } from './instrument';

/** Where a General MIDI drum is written on a drum set's staff. Feet take the lower voice. */
export interface Drum {
  readonly key: number;
  readonly position: number;
  readonly shape?: HeadShape;
  readonly foot?: boolean;
}

/** Of two drums that are written alike, a note without a `drum` of its own sounds the first. */
export const DRUM_KIT: readonly Drum[] = [
  { key: 36, position: 1, foot: true }, // bass drum
  { key: 35, position: 0, foot: true }, // acoustic bass drum
  { key: 44, position: -1, shape: 'x', foot: true }, // pedal hi-hat
  { key: 38, position: 5 }, // snare
  { key: 40, position: 5, shape: 'slashed' }, // electric snare
  { key: 37, position: 5, shape: 'x' }, // side stick
  { key: 39, position: 4, shape: 'x' }, // hand clap
  { key: 41, position: 2 }, // toms, from the lowest up
  { key: 43, position: 3 },
  { key: 45, position: 4 },
  { key: 47, position: 6 },
  { key: 48, position: 7 },
  { key: 50, position: 8 },
  { key: 42, position: 9, shape: 'x' }, // closed hi-hat
  { key: 46, position: 9, shape: 'circle-x' }, // open hi-hat
  { key: 51, position: 8, shape: 'x' }, // ride
  { key: 53, position: 8, shape: 'diamond' }, // ride bell
  { key: 59, position: 7, shape: 'x' }, // second ride
  { key: 49, position: 10, shape: 'x' }, // crash
  { key: 57, position: 11, shape: 'x' }, // second crash
  { key: 52, position: 11, shape: 'circle-x' }, // china
  { key: 55, position: 12, shape: 'x' }, // splash
  { key: 54, position: 6, shape: 'triangle' }, // tambourine
  { key: 56, position: 7, shape: 'triangle' }, // cowbell
];

const SNARE = 38;

/** How a General MIDI drum is written. One that a drum set lacks stands where the snare does. */
export const writtenDrum = (key: number): Drum =>
  DRUM_KIT.find((drum) => drum.key === key) ?? { ...writtenDrum(SNARE), key };

/** The General MIDI key of an unpitched note: its own, its instrument's, or that of its place on a drum set's staff. */
export function drumOf(note: Pick<Note, 'pitch' | 'shape' | 'drum'>, instrument: Instrument): number {
  const position = positionOf(note.pitch, CLEFS.percussion);
  const there = DRUM_KIT.filter((drum) => drum.position === position);
  const written = there.find(({ shape }) => shape === note.shape) ?? there[0];
  return note.drum ?? findInstrumentType(instrument.name)?.drum ?? written?.key ?? SNARE;
}
