import type { NoteValue, Tuplet } from './duration';
import { rest, type Rest } from './element';
import { NONE } from './equality';
import { dividedBy, isBefore, minFraction, minus, plus, sameFraction, ZERO, type Fraction } from './fraction';
import type { IdSource, StaffId } from './id';
import { beatsOf } from './meter';
import { alignedValues, isPlainTime, tupletFactor, usualTuplet, valuesFor } from './note-values';
import { timeBeforePickup, type MeasureTime } from './pickup';

/** What writing into one bar needs to know. */
export interface Writing {
  readonly context: MeasureTime;
  readonly staff: StaffId;
  readonly newId: IdSource;
}

/** Rests show the beats: they fill up a beat first, and join two beats only in the halves of an even measure. */
function restValues(from: Fraction, to: Fraction, context: MeasureTime): NoteValue[] {
  const { meter, length } = context;
  const upbeat = timeBeforePickup(context);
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

/** The most notes that a tuplet of rests is made with. */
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
  const written = dividedBy(minus(to, from), tupletFactor(tuplets));
  // A gap that a broken tuplet leaves can only be filled by another.
  const ratio = tuplets.length === 0 ? usualTuplet(written) : undefined;
  if (ratio && ratio.actual <= LARGEST_TUPLET) return restsBetween(from, to, writing, [{ id: newId(), ...ratio }]);
  const onGrid = tuplets.length === 0 && isPlainTime(from);
  const values = onGrid ? restValues(from, to, context) : alignedValues(ZERO, written).reverse();
  return values.map((value) => rest({ id: newId(), staff, ...value, tuplets, autoBeam: true }));
}
