import { fraction, PLACEMENTS, SHARP_ORDER, type Fraction, type PitchClass, type Placement } from '@tutti/score';
import { quoted } from '../common/format-error';
import { checkLimit } from '../common/limits';
import { attribute, child, integerIn, numberFrom, numberOf, oneOf, textOf, type XmlNode } from '../xml/node';

type Maybe = XmlNode | undefined;

/** Of a fraction's two numbers. Larger ones are taken for damage. */
const LARGEST_TERM = 2 ** 24;

export function fractionFrom(text: string | undefined): Fraction | undefined {
  const [n, d] = (text ?? '').split('/').map((term) => integerIn(numberFrom(term), -LARGEST_TERM, LARGEST_TERM));
  if (n === undefined || d === undefined || d <= 0) return undefined;
  checkLimit('measureWholes', Math.abs(n / d));
  return fraction(n, d);
}

/** Version 2 has a fraction's numbers as attributes, and later ones as "3/4". */
export function fractionOf(node: Maybe, name: string): Fraction | undefined {
  const own = child(node, name);
  return own && fractionFrom(attribute(own, 'z') ? `${attribute(own, 'z')}/${attribute(own, 'n')}` : own.text);
}

export const integerOf = (node: Maybe, name: string, least: number, most: number): number | undefined =>
  integerIn(numberOf(node, name), least, most);

/** A switch that is off unless the file has it, with a 1 or with no content. */
export const isOn = (node: Maybe, name: string): boolean =>
  child(node, name) !== undefined && textOf(node, name) !== '0';

/** A switch that is on unless the file has it with a 0. */
export const isOff = (node: Maybe, name: string): boolean => textOf(node, name) === '0';

export const isInvisible = (node: Maybe): boolean => isOff(node, 'visible');

/** Version 2 numbers some directions, where later ones name them. */
const DIRECTIONS = new Map<string | undefined, 'up' | 'down'>([
  ['up', 'up'],
  ['1', 'up'],
  ['down', 'down'],
  ['2', 'down'],
]);

export const directionOf = (node: Maybe, name: string): 'up' | 'down' | undefined => DIRECTIONS.get(textOf(node, name));

/** In spaces below the top line. */
const MIDDLE_LINE = 2;

/** The side that the writer chose. Version 2 has only a height for it. */
export function placementOf(node: Maybe, version = Infinity): Placement | undefined {
  const direction = directionOf(node, 'direction') ?? directionOf(node, 'up');
  if (direction) return direction === 'up' ? 'above' : 'below';
  const stated = oneOf(textOf(node, 'placement'), PLACEMENTS);
  if (stated || version >= 3) return stated;
  const height = numberFrom(attribute(child(child(node, 'Segment') ?? node, 'pos'), 'y'));
  return height === undefined ? undefined : height < MIDDLE_LINE ? 'above' : 'below';
}

/** Files spell a pitch by its place on the line of fifths, on which F is 13, C is 14 and F♯ is 20. */
const PLACE_OF_F = 13;
const FLATTEST_PLACE = -8;
const SHARPEST_PLACE = 40;

export function pitchClassOf(node: Maybe, name: string): PitchClass | undefined {
  const place = integerOf(node, name, FLATTEST_PLACE, SHARPEST_PLACE);
  if (place === undefined) return undefined;
  const alter = Math.floor((place - PLACE_OF_F) / 7);
  return { step: SHARP_ORDER[place - PLACE_OF_F - 7 * alter] ?? 0, alter };
}

/** By their names in SMuFL. Version 2 has some of them in words. */
const ACCIDENTALS: readonly (readonly [RegExp, number])[] = [
  [/ThreeQuarterTonesFlat|^mirrored-flat2/, -1.5],
  [/ThreeQuarterTonesSharp|^sharp-slash4/, 1.5],
  [/QuarterToneFlat|^mirrored-flat$/, -0.5],
  [/QuarterToneSharp|^sharp-slash$/, 0.5],
  [/^accidentalTripleFlat$/, -3],
  [/^accidentalTripleSharp$/, 3],
  [/^(accidentalDoubleFlat|double flat)$/, -2],
  [/^(accidental(Double|Sharp)Sharp|double sharp)$/, 2],
  [/^(accidental(Natural)?Flat|flat)$/, -1],
  [/^(accidental(Natural)?Sharp|sharp)$/, 1],
  [/^(accidentalNatural|natural)$/, 0],
];

export const alterOfAccidental = (name = ''): number | undefined =>
  ACCIDENTALS.find(([pattern]) => pattern.test(name))?.[1];

/** The musician's words for what the model has no place for, by element name. */
const LEFT_OUT: ReadonlyMap<string, string> = new Map(
  Object.entries({
    Ambitus: 'Signs for the range of a voice',
    BagpipeEmbellishment: 'Bagpipe embellishments',
    GuitarBend: 'Dives with the whammy bar',
    FBox: 'Frames of fretboard diagrams',
    HarpPedalDiagram: 'Harp pedal diagrams',
    Image: 'Pictures',
    MeasureNumber: 'Measure numbers that were typed in',
    StaffTypeChange: 'Changes of the kind of staff',
    StringTunings: 'Changes of tuning',
    TremoloBar: 'Tremolo-bar signs',
  }),
);

/** The warning for an element, or a symbol, that the model has no place for. */
export const leftOut = (name: string): string =>
  `${LEFT_OUT.get(name) ?? `Signs of the kind ${quoted(name)}`} are left out`;

/** Files write what stands in the score with a capital, and its settings without. */
export const isItem = ({ name }: XmlNode): boolean => /^[A-Z]/.test(name);
