import { lengthOf, MAX_DOTS, NOTE_VALUES, noteValueOf, QUARTER, type NoteValue, type Tuplet } from './duration';
import { dividedBy, fraction, isBefore, minus, plus, times, type Fraction } from './fraction';

/** `actual` notes in the time of `normal`. */
export type TupletRatio = Pick<Tuplet, 'actual' | 'normal'>;

/** One way to write a length. */
export interface WrittenLength {
  readonly value: NoteValue;
  readonly ratio?: TupletRatio;
}

/** Whether note values can add up to a time without a tuplet. */
export const isPlainTime = ({ d }: Fraction): boolean => Number.isInteger(Math.log2(d));

/** By what tuplets multiply a written length: 2/3 for a triplet. */
export const tupletFactor = (tuplets: readonly TupletRatio[]): Fraction =>
  tuplets.reduce((factor, { actual, normal }) => times(factor, fraction(normal, actual)), fraction(1));

/** The usual tuplet in which a length has plain values: 3:2 for a twelfth, 5:4 for a tenth. */
export function usualTuplet({ d }: Fraction): TupletRatio | undefined {
  let actual = d;
  while (actual % 2 === 0) actual /= 2;
  return actual > 1 ? { actual, normal: 2 ** Math.floor(Math.log2(actual)) } : undefined;
}

const writtenIn = (length: Fraction, ratio: TupletRatio | undefined): Fraction =>
  ratio ? dividedBy(length, tupletFactor([ratio])) : length;

const valuesWithin = (length: Fraction, mostDots: number): NoteValue[] =>
  NOTE_VALUES.filter((value) => value.dots <= mostDots && !isBefore(length, lengthOf(value)));

/** How many dots a value may have if it is the last of a length, and if others follow it. */
interface Dots {
  readonly last: number;
  readonly others: number;
}

const READABLE_DOTS: Dots = { last: 2, others: 1 };

/** Values that add up to a written length, the longest first. What is shorter than any value is left out. */
export function valuesFor(length: Fraction, dots = READABLE_DOTS): NoteValue[] {
  const single = noteValueOf(length);
  if (single && single.dots <= dots.last) return [single];
  const [value] = valuesWithin(length, dots.others);
  return value ? [value, ...valuesFor(minus(length, lengthOf(value)), dots)] : [];
}

/** Undotted values from one time to another, each starting on a multiple of itself where that can be. */
export function alignedValues(from: Fraction, to: Fraction): NoteValue[] {
  const fitting = valuesWithin(minus(to, from), 0);
  const value = fitting.find((each) => dividedBy(from, lengthOf(each)).d === 1) ?? fitting[0];
  return value ? [value, ...alignedValues(plus(from, lengthOf(value)), to)] : [];
}

/** The one value that is this long by itself, or in its usual tuplet. */
export function singleValueFor(length: Fraction): WrittenLength | undefined {
  const ratio = usualTuplet(length);
  const value = noteValueOf(writtenIn(length, ratio));
  return value && { value, ratio };
}

const SHORTEST = NOTE_VALUES.at(-1) ?? QUARTER;

/** A value in whatever tuplet gives it this length. */
export function stretchedValueFor(length: Fraction, value = valuesWithin(length, 0)[0] ?? SHORTEST): WrittenLength {
  const { n, d } = dividedBy(lengthOf(value), length);
  return { value, ratio: { actual: n, normal: d } };
}

const MOST_SPACE_PIECES = 8;
const LONGEST_SPACE = times(lengthOf(NOTE_VALUES[0] ?? QUARTER), fraction(MOST_SPACE_PIECES));

/** Values that add up to a length exactly. They are for invisible spaces, which nobody has to read. */
export function spaceValuesFor(length: Fraction): WrittenLength[] {
  const ratio = usualTuplet(length);
  const written = writtenIn(length, ratio);
  const values = isBefore(written, LONGEST_SPACE) ? valuesFor(written, { last: MAX_DOTS, others: 0 }) : [];
  const left = values.reduce((rest, value) => minus(rest, lengthOf(value)), written);
  const fits = left.n === 0 && values.length <= MOST_SPACE_PIECES;
  return fits ? values.map((value) => ({ value, ratio })) : [stretchedValueFor(length)];
}
