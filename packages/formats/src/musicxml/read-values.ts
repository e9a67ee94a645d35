import { MAX_DOTS, PLACEMENTS, STEP_NAMES, type NoteValue, type Placement } from '@tutti/score';
import { quoted } from '../common/format-error';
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

/** The musician's words for what the model has no place for, by element name. */
const LEFT_OUT: Readonly<Record<string, string>> = {
  'accordion-registration': 'Accordion registrations',
  'accidental-mark': 'Accidentals above or below a note without an ornament',
  'beat-repeat': 'Beat-repeat signs',
  'harp-pedals': 'Harp pedal diagrams',
  'measure-repeat': 'Measure-repeat signs',
  'principal-voice': 'Principal-voice brackets',
  'string-mute': 'Mute signs',
  'credit-image': 'Pictures',
  'instrument-change': 'Changes of instrument sound',
  'midi-instrument': 'Changes of instrument sound',
  'notehead-text': 'Letters inside noteheads',
  'part-name-display': "Changes of a part's name",
  'part-symbol': "Signs other than a brace before a part's staves",
  'staff-divide': 'Staff division arrows',
  damp: 'Harp damping signs',
  'damp-all': 'Harp damping signs',
  directive: 'Old-style directives',
  double: 'Doublings at the octave',
  grouping: 'Analytical groupings',
  humming: 'Humming signs in the lyrics',
  laughing: 'Laughing signs in the lyrics',
  swing: 'Swing settings',
  symbol: 'Musical symbols inside words',
  bend: 'Guitar bends',
  frame: 'Fretboard diagrams',
  image: 'Pictures',
  interchangeable: 'Alternative time signatures',
  percussion: 'Percussion pictograms',
  scordatura: 'Scordatura tunings',
  slash: 'Slash-notation styles',
};

/** The warning for an element that the model has no place for. */
export const leftOut = ({ name }: XmlNode): string =>
  `${Object.hasOwn(LEFT_OUT, name) ? LEFT_OUT[name] : `Signs of the kind ${quoted(name)}`} are left out`;
