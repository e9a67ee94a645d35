import {
  barOf,
  emptyMeasure,
  isTimed,
  maxFraction,
  NONE,
  sameValue,
  withBar,
  withoutSpanner,
  withSpanner,
  ZERO,
  type Element,
  type Fraction,
  type IdSource,
  type Measure,
  type MeasureAttributes,
  type Score,
} from '@tutti/score';
import { currentOf, placeOf, selectedRange } from '../cursor/current';
import { contextAt, onsetsOf } from '../cursor/cursor';
import { lastMeasureOf } from '../cursor/selection';
import type { Draft } from '../draft';
import { mapMeasures } from './elements';
import { takesTime } from './overwrite';
import { isBefore, restsBetween } from './rhythm';

/** The indices of the first and last selected measure, or twice that of the cursor's. */
export function measuresOf(draft: Draft): readonly [number, number] {
  const range = selectedRange(draft);
  if (!range) {
    const index = currentOf(draft)?.bar.measureIndex ?? placeOf(draft).measureIndex;
    return [index, index];
  }
  const { from } = range;
  const last = lastMeasureOf(range);
  const startsAtBarline = !isBefore(from.onset, from.context.duration) && from.measureIndex < last;
  return [from.measureIndex + (startsAtBarline ? 1 : 0), last];
}

export function withAttributes(score: Score, index: number, change: Partial<MeasureAttributes>): Score {
  return mapMeasures(score, index, index, (measure) =>
    sameValue(measure, { ...measure, ...change }) ? measure : { ...measure, ...change },
  );
}

export const setAttributes = (draft: Draft, index: number, change: Partial<MeasureAttributes>): Draft => ({
  ...draft,
  score: withAttributes(draft.score, index, change),
});

/** The measure after a deleted stretch takes over the meter, key, clefs and so on that were set inside it. */
function inheriting(score: Score, first: number, end: number): Measure | undefined {
  const next = score.measures[end];
  if (!next) return undefined;
  const gone = score.measures.slice(first, end);
  const latest = <Name extends keyof Measure>(name: Name): Measure[Name] | undefined =>
    next[name] ?? gone.findLast((each) => each[name])?.[name];
  let measure: Measure = {
    ...next,
    meter: latest('meter'),
    signature: latest('signature'),
    tuning: latest('tuning'),
    startsSegment: latest('startsSegment'),
  };
  const changes = gone.flatMap((_, offset) => contextAt(score, first + offset).changes);
  const lastOfEach = new Map(changes.map((change) => [`${change.element.staff} ${change.element.kind}`, change]));
  for (const { layer, element } of lastOfEach.values()) {
    const inForce = contextAt(score, end).staves.get(element.staff)?.[element.kind];
    const own = contextAt(score, end).changes.some(
      (other) => other.onset.n === 0 && other.element.kind === element.kind && other.element.staff === element.staff,
    );
    const before = contextAt(score, first).stavesBefore.get(element.staff)?.[element.kind];
    if (own || sameValue(inForce, before) || !Object.values(element).some((value) => sameValue(value, inForce)))
      continue;
    measure = withBar(measure, layer, 'body', [element, ...(barOf(measure, layer)?.elements ?? NONE)]);
  }
  return measure;
}

/** Takes out the measures from `first` up to `end`. A line that ended in them now ends with the measure before. */
export function deleteMeasures(given: Score, first: number, end: number): Score {
  const [before, next] = [given.measures[first - 1], inheriting(given, first, end)];
  const last = given.measures[end - 1]?.key ?? '';
  const cut = contextAt(given, first).spanners.filter(
    ({ from, to }) => before && from.measure <= before.key && to.measure <= last,
  );
  const score = cut.reduce((trimmed, spanner) => {
    if (spanner.kind === 'slur' || !before) return withoutSpanner(trimmed, spanner);
    return withSpanner(trimmed, {
      ...spanner,
      to: { layer: spanner.to.layer, measure: before.key, onset: contextAt(given, first - 1).duration },
    });
  }, given);
  const measures = [...score.measures.slice(0, first), ...(next ? [next] : []), ...score.measures.slice(end + 1)];
  return { ...score, measures: measures.length > 0 ? measures : [emptyMeasure(last)] };
}

/** A bar without the plain rests at its end. */
function withoutClosingRests(elements: readonly Element[]): readonly Element[] {
  const isFiller = (element: Element): boolean =>
    element.kind === 'rest' && element.marks.length + element.tuplets.length === 0;
  return elements.slice(0, elements.findLastIndex((element) => !isFiller(element)) + 1);
}

/** The time up to the end of a measure's last note. */
export const timeUsedIn = (measure: Measure): Fraction =>
  measure.bars
    .map(({ elements }) => onsetsOf(withoutClosingRests(elements), ZERO).at(-1) ?? ZERO)
    .reduce(maxFraction, ZERO);

/** After a measure's length has changed, gives each of its bars the closing rests that now fill it. */
export function refill(score: Score, index: number, newId: IdSource): Score {
  const context = contextAt(score, index);
  return mapMeasures(score, index, index, (measure) =>
    measure.bars.reduce((next, { layer, slice, elements }) => {
      const staff = elements.find(takesTime)?.staff;
      if (slice !== 'body' || staff === undefined) return next;
      const kept = withoutClosingRests(elements);
      const end = onsetsOf(kept, context.length).at(-1) ?? ZERO;
      return withBar(
        next,
        layer,
        slice,
        kept.some(isTimed) ? [...kept, ...restsBetween(end, context.length, { context, staff, newId })] : kept,
      );
    }, measure),
  );
}
