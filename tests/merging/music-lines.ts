import { isFiller } from '@tutti/edits';
import {
  contextsOf,
  findLayer,
  measureIndex,
  resolveAnchor,
  type Anchor,
  type Fraction,
  type Score,
} from '@tutti/score';

const timeText = ({ n, d }: Fraction): string => `${n}/${d}`;

const withoutIds = (value: unknown): string =>
  JSON.stringify(value, (name, each: unknown) => {
    if (name === 'id' || name === 'follows' || (Array.isArray(each) && each.length === 0)) return undefined;
    const isRecord = typeof each === 'object' && each !== null && !Array.isArray(each);
    return isRecord ? Object.fromEntries(Object.entries(each).sort(([a], [b]) => a.localeCompare(b))) : each;
  });

/**
 * All that a musician can read in a score, a line for each thing, so that two scores can be compared and their
 * difference read. It leaves out ids, plain rests, and empty measures at the end.
 */
export function musicLines(score: Score): string[] {
  const contexts = contextsOf(score);
  const nameOf = (layer: string): string | undefined => findLayer(score, layer)?.name;
  const placeOf = (anchor: Anchor): string => {
    const index = measureIndex(score, anchor.measure);
    return `${nameOf(anchor.layer)} ${index + 1} at ${timeText(resolveAnchor(anchor, contexts[index]?.bars ?? []).onset)}`;
  };
  const measures = contexts.map(({ bars, measure }, index) => [
    ...bars.flatMap(({ bar, onsets }) =>
      bar.elements.flatMap((element, at) =>
        isFiller(element)
          ? []
          : `${nameOf(bar.layer)} ${index + 1} at ${timeText(onsets[at] as Fraction)}: ${withoutIds(element)}`,
      ),
    ),
    ...measure.spanners.map(({ from, to, ...rest }) => `${placeOf(from)} to ${placeOf(to)}: ${withoutIds(rest)}`),
  ]);
  const used = measures.slice(0, measures.findLastIndex((lines) => lines.length > 0) + 1);
  return used.flatMap((lines, index) => {
    const { length, key } = contexts[index] as (typeof contexts)[number];
    return [`Measure ${index + 1}: ${timeText(length)} ${withoutIds(key)}`, ...lines.sort()];
  });
}
