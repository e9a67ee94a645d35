import {
  dividedBy,
  fraction,
  lengthOf,
  noteValueOf,
  QUARTER,
  sameFraction,
  singleValueFor,
  stretchedValueFor,
  times,
  toNumber,
  ZERO,
  type Fraction,
  type NoteValue,
  type TupletRatio,
  type WrittenLength,
} from '@tutti/score';
import { speedOf } from '../../assemble/tuplet-ratio';
import { checkLimit } from '../../common/limits';
import { attribute, child, childrenNamed, integerIn, numberOf, textOf, type XmlNode } from '../../xml/node';
import { valueFrom } from '../read-values';

const EIGHTH: NoteValue = { ...QUARTER, rbeams: 1 };
/** In notes. A larger ratio is ignored, and the duration decides. */
const LARGEST_TUPLET = 1000;

/** Below this many divisions of a quarter, a duration is meant exactly and is no rounded tuplet. */
export const FINE_DIVISIONS = 48;
/** Programs shorten notes by a division or two, or let the last note of a tuplet make up for the others. */
export const ROUNDING_WHOLES = 1 / 160;

/** The denominators of real rhythms, the simplest first. */
const DENOMINATORS = [1, 3, 5, 7, 9, 11, 13, 15]
  .flatMap((odd) => [4, 8, 16, 32, 64, 128].map((power) => odd * power))
  .sort((a, b) => a - b);

/** A number of divisions as a length. If it is a rounded tuplet, as the exact length that it stands for. */
export function lengthFrom(count: number, divisions: number): Fraction {
  const wholes = count / divisions / 4;
  checkLimit('measureWholes', Math.abs(wholes));
  const whole = Number.isInteger(count) && Number.isInteger(divisions) && divisions < 2 ** 31;
  const exact = whole ? fraction(count, 4 * divisions) : fraction(Math.round(wholes * 2 ** 20), 2 ** 20);
  if (whole && (divisions < FINE_DIVISIONS || exact.d <= 4 * FINE_DIVISIONS)) return exact;
  const tolerance = whole ? 0.99 / divisions / 4 : 1e-3;
  const d = DENOMINATORS.find((each) => Math.abs(Math.round(wholes * each) / each - wholes) <= tolerance);
  return d && Math.round(wholes * d) !== 0 ? fraction(Math.round(wholes * d), d) : exact;
}

function statedRatio(note: XmlNode): TupletRatio | undefined {
  const modification = child(note, 'time-modification');
  if (!modification) return undefined;
  const actual = integerIn(numberOf(modification, 'actual-notes'), 1, LARGEST_TUPLET);
  const normal = integerIn(numberOf(modification, 'normal-notes'), 1, LARGEST_TUPLET);
  return actual && normal ? { actual, normal } : undefined;
}

/** Writes a length that the note's type does not give. It keeps the type where a tuplet or a tremolo explains that. */
function respell(
  length: Fraction,
  note: XmlNode,
  value: NoteValue | undefined,
  ratio: TupletRatio | undefined,
): WrittenLength {
  const plain = !value && !ratio && noteValueOf(length);
  if (plain) return { value: plain };
  const stretched = stretchedValueFor(length, value);
  const notations = childrenNamed(note, 'notations');
  if (value && notations.some((each) => child(child(each, 'ornaments'), 'tremolo'))) return stretched;
  const inTuplet = noteValueOf(times(length, speedOf(ratio)));
  if (value && ratio && (stretched.ratio?.actual ?? 0) % ratio.actual === 0) return stretched;
  return (inTuplet && { value: inTuplet, ratio }) ?? singleValueFor(length) ?? stretched;
}

interface NoteLength extends WrittenLength {
  readonly length: Fraction;
  readonly contradicts?: boolean;
}

/** `count` is the note's duration. Where that contradicts its type, `typeWins` says which to believe. */
export function noteLength(note: XmlNode, count: number, divisions: number, typeWins: boolean): NoteLength {
  const value = valueFrom(textOf(note, 'type'), childrenNamed(note, 'dot').length);
  const ratio = statedRatio(note);
  if (child(note, 'grace')) return { length: ZERO, value: value ?? EIGHTH };
  const plain = lengthOf(value ?? QUARTER);
  const written = { length: ratio ? dividedBy(plain, speedOf(ratio)) : plain, value: value ?? QUARTER, ratio };
  const error = Math.abs(toNumber(written.length) - count / divisions / 4);
  if (value && error <= Math.min(ROUNDING_WHOLES, toNumber(written.length) / 10)) return written;
  // The divisions are too coarse for this tuplet, so no duration could be right.
  if (value && ratio && error * 4 * divisions < 1) return { ...written, contradicts: true };
  const length = lengthFrom(count, divisions);
  if (length.n <= 0) return { ...written, contradicts: true };
  const rest = child(note, 'rest');
  const wholeBar = rest && (attribute(rest, 'measure') === 'yes' || sameFraction(plain, fraction(1)));
  const contradicts = value !== undefined && !wholeBar;
  if (contradicts && typeWins) return { ...written, contradicts };
  return { length, ...respell(length, note, value, ratio), contradicts };
}
