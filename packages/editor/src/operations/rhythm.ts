import {
  beatsOf,
  compareFractions,
  dividedBy,
  flagCount,
  fraction,
  lengthOf,
  meterLength,
  minFraction,
  minus,
  NONE,
  NOTE_VALUES,
  noteValueOf,
  plus,
  rest,
  sameFraction,
  times,
  ZERO,
  type Fraction,
  type IdSource,
  type MeasureContext,
  type NoteValue,
  type Rest,
  type StaffId,
  type Tuplet,
} from '@tutti/score';

export const isBefore = (a: Fraction, b: Fraction): boolean => compareFractions(a, b) < 0;

/** Whether plain note values can add up to a time. */
export const isPlainTime = ({ d }: Fraction): boolean => Number.isInteger(Math.log2(d));

export const valueOf = ({ notehead, lbeams, rbeams, dots }: NoteValue): NoteValue => ({
  notehead,
  lbeams,
  rbeams,
  dots,
});

/** The same length, with its flags where beaming by meter wants them. */
export const meteredValue = (value: NoteValue): NoteValue => ({
  ...valueOf(value),
  lbeams: 0,
  rbeams: flagCount(value),
});

/** What these tuplets make of a written length. */
export const ratioOf = (tuplets: readonly Tuplet[]): Fraction =>
  tuplets.reduce((ratio, { actual, normal }) => times(ratio, fraction(normal, actual)), fraction(1));

const UNDOTTED = NOTE_VALUES.filter(({ dots }) => dots === 0);
const UP_TO_ONE_DOT = NOTE_VALUES.filter(({ dots }) => dots <= 1);
const isMultiple = (time: Fraction, unit: Fraction): boolean => dividedBy(time, unit).d === 1;

/** Values that add up to a written length, the longest first. What is shorter than any value is left out. */
export function valuesFor(length: Fraction): NoteValue[] {
  const single = noteValueOf(length);
  if (single && single.dots <= 2) return [single];
  const value = UP_TO_ONE_DOT.find((each) => !isBefore(length, lengthOf(each)));
  return value ? [value, ...valuesFor(minus(length, lengthOf(value)))] : [];
}

/** Undotted values from one time to another, each starting on a multiple of itself where that can be. */
function alignedValues(from: Fraction, to: Fraction): NoteValue[] {
  const fitting = UNDOTTED.filter((value) => !isBefore(minus(to, from), lengthOf(value)));
  const value = fitting.find((each) => isMultiple(from, lengthOf(each))) ?? fitting[0];
  return value ? [value, ...alignedValues(plus(from, lengthOf(value)), to)] : [];
}

/** Rests show the beats: they fill up a beat first, and join two beats only in the halves of an even measure. */
function restValues(from: Fraction, to: Fraction, { meter, length, measure }: MeasureContext): NoteValue[] {
  const upbeat = measure.uncounted && isBefore(length, meterLength(meter)) ? minus(meterLength(meter), length) : ZERO;
  const beats = beatsOf(meter);
  const [start, end] = [plus(from, upbeat), plus(to, upbeat)];
  const values: NoteValue[] = [];
  for (let index = 0, beatStart = ZERO; isBefore(beatStart, end); index++) {
    const beat = beats[index % beats.length] ?? length;
    const pair = plus(beat, beat);
    const isPair = beats.length % 4 === 0 && index % 2 === 0 && beats.every((each) => sameFraction(each, beat));
    const joins = isPair && !isBefore(beatStart, start) && !isBefore(end, plus(beatStart, pair));
    const span = joins ? pair : beat;
    const first = isBefore(beatStart, start) ? minus(start, beatStart) : ZERO;
    const last = minFraction(span, minus(end, beatStart));
    if (first.n === 0 && sameFraction(last, span)) values.push(...valuesFor(span));
    else values.push(...alignedValues(first, last));
    if (joins) index++;
    beatStart = plus(beatStart, span);
  }
  return values;
}

/** What writing into one bar needs to know. */
export interface Writing {
  readonly context: MeasureContext;
  readonly staff: StaffId;
  readonly newId: IdSource;
}

const LARGEST_TUPLET = 63;

/** Rests from one time in a bar to another, inside the given tuplets. */
export function restsBetween(
  from: Fraction,
  to: Fraction,
  writing: Writing,
  tuplets: readonly Tuplet[] = NONE,
): Rest[] {
  const { context, staff, newId } = writing;
  if (!isBefore(from, to)) return [];
  if (tuplets.length === 0 && from.n === 0 && sameFraction(to, context.length) && !context.measure.uncounted) {
    return [rest({ id: newId(), staff, notehead: 'whole', wholeBar: true })];
  }
  const written = dividedBy(minus(to, from), ratioOf(tuplets));
  let odd = written.d;
  while (odd % 2 === 0) odd /= 2;
  // A gap that a broken tuplet leaves can only be filled by another.
  if (odd > 1 && odd <= LARGEST_TUPLET && tuplets.length === 0) {
    return restsBetween(from, to, writing, [{ id: newId(), actual: odd, normal: 2 ** Math.floor(Math.log2(odd)) }]);
  }
  const onGrid = tuplets.length === 0 && isPlainTime(from);
  const values = onGrid ? restValues(from, to, context) : alignedValues(ZERO, written).reverse();
  return values.map((value) => rest({ id: newId(), staff, ...value, tuplets, autoBeam: true }));
}
