import { barOf, measureIndex, NONE, sameValue, withBar, type Element, type Measure, type Score } from '@tutti/score';
import type { Located } from './located';

/** Changes the measures from index `first` to `last`. A score in which none changes stays the same object. */
export function mapMeasures(
  score: Score,
  first: number,
  last: number,
  change: (measure: Measure, index: number) => Measure,
): Score {
  const old = score.measures.slice(first, last + 1);
  const changed = old.map((measure, offset) => change(measure, first + offset));
  if (changed.every((measure, offset) => measure === old[offset])) return score;
  const measures = score.measures.slice();
  changed.forEach((measure, offset) => (measures[first + offset] = measure));
  return { ...score, measures };
}

/** Puts another element, or none, in the place of each target, in one pass over the measures. */
export function replaceElements<T extends Element>(
  score: Score,
  targets: readonly Located<T>[],
  change: (element: T, at: Located<T>) => Element | undefined,
): Score {
  let measures: Measure[] | undefined;
  for (const at of targets) {
    const next = change(at.element, at);
    const index = measureIndex(score, at.bar.address.measure);
    const measure = (measures ?? score.measures)[index];
    if (!measure || (next && sameValue(next, at.element))) continue;
    const { layer, slice } = at.bar.address;
    const elements = barOf(measure, layer, slice)?.elements ?? NONE;
    const replaced = elements.flatMap((element) => (element.id === at.element.id ? (next ?? []) : element));
    (measures ??= score.measures.slice())[index] = withBar(measure, layer, slice, replaced);
  }
  return measures ? { ...score, measures } : score;
}
