import {
  C_MAJOR,
  CLEFS,
  EQUAL_TEMPERAMENT,
  midiKeyOf,
  type Clef,
  type Key,
  type Meter,
  type Tuning,
} from '@tutti/score';
import { LispObject, type LispValue } from './lisp';

const ALTERS: ReadonlyMap<unknown, number> = new Map([
  ['double-flat', -2],
  ['sesquiflat', -1.5],
  ['flat', -1],
  ['semiflat', -0.5],
  ['semisharp', 0.5],
  ['sharp', 1],
  ['sesquisharp', 1.5],
  ['double-sharp', 2],
]);

const MIDI_A4 = 69;
const PITCH_A4 = 33;

export const alterOf = (accidental: LispValue): number => ALTERS.get(accidental) ?? 0;

export function clefOf(clef: LispObject | undefined): Clef {
  const name = clef?.text('name') ?? '';
  const usual = Object.hasOwn(CLEFS, name) ? CLEFS[name as keyof typeof CLEFS] : CLEFS.treble;
  return { ...usual, line: clef?.integer('lineno', 0, 8) ?? usual.line };
}

/** From a vector of seven accidentals, or a key signature that has one. */
export function keyOf(value: LispValue): Key {
  const accidentals = value instanceof LispObject ? value.list('alterations') : Array.isArray(value) ? value : [];
  return { alters: C_MAJOR.alters.map((_, step) => alterOf(accidentals[step])) };
}

/** Its first component is a number of beats, alone or paired with their unit. */
export function meterOf(signature: LispObject): Meter | undefined {
  const [beats, unit] = signature.list('components').slice(0, 2).flat();
  const counts = (value: LispValue): value is number =>
    typeof value === 'number' && Number.isInteger(value) && value > 0 && value < 1000;
  if (!counts(beats)) return undefined;
  return counts(unit) ? { beats, unit } : { beats, unit: 4, symbol: 'single-number' };
}

/** Gsharp tunes to any note; the model always names the A above middle C. */
export function tuningOf(tuning: LispObject | undefined): Tuning {
  if (!tuning) return EQUAL_TEMPERAMENT;
  const note = tuning.object('master-pitch-note');
  const key = midiKeyOf({
    pitch: note?.integer('pitch', 0, 127) ?? PITCH_A4,
    alter: alterOf(note?.text('accidentals')),
  });
  const hertz = (tuning.number('master-pitch-freq', 1, 20_000) ?? EQUAL_TEMPERAMENT.a4) * 2 ** ((MIDI_A4 - key) / 12);
  return {
    a4: Math.max(20, Math.min(2000, hertz)),
    octave: tuning.number('octave-cents', 100, 4800) ?? EQUAL_TEMPERAMENT.octave,
    fifth: tuning.number('fifth-cents', 50, 2800) ?? EQUAL_TEMPERAMENT.fifth,
    quarterTone: tuning.number('quartertone-cents', 0, 400) ?? EQUAL_TEMPERAMENT.quarterTone,
  };
}
