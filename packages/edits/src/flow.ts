import {
  barOf,
  contextsOf,
  durationOf,
  isBefore,
  meterLength,
  minFraction,
  minus,
  NONE,
  plus,
  restsBetween,
  sameFraction,
  withBar,
  ZERO,
  type Element,
  type Fraction,
  type IdSource,
  type LayerId,
  type Measure,
  type MeasureTime,
  type Score,
  type StaffId,
  type Writing,
} from '@tutti/score';
import { contextAt } from './bar-view';
import { mapMeasures } from './elements';
import { fit, overwrite } from './overwrite';
import { refuse } from './refusal';
import { takesTime, tupletsOf } from './sound';
import type { Moment } from './write';

/** An element, or a silence in which nothing is written. */
export interface Stretch {
  readonly element?: Element;
  readonly length: Fraction;
}

/** A layer's music without its barlines. `lengthOf` gives the time that each measure takes. */
export function stretchesOf(
  measures: readonly Measure[],
  layer: LayerId,
  lengthOf: (measure: Measure, index: number) => Fraction,
): Stretch[] {
  return measures.flatMap((measure, index) => {
    const total = lengthOf(measure, index);
    let left = total;
    const stretches = (barOf(measure, layer)?.elements ?? NONE).flatMap((element): Stretch[] => {
      const full = durationOf(element, total);
      if (full.n > 0 && left.n <= 0) return [];
      const length = tupletsOf(element).length > 0 ? full : minFraction(full, left);
      left = minus(left, length);
      return element.kind === 'rest' &&
        element.wholeBar &&
        !element.repeats &&
        element.marks.length === 0 &&
        !element.repeats
        ? [{ length }]
        : [{ element, length }];
    });
    return left.n > 0 ? [...stretches, { length: left }] : stretches;
  });
}

export const totalLength = (stretches: readonly Stretch[]): Fraction =>
  stretches.reduce((sum, { length }) => plus(sum, length), ZERO);

/** The music that is being gathered for one bar. */
interface BarBuilder {
  readonly context: MeasureTime;
  readonly from: Fraction;
  to: Fraction;
  readonly elements: Element[];
  isSilent: boolean;
}

/**
 * Fills bars with stretches, from `onset` in the first of the measures that `measureAt` gives. Notes are split and tied
 * at barlines, which a tuplet may not cross.
 */
export function splitIntoBars(
  stretches: readonly Stretch[],
  onset: Fraction,
  measureAt: (offset: number) => MeasureTime | undefined,
  { staff, newId }: Omit<Writing, 'context'>,
): BarBuilder[] {
  const open = (context: MeasureTime, from: Fraction): BarBuilder => ({
    context,
    from,
    to: from,
    elements: [],
    isSilent: true,
  });
  let bar = open(measureAt(0) ?? refuse('There is no measure to write in.'), onset);
  const bars = [bar];
  const makeRoom = (): void => {
    const next = isBefore(bar.to, bar.context.length) ? undefined : measureAt(bars.length);
    if (next) bars.push((bar = open(next, ZERO)));
  };
  for (const { element, length } of stretches) {
    const group = tupletsOf(element)[0]?.id;
    const continues = group !== undefined && group === tupletsOf(bar.elements.findLast(takesTime))[0]?.id;
    if (!continues) makeRoom();
    if (element && (group !== undefined || !takesTime(element))) {
      bar.elements.push(element);
      [bar.to, bar.isSilent] = [plus(bar.to, length), false];
      if (isBefore(bar.context.length, bar.to)) refuse('A tuplet would cross a barline.');
      continue;
    }
    for (let left = length; left.n > 0;) {
      makeRoom();
      const writing = { context: bar.context, staff, newId };
      const end = minFraction(plus(bar.to, left), bar.context.length);
      if (!isBefore(bar.to, end)) break;
      const part = element && takesTime(element) && { sound: element, length: left, first: left === length };
      bar.elements.push(...(part ? fit(NONE, bar.to, part, writing).pieces : restsBetween(bar.to, end, writing)));
      left = minus(left, minus(end, bar.to));
      [bar.to, bar.isSilent] = [end, bar.isSilent && !element];
    }
  }
  return bars;
}

/** The number of measures that a score needs for a length of music from a moment on. New ones are like its last. */
export function measuresFor(score: Score, { measureIndex, onset }: Moment, length: Fraction): number {
  const { meter } = contextAt(score, score.measures.length - 1);
  let count = measureIndex;
  for (let left = plus(onset, length); left.n > 0; count++) {
    left = minus(left, score.measures[count] ? contextAt(score, count).length : meterLength(meter));
  }
  return count;
}

/** Writes stretches over a layer from a moment on, in measures that must be there. Returns where they end. */
export function flowInto(
  score: Score,
  start: Moment,
  stretches: readonly Stretch[],
  staff: StaffId,
  newId: IdSource,
): { score: Score; end: Moment } {
  const bars = splitIntoBars(stretches, start.onset, (offset) => contextsOf(score)[start.measureIndex + offset], {
    staff,
    newId,
  });
  const last = start.measureIndex + bars.length - 1;
  const written = mapMeasures(score, start.measureIndex, last, (measure, index) => {
    const bar = bars[index - start.measureIndex];
    const old = barOf(measure, start.layer)?.elements ?? NONE;
    if (!bar || (bar.isSilent && old.length === 0)) return measure;
    const { from, to, context, elements, isSilent } = bar;
    const empties = isSilent && from.n === 0 && sameFraction(to, context.length) && old.every(takesTime);
    return withBar(
      measure,
      start.layer,
      'body',
      empties ? NONE : overwrite(old, [from, to], elements, { context, staff, newId }),
    );
  });
  return { score: written, end: { ...start, measureIndex: last, onset: bars.at(-1)?.to ?? start.onset } };
}
