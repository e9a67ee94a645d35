import { fifthsOf, SHARP_ORDER, type Key } from './key';
import { midiKeyOf, stepOf, type SpelledPitch } from './pitch';

const modulo = (value: number, by: number): number => ((value % by) + by) % by;

/** Fifths above C, in the order of the sharps: F is -1, G is 1 and F♯ is 6. */
export const placeAmongFifths = ({ pitch, alter }: SpelledPitch): number =>
  SHARP_ORDER.indexOf(stepOf(pitch)) - 1 + 7 * alter;

/**
 * Twelve neighbours on the line of fifths spell every key once. This is the flattest of them, counted from the major
 * tonic: in C major, E♭ to G♯. A note that moves on by a semitone leans the way it goes.
 */
const FLATTEST = { major: -3, minor: -2, rising: -1, falling: -5 };
/** F♭, in fifths above C. Beyond it a note takes its simpler name. */
const FLATTEST_NAME = -8;
/** B♯, likewise. Only a note that rises by a semitone gets a double sharp. */
const SHARPEST_NAME = 12;

/** Spells a MIDI key in a key signature. `motion` is the semitones to the next note of its voice. */
export function spellMidiKey(midiKey: number, key: Key, motion = 0): SpelledPitch {
  const fifths = fifthsOf(key) ?? 0;
  const lean =
    motion === 1
      ? 'rising'
      : motion === -1 && key.mode !== 'minor'
        ? 'falling'
        : key.mode === 'minor'
          ? 'minor'
          : 'major';
  const flattest = fifths + FLATTEST[lean];
  let place = flattest + modulo(7 * midiKey - flattest, 12);
  if (place < FLATTEST_NAME) place += 12;
  if (place > SHARPEST_NAME && motion !== 1) place -= 12;
  const [step, alter] = [SHARP_ORDER[modulo(place + 1, 7)] ?? 0, Math.floor((place + 1) / 7)];
  return { pitch: step + (7 * (midiKey - midiKeyOf({ pitch: step, alter }))) / 12, alter };
}
