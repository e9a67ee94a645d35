import {
  drumOf,
  drumPlayed,
  isSustainingProgram,
  soundingAlter,
  transposePitch,
  type Instrument,
  type Interval,
  type Note,
  type Tuning,
} from '@tutti/score';
import type { MarkEffect } from '../effects';
import type { Patch, Tone } from '../event';
import { temper } from './temperament';

export type Sound = Pick<Tone, 'key' | 'cents' | 'program' | 'percussion'>;
export type WrittenNote = Pick<Note, 'pitch' | 'alter' | 'cents' | 'shape' | 'drum' | 'unpitched'>;

/** What a written note sounds like. */
export function soundOf(
  note: WrittenNote,
  instrument: Instrument,
  transposition: Interval,
  tuning: Tuning,
  way?: MarkEffect['drum'],
): Sound {
  if (instrument.percussion || note.unpitched) {
    const kit = instrument.percussion ? instrument.program : 0;
    const drum = drumOf(note, instrument);
    return { key: way ? drumPlayed(drum, way) : drum, cents: 0, program: kit, percussion: true };
  }
  const { key, cents } = temper(
    transposePitch({ pitch: note.pitch, alter: soundingAlter(note) }, transposition),
    tuning,
  );
  return { key, cents, program: instrument.program, percussion: false };
}

export const sustains = ({ program, percussion }: Sound): boolean => !percussion && isSustainingProgram(program);

/** Words that give some programs another sound, and the words that take it back. */
const TECHNIQUES = [
  { programs: [40, 41, 42, 43, 44, 48, 49], on: /\bpizz/i, off: /\barco\b/i, program: 45 },
  { programs: [56], on: /\b(con sord|muted?\b)/i, off: /\b(senza sord|open\b)/i, program: 59 },
];

export const techniqueOf = ({ program, percussion }: Instrument): (typeof TECHNIQUES)[number] | undefined =>
  percussion ? undefined : TECHNIQUES.find(({ programs }) => programs.includes(program));

/** The sounds that an instrument may ask for. */
export function patchesOf(instrument: Instrument): Patch[] {
  const programs = [instrument.program, techniqueOf(instrument)?.program ?? []].flat();
  return programs.map((program) => ({ program, percussion: instrument.percussion ?? false }));
}
