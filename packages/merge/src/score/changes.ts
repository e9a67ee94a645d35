import { isChord, onsetsOf } from '@tutti/edits';
import {
  barOf,
  changedRange,
  compareKeys,
  NONE,
  samePitch,
  ZERO,
  type BarAddress,
  type Element,
  type Measure,
  type MeasureKey,
  type Score,
} from '@tutti/score';
import { sameElements } from '../values/same-music';

/** A measure as it was and as it is. One is absent if it was added or removed. */
export interface MeasureChange {
  readonly key: MeasureKey;
  readonly before?: Measure;
  readonly after?: Measure;
}

export interface BarChange extends BarAddress {
  readonly before: readonly Element[];
  readonly after: readonly Element[];
}

/** The measures that are not the same object in both scores, in order. */
export function changedMeasures(before: Score, after: Score): MeasureChange[] {
  const { start, beforeEnd, afterEnd } = changedRange(before.measures, after.measures);
  const old = new Map(before.measures.slice(start, beforeEnd).map((measure) => [measure.key, measure]));
  const changes: MeasureChange[] = [];
  for (const measure of after.measures.slice(start, afterEnd)) {
    const { key } = measure;
    if (old.get(key) !== measure) changes.push({ key, before: old.get(key), after: measure });
    old.delete(key);
  }
  if (old.size === 0) return changes;
  for (const [key, measure] of old) changes.push({ key, before: measure });
  return changes.sort((a, b) => compareKeys(a.key, b.key));
}

/** The bars of a measure that differ in value. */
export function changedBars({ key: measure, before: old, after: own }: MeasureChange): BarChange[] {
  const changes: BarChange[] = [];
  for (const { layer, slice, elements } of own?.bars ?? NONE) {
    const before = (old && barOf(old, layer, slice)?.elements) ?? NONE;
    if (!sameElements(before, elements)) changes.push({ layer, measure, slice, before, after: elements });
  }
  for (const { layer, slice, elements } of old?.bars ?? NONE) {
    if (!own || !barOf(own, layer, slice)) changes.push({ layer, measure, slice, before: elements, after: NONE });
  }
  return changes;
}

export const barChangesBetween = (before: Score, after: Score): BarChange[] =>
  changedMeasures(before, after).flatMap(changedBars);

/** How many notes and syllables a bar has that it did not have before, as that element or at that time. */
export function countWritten({ before, after }: Pick<BarChange, 'before' | 'after'>): number {
  const [oldOnsets, onsets] = [before, after].map((elements) => onsetsOf(elements, ZERO).map(({ n, d }) => n / d));
  return after.reduce((count, element, index) => {
    const olds = before.filter((old, at) => old.id === element.id || oldOnsets?.[at] === onsets?.[index]);
    if (element.kind === 'syllable')
      return count + Number(!olds.some((old) => old.kind === 'syllable' && old.text === element.text));
    if (!isChord(element)) return count;
    const known = olds.filter(isChord).flatMap(({ notes }) => notes);
    return count + element.notes.filter((note) => !known.some((old) => samePitch(old, note))).length;
  }, 0);
}
