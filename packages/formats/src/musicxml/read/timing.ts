import {
  compareFractions,
  fraction,
  lengthOf,
  maxFraction,
  minus,
  plus,
  sameFraction,
  times,
  dividedBy,
  toNumber,
  ZERO,
  type Fraction,
  type NoteValue,
} from '@tutti/score';
import { checkLimit } from '../../limits';
import { naturalSpelling, plainValueOf, speedOf, stretchedSpelling, type Ratio, type Spelling } from '../../rhythm';
import type { Warn } from '../../warnings';
import { attribute, child, childrenNamed, integerIn, numberOf, textOf, type XmlNode } from '../../xml/node';
import { valueFrom } from './values';

/** When one child of a measure happens, and for a note how long it is and how it is written. */
export interface Timed extends Spelling {
  readonly node: XmlNode;
  readonly onset: Fraction;
  readonly length: Fraction;
  /** Divisions of a quarter note, as they are in force here. */
  readonly divisions: number;
}

export interface MeasureTiming {
  readonly items: readonly Timed[];
  /** How far the notes go, and how far the `<forward>` elements do. */
  readonly end: Fraction;
  readonly reach: Fraction;
  /** The notes whose duration is zero or contradicts their type. */
  readonly contradictions: number;
}

const QUARTER: NoteValue = { notehead: 'filled', lbeams: 0, rbeams: 0, dots: 0 };
const EIGHTH: NoteValue = { ...QUARTER, rbeams: 1 };
const LARGEST_TUPLET = 1000;

/** Below this many divisions of a quarter, a duration is meant exactly and is no rounded tuplet. */
const FINE_DIVISIONS = 48;
/** Programs shorten notes by a division or two, or let the last note of a tuplet make up for the others. */
const ROUNDING_WHOLES = 1 / 160;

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

function statedRatio(note: XmlNode): Ratio | undefined {
  const modification = child(note, 'time-modification');
  if (!modification) return undefined;
  const actual = integerIn(numberOf(modification, 'actual-notes'), 1, LARGEST_TUPLET);
  const normal = integerIn(numberOf(modification, 'normal-notes'), 1, LARGEST_TUPLET);
  return actual && normal ? { actual, normal } : undefined;
}

/** Writes a length that the note's type does not give. It keeps the type where a tuplet or a tremolo explains that. */
function respell(length: Fraction, note: XmlNode, value: NoteValue | undefined, ratio: Ratio | undefined): Spelling {
  const stretched = stretchedSpelling(length, value);
  const notations = childrenNamed(note, 'notations');
  if (value && notations.some((each) => child(child(each, 'ornaments'), 'tremolo'))) return stretched;
  const inTuplet = plainValueOf(times(length, speedOf(ratio)));
  if (value && ratio && (stretched.ratio?.actual ?? 0) % ratio.actual === 0) return stretched;
  return (inTuplet && { value: inTuplet, ratio }) ?? naturalSpelling(length) ?? stretched;
}

interface NoteLength extends Spelling {
  readonly length: Fraction;
  readonly contradicts?: boolean;
}

function noteLength(note: XmlNode, count: number, divisions: number, typeWins: boolean): NoteLength {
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

/**
 * Keeps two times: the file's, in which durations may be rounded or wrong, and the true one. A backup or a forward
 * that lands where a note began or ended by the file's time lands there in true time too.
 */
class Clock {
  now = ZERO;
  #fileWholes = 0;
  readonly #landmarks = [{ fileWholes: 0, time: ZERO }];

  advance(fileWholes: number, length: Fraction): void {
    this.now = plus(this.now, length);
    this.#landmarks.push({ fileWholes: (this.#fileWholes += fileWholes), time: this.now });
  }

  move(count: number, divisions: number): void {
    const target = Math.max(0, this.#fileWholes + count / divisions / 4);
    const near = (tolerance: number): Fraction | undefined =>
      this.#landmarks.find(({ fileWholes }) => Math.abs(fileWholes - target) <= tolerance)?.time;
    const moved = maxFraction(ZERO, plus(this.now, lengthFrom(count, divisions)));
    const drifted = this.#landmarks.some(({ fileWholes, time }) => Math.abs(fileWholes - toNumber(time)) > 1e-9);
    const rounded = drifted || moved.d > 4 * FINE_DIVISIONS;
    this.now = near(1e-9) ?? (rounded ? near(Math.min(ROUNDING_WHOLES, 1 / divisions)) : undefined) ?? moved;
    this.#fileWholes = target;
  }
}

function timeChildren(children: readonly XmlNode[], opening: number, typeWins: boolean): MeasureTiming {
  const clock = new Clock();
  const items: Timed[] = [];
  let [divisions, end, reach, contradictions] = [opening, ZERO, ZERO, 0];
  let chordOnset: Fraction | undefined;
  for (const node of children) {
    const count = Math.max(0, numberOf(node, 'duration') ?? 0);
    if (node.name === 'note') {
      const { length, value, ratio, contradicts } = noteLength(node, count, divisions, typeWins);
      if (!chordOnset || !child(node, 'chord')) {
        chordOnset = clock.now;
        if (length.n > 0) clock.advance(count / divisions / 4, length);
      }
      items.push({ node, onset: chordOnset, length, value, ratio, divisions });
      end = maxFraction(end, clock.now);
      if (contradicts) contradictions++;
    } else if (node.name === 'backup' || node.name === 'forward') {
      clock.move(node.name === 'backup' ? -count : count, divisions);
      if (node.name === 'forward') reach = maxFraction(reach, clock.now);
    } else {
      divisions = divisionsIn(node) ?? divisions;
      items.push({ node, onset: clock.now, length: ZERO, value: QUARTER, divisions });
    }
  }
  checkLimit('measureWholes', toNumber(maxFraction(end, reach)));
  return { items, end, reach, contradictions };
}

function divisionsIn(node: XmlNode | undefined): number | undefined {
  const divisions = node?.name === 'attributes' ? numberOf(node, 'divisions') : undefined;
  return divisions !== undefined && divisions > 0 ? divisions : undefined;
}

/** Times a measure. Where durations and types disagree, the durations hold unless the types fit the meter better. */
export function timeMeasure(
  children: readonly XmlNode[],
  divisions: number,
  meterLength: Fraction | undefined,
  warn: Warn,
): MeasureTiming {
  const byDuration = timeChildren(children, divisions, false);
  if (byDuration.contradictions === 0) return byDuration;
  for (let count = 0; count < byDuration.contradictions; count++) {
    warn('Notes whose duration is zero or contradicts their written value were fitted to their measure');
  }
  if (!meterLength) return byDuration;
  const byType = timeChildren(children, divisions, true);
  const fills = ({ end, reach }: MeasureTiming): boolean => sameFraction(maxFraction(end, reach), meterLength);
  const excess = ({ end }: MeasureTiming): Fraction => maxFraction(ZERO, minus(end, meterLength));
  if (fills(byDuration)) return byDuration;
  return fills(byType) || compareFractions(excess(byType), excess(byDuration)) < 0 ? byType : byDuration;
}
