import { EQUAL_TEMPERAMENT, midiKeyOf, placeAmongFifths, type SpelledPitch, type Tuning } from '@tutti/score';
import type { Tone } from '../event';

const A4: SpelledPitch = { pitch: 33, alter: 0 };
const HIGHEST_KEY = 127;
/** The usual range of a pitch bend. A note that is further from its key takes another. */
export const BEND_RANGE_CENTS = 200;

/** In a regular temperament every pitch is so many fifths and octaves from A4, so G♯ and A♭ may differ. */
export function temper(sounding: SpelledPitch, tuning: Tuning): Pick<Tone, 'key' | 'cents'> {
  const plain = { pitch: sounding.pitch, alter: Math.trunc(sounding.alter) };
  const fifths = placeAmongFifths(plain) - placeAmongFifths(A4);
  const semitones = midiKeyOf(plain) - midiKeyOf(A4);
  const octaves = (semitones - 7 * fifths) / 12;
  const quarterTones = 2 * (sounding.alter - plain.alter);
  const reference = 1200 * Math.log2(tuning.a4 / EQUAL_TEMPERAMENT.a4);
  const above = reference + fifths * tuning.fifth + octaves * tuning.octave + quarterTones * tuning.quarterTone;
  const cents = above - 100 * semitones;
  const shift = Math.abs(cents) < BEND_RANGE_CENTS ? 0 : Math.round(cents / 100);
  let key = midiKeyOf(plain) + shift;
  // Beyond the ends of MIDI's keyboard, the nearest octave is played instead.
  if (key > HIGHEST_KEY) key -= 12 * Math.ceil((key - HIGHEST_KEY) / 12);
  if (key < 0) key += 12 * Math.ceil(-key / 12);
  return { key, cents: cents - 100 * shift };
}
