import {
  dividedBy,
  findMeasure,
  isBefore,
  keyBetween,
  keysBetween,
  maxFraction,
  measureIndex,
  meterLength,
  plus,
  sameValue,
  toNumber,
  ZERO,
  type Fraction,
  type GridMeasure,
  type Measure,
  type MeasureKey,
  type Meter,
  type RebarredSection,
  type Rebarring,
  type Score,
} from '@tutti/score';
import { contextAt, onsetsOf } from './bar-view';
import type { Editing } from './editing';
import { totalLength } from './flow';
import { withAttributes } from './measures';
import { withOperation, type Replayed, type Replaying } from './operation-log';
import { regrid, tracksOf, type Track } from './regrid';

/** Music does not flow across a repeat, a double bar, a new key or the like. */
function isBoundary(before: Measure, measure: Measure): boolean {
  const { signature, repeatStart, endingStart, startsSegment, length } = measure;
  const closings = [before.barline, before.repeatEnd, before.endingStop, before.length];
  return (
    [signature, repeatStart, endingStart, startsSegment, length, ...closings].some(Boolean) ||
    measure.break === 'section'
  );
}

/** The stretches of measures, as [first, end), for which the meter set at `start` holds. */
function sectionsFrom({ measures }: Score, start: number): [number, number][] {
  const sections: [number, number][] = [[start, start + 1]];
  for (let index = start + 1; index < measures.length; index++) {
    const [before, measure, open] = [measures[index - 1], measures[index], sections.at(-1)];
    if (!before || !measure || !open || measure.meter) break;
    if (isBoundary(before, measure)) sections.push([index, index + 1]);
    else open[1]++;
  }
  return sections.filter(([first]) => !measures[first]?.length);
}

/** Sets the meter at the start of the score, or at a measure. One that is in force there already is not written again. */
export function withMeterAt(score: Score, measure: MeasureKey | undefined, meter: Meter): Score {
  if (measure === undefined) return withAttributes({ ...score, meter }, 0, { meter: undefined });
  const index = measureIndex(score, measure);
  if (index < 0) return score;
  const before = index > 0 ? contextAt(score, index - 1).meter : score.meter;
  return withAttributes(score, index, { meter: sameValue(meter, before) ? undefined : meter });
}

/** The measures that a section gets under a new meter, and the music to fill them with. */
function planSection(score: Score, [first, end]: [number, number], meter: Meter): [RebarredSection, Track[]] {
  const measures = score.measures.slice(first, end);
  const from = measures.map(({ key }, offset) => ({ key, length: contextAt(score, first + offset).duration }));
  const tracks = tracksOf(score, from);
  const length = meterLength(meter);
  const used = tracks.map(({ stretches }) => totalLength(stretches)).reduce(maxFraction, ZERO);
  const written = measures.findLastIndex(({ bars }) => bars.length > 0) + 1;
  const needed = written === 0 ? 0 : Math.max(1, Math.ceil(toNumber(dividedBy(used, length))));
  // Empty measures at the end are room to write in, and stay as many as they were.
  const count = needed + measures.length - written;
  const until = score.measures[end]?.key;
  const added = keysBetween(from.at(-1)?.key, until, Math.max(0, count - from.length));
  const to = [...from.map(({ key }) => key), ...added].slice(0, count).map((key) => ({ key, length }));
  return [{ from, to, ...(until && { until }) }, tracks];
}

/** Sets a meter from the measure at `start` on, lets the music flow into its measures, and records that. */
export function rebar(editing: Editing, start: number, meter: Meter): Score {
  const old = editing.score;
  const plans = sectionsFrom(old, start).map((section) => planSection(old, section, meter));
  const flowed = plans.reduce(
    (score, [section, tracks]) => regrid({ ...editing, score }, { ...section, meter }, tracks).score,
    old,
  );
  const measure = start > 0 ? old.measures[start]?.key : undefined;
  return withOperation(withMeterAt(flowed, measure, meter), {
    kind: 'rebar',
    id: editing.newId(),
    ...(measure && { measure }),
    oldMeter: contextAt(old, start).meter,
    meter,
    sections: plans.map(([section]) => section),
  });
}

/** The time that a measure takes in a score whose meter need not be known. */
function durationIn(measure: Measure | undefined, usual: Fraction): Fraction {
  const length = measure?.length ?? usual;
  const ends = measure?.bars.flatMap(({ slice, elements }) =>
    slice === 'body' ? onsetsOf(elements, length).slice(-1) : [],
  );
  return (ends ?? []).reduce(maxFraction, length);
}

/**
 * A recorded section, fitted to a score that has had measures inserted, added or deleted since `base`. A measure that
 * `base` has and the record lacks was deleted before the barring, and goes unless it has been written in.
 */
function adapt(
  score: Score,
  base: Score,
  section: RebarredSection,
  operation: Rebarring,
): { section: RebarredSection; gone: MeasureKey[] } {
  const recorded = new Map(section.from.map(({ key, length }) => [key, length]));
  const first = section.from[0]?.key ?? '';
  const opensScore = operation.measure === undefined && section === operation.sections[0];
  const inside = score.measures.filter(
    ({ key, length }) =>
      (key >= first || (opensScore && !length)) && !(section.until !== undefined && key >= section.until),
  );
  const gone = inside
    .filter((each) => !recorded.has(each.key) && sameValue(findMeasure(base, each.key), each))
    .map(({ key }) => key);
  const deleted = section.from.filter(({ key }) => findMeasure(base, key) && !findMeasure(score, key));
  const keys = new Set([...recorded.keys(), ...inside.map(({ key }) => key)]);
  for (const key of [...gone, ...deleted.map((each) => each.key)]) keys.delete(key);
  const from = [...keys].sort().map((key) => ({
    key,
    length: durationIn(findMeasure(score, key), recorded.get(key) ?? meterLength(operation.oldMeter)),
  }));
  const lost = deleted.map(({ length }) => length).reduce(plus, ZERO);
  const to = [...shortened(section.to, lost)];
  // Empty measures that were added at the end stay as many as they were.
  for (const { key, bars } of inside.toReversed()) {
    if (recorded.has(key) || bars.length > 0 || gone.includes(key)) break;
    to.push({ key: keyBetween(to.at(-1)?.key, section.until), length: meterLength(operation.meter) });
  }
  return { section: { ...section, from, to }, gone };
}

/** A grid without as many of its last measures as fit in a time. It keeps one. */
function shortened(grid: readonly GridMeasure[], time: Fraction): readonly GridMeasure[] {
  let count = grid.length;
  for (
    let cut = grid.at(-1)?.length ?? ZERO;
    count > 1 && !isBefore(time, cut);
    cut = plus(cut, grid[count - 1]?.length ?? ZERO)
  )
    count--;
  return grid.slice(0, count);
}

/** Does a recorded barring to a score that has not seen it, and gives the record that fits that score. It never refuses. */
export function applyRebarring(given: Score, operation: Rebarring, { newId, mayWrite, base }: Replaying): Replayed {
  const { meter } = operation;
  let score = given;
  const sections = operation.sections.flatMap((recorded) => {
    const { section, gone } = adapt(score, base, recorded, operation);
    if (section.from.length === 0) return [];
    const inRun = new Set(section.from.map(({ key }) => key));
    const measures = score.measures
      .filter(({ key }) => !gone.includes(key))
      .map((measure) =>
        inRun.has(measure.key) && (measure.length || (measure.meter && measure.key !== operation.measure))
          ? { ...measure, length: undefined, meter: undefined }
          : measure,
      );
    const flowed = regrid({ score: { ...score, measures }, newId, mayWrite }, { ...section, meter, cutsTuplets: true });
    score = flowed.score;
    return { ...section, to: flowed.to };
  });
  return { score: withMeterAt(score, operation.measure, meter), operation: { ...operation, sections } };
}
