import { flagCount, octaveOf, stepName, type Fraction, type NoteValue, type Pitch } from '@tutti/score';
import { leaf, type Content } from '../xml/write';
import { ACCIDENTALS, NOTE_TYPES } from './vocabulary';

const HIGHEST_OCTAVE = 9;

const TYPE_NAMES = new Map([...NOTE_TYPES].map(([name, value]) => [`${value.notehead}${value.rbeams}`, name]));

export const typeName = (value: NoteValue): string =>
  TYPE_NAMES.get(`${value.notehead}${flagCount(value)}`) ?? 'quarter';

export const accidentalName = (alter: number | undefined): string | undefined =>
  [...ACCIDENTALS].find(([, amount]) => amount === alter)?.[0];

/** MusicXML has ten octaves, which is fewer than Gsharp's pitches and more than anybody hears. */
export const octaveNumber = (pitch: Pitch): number => Math.max(0, Math.min(HIGHEST_OCTAVE, octaveOf(pitch)));

export const displayPitch = (pitch: Pitch): Content => [
  leaf('display-step', stepName(pitch)),
  leaf('display-octave', octaveNumber(pitch)),
];

export const repeated = (content: Content, count: number): Content => Array<Content>(count).fill(content);

export const yes = (condition: boolean | undefined): 'yes' | undefined => (condition ? 'yes' : undefined);
export const no = (condition: boolean | undefined): 'no' | undefined => (condition ? 'no' : undefined);

/** Turns a time into divisions. */
export type Divide = (time: Fraction) => number;
