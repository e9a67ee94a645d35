import { MAX_DOTS, PLACEMENTS, STEP_NAMES, type NoteValue, type Placement } from '@tutti/score';
import { checkLimit } from '../common/limits';
import { attribute, integerIn, numberFrom, oneOf, type XmlNode } from '../xml/node';
import { NOTE_TYPES } from './vocabulary';

export const placementOf = (node: XmlNode | undefined): Placement | undefined =>
  oneOf(attribute(node, 'placement'), PLACEMENTS);

export const isHidden = (node: XmlNode | undefined): boolean => attribute(node, 'print-object') === 'no';

/** 0 for "C" up to 6 for "B". */
export function stepFrom(text: string | undefined): number | undefined {
  const step = (STEP_NAMES as readonly string[]).indexOf(text?.trim().toUpperCase() ?? '');
  return step < 0 ? undefined : step;
}

/** In semitones: a triple sharp or flat. */
const LARGEST_ALTER = 3;

/** An alteration in semitones, within the range of the accidentals. */
export const alterFrom = (value: number | undefined): number =>
  Math.max(-LARGEST_ALTER, Math.min(LARGEST_ALTER, value ?? 0)) + 0;

/** The index of the staff that a number from 1 names. */
export function staffFrom(text: string | undefined): number | undefined {
  const number = integerIn(numberFrom(text), 1, Infinity);
  if (number === undefined) return undefined;
  checkLimit('staves', number);
  return number - 1;
}

export function valueFrom(type: string | undefined, dots: number): NoteValue | undefined {
  const value = NOTE_TYPES.get(type ?? '');
  return value && dots > 0 ? { ...value, dots: Math.min(dots, MAX_DOTS) } : value;
}
