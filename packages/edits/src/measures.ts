import {
  barOf,
  emptyMeasure,
  insertMeasures,
  NONE,
  sameValue,
  withBar,
  withoutSpanner,
  withSpanner,
  type Measure,
  type MeasureAttributes,
  type Score,
} from '@tutti/score';
import { contextAt } from './bar-view';
import { mapMeasures } from './elements';

export function withAttributes(score: Score, index: number, change: Partial<MeasureAttributes>): Score {
  return mapMeasures(score, index, index, (measure) =>
    sameValue(measure, { ...measure, ...change }) ? measure : { ...measure, ...change },
  );
}

/** The measure after a deleted stretch takes over the meter, key, clefs and so on that were set inside it. */
function withInheritedSettings(score: Score, first: number, end: number): Measure | undefined {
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

/** Takes out the measures from `first` up to `end`. A spanner that ended in them now ends with the measure before. */
export function deleteMeasures(given: Score, first: number, end: number): Score {
  const [before, next] = [given.measures[first - 1], withInheritedSettings(given, first, end)];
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

/** Inserts empty measures. They take over the meter, key and segment that began in the measure at `index`. */
export function withMeasuresBefore(score: Score, index: number, count: number): Score {
  const { meter, signature, tuning, startsSegment } = contextAt(score, index).measure;
  const bare = withAttributes(score, index, {
    meter: undefined,
    signature: undefined,
    tuning: undefined,
    startsSegment: undefined,
  });
  const grown = withAttributes(insertMeasures(bare, index, count), index, { meter, signature, tuning, startsSegment });
  // Staves' own keys and meters stay together with the measure's, and their clefs with them.
  const { changes, measure: old } = contextAt(score, index);
  const opening = changes.filter(
    ({ layer, element, onset }) => onset.n === 0 && barOf(old, layer)?.elements.includes(element),
  );
  if (!meter && !signature && !opening.some(({ element }) => ['key', 'meter'].includes(element.kind))) return grown;
  return mapMeasures(grown, index, index + count, (measure, at) =>
    opening.reduce((next, { layer, element }) => {
      const elements = barOf(next, layer)?.elements ?? NONE;
      if (at === index) return withBar(next, layer, 'body', [...elements, element]);
      if (!elements.includes(element)) return next;
      return withBar(next, layer, 'body', elements.toSpliced(elements.indexOf(element), 1));
    }, measure),
  );
}
