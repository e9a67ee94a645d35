import {
  barOf,
  durationOf,
  meterLength,
  minFraction,
  minus,
  NONE,
  plus,
  sameFraction,
  withBar,
  ZERO,
  type Element,
  type Fraction,
  type IdSource,
  type LayerId,
  type Measure,
  type MeasureContext,
  type Score,
  type StaffId,
} from '@tutti/score';
import { contextAt } from './bar-view';
import { mapMeasures } from './elements';
import { fit, overwrite } from './overwrite';
import { refuse } from './refusal';
import { isBefore, restsBetween } from './rhythm';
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
      return element.kind === 'rest' && element.wholeBar && element.marks.length === 0
        ? [{ length }]
        : [{ element, length }];
    });
    return left.n > 0 ? [...stretches, { length: left }] : stretches;
  });
}

export const totalLength = (stretches: readonly Stretch[]): Fraction =>
  stretches.reduce((sum, { length }) => plus(sum, length), ZERO);

/** What goes into one bar. */
interface Share {
  readonly context: MeasureContext;
  readonly from: Fraction;
  to: Fraction;
  readonly elements: Element[];
  isSilent: boolean;
}

/** Deals stretches into bars. Notes are split and tied at barlines, which a tuplet may not cross. */
function deal(score: Score, start: Moment, stretches: readonly Stretch[], staff: StaffId, newId: IdSource): Share[] {
  const open = (index: number, from: Fraction): Share => ({
    context: contextAt(score, index),
    from,
    to: from,
    elements: [],
    isSilent: true,
  });
  let share = open(start.measureIndex, start.onset);
  const shares = [share];
  const makeRoom = (): void => {
    const next = start.measureIndex + shares.length;
    if (!isBefore(share.to, share.context.length) && score.measures[next]) shares.push((share = open(next, ZERO)));
  };
  for (const { element, length } of stretches) {
    const group = tupletsOf(element)[0]?.id;
    const continues = group !== undefined && group === tupletsOf(share.elements.findLast(takesTime))[0]?.id;
    if (!continues) makeRoom();
    if (element && (group !== undefined || !takesTime(element))) {
      share.elements.push(element);
      [share.to, share.isSilent] = [plus(share.to, length), false];
      if (isBefore(share.context.length, share.to)) refuse('A tuplet would cross a barline.');
      continue;
    }
    for (let left = length; left.n > 0;) {
      makeRoom();
      const writing = { context: share.context, staff, newId };
      const end = minFraction(plus(share.to, left), share.context.length);
      if (!isBefore(share.to, end)) break;
      const part = element && takesTime(element) && { sound: element, length: left, first: left === length };
      share.elements.push(...(part ? fit(NONE, share.to, part, writing).pieces : restsBetween(share.to, end, writing)));
      left = minus(left, minus(end, share.to));
      [share.to, share.isSilent] = [end, share.isSilent && !element];
    }
  }
  return shares;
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
  const shares = deal(score, start, stretches, staff, newId);
  const last = start.measureIndex + shares.length - 1;
  const written = mapMeasures(score, start.measureIndex, last, (measure, index) => {
    const share = shares[index - start.measureIndex];
    const old = barOf(measure, start.layer)?.elements ?? NONE;
    if (!share || (share.isSilent && old.length === 0)) return measure;
    const { from, to, context, elements, isSilent } = share;
    const empties = isSilent && from.n === 0 && sameFraction(to, context.length) && old.every(takesTime);
    return withBar(
      measure,
      start.layer,
      'body',
      empties ? NONE : overwrite(old, [from, to], elements, { context, staff, newId }),
    );
  });
  return { score: written, end: { ...start, measureIndex: last, onset: shares.at(-1)?.to ?? start.onset } };
}
