import { barOf, insertMeasures, NONE, withBar, type Element, type LayerId, type Score } from '@tutti/score';
import type { Editing } from './editing';
import { mapMeasures } from './elements';
import { withoutBlankMeasure } from './erase';
import { reanchor } from './reanchor';

type Bars = readonly (readonly Element[])[];

/** The index after the last measure of the segment that holds the one at `index`. */
function segmentEnd({ measures }: Score, index: number): number {
  let end = index + 1;
  while (end < measures.length && !measures[end]?.startsSegment) end++;
  return end;
}

/**
 * Puts `bars` in the place of `count` bars of a layer, as text replaces text: its later bars shift, up to the end of
 * the segment. The segment grows where they need more room, and loses the measures that they leave blank.
 */
export function spliceBars(editing: Editing, layer: LayerId, first: number, count: number, bars: Bars): Score {
  const { score } = editing;
  const end = segmentEnd(score, first + count - 1);
  const later =
    bars.length === count
      ? []
      : score.measures.slice(first + count, end).map((measure) => barOf(measure, layer)?.elements ?? NONE);
  const used = later.findLastIndex((elements) => elements.length > 0) + 1;
  const all = [...bars, ...later.slice(0, used)];
  const grown = insertMeasures(score, end, Math.max(0, first + all.length - end));
  const last = first + Math.max(all.length, count + used) - 1;
  const shifted = mapMeasures(grown, first, last, (measure, index) => {
    const elements = all[index - first] ?? NONE;
    const old = barOf(measure, layer)?.elements ?? NONE;
    return old === elements || old.length + elements.length === 0 ? measure : withBar(measure, layer, 'body', elements);
  });
  let next = reanchor({ ...editing, score: shifted }, first, last);
  for (let index = last; index >= first + all.length && segmentEnd(next, index) === index + 1; index--) {
    next = withoutBlankMeasure(next, index);
  }
  return next;
}
