import { barOf, compareFractions, SLICES, ZERO, type Fraction, type LayerId, type Score } from '@tutti/score';
import { barView, type BarView } from './bar-view';
import { allIn, type Located } from './located';

/** A place between the elements of a bar. */
export interface Gap extends BarView {
  /** The number of elements to its left. */
  readonly index: number;
  readonly onset: Fraction;
}

/** A stretch of one score, from the earlier end to the later and from the top layer down. */
export interface ScoreRange {
  readonly from: Gap;
  readonly to: Gap;
  readonly layers: readonly LayerId[];
}

/** The index of the last measure that a range covers. One that ends at a downbeat does not cover that measure. */
export const lastMeasureOf = ({ from, to }: ScoreRange): number =>
  to.onset.n === 0 && to.index === 0 && to.measureIndex > from.measureIndex ? to.measureIndex - 1 : to.measureIndex;

/** The stretch of one of its measures that a range covers. */
export function timesCovered(
  { from, to }: ScoreRange,
  index: number,
  duration: Fraction,
): readonly [Fraction, Fraction] {
  return [index === from.measureIndex ? from.onset : ZERO, index === to.measureIndex ? to.onset : duration];
}

/** Gaps decide in a range of one layer, where they tell grace notes and clefs from their neighbours; else time does. */
function covers({ from, to, layers }: ScoreRange, { bar, index, onset }: Located): boolean {
  const since = (end: Gap): number => {
    if (bar.measureIndex !== end.measureIndex) return bar.measureIndex - end.measureIndex;
    // A head or a tail goes with the downbeat of its measure.
    if (bar.address.slice !== end.address.slice) return bar.address.slice === 'body' ? 1 : -end.onset.n;
    return layers.length === 1 ? index - end.index : compareFractions(onset, end.onset);
  };
  return since(from) >= 0 && since(to) < 0;
}

/** The elements of one layer that start inside a range, between two of its measures. */
export function elementsInRange(
  score: Score,
  range: ScoreRange,
  layer: LayerId,
  first = range.from.measureIndex,
  last = range.to.measureIndex,
): Located[] {
  return score.measures.slice(first, last + 1).flatMap((measure, offset) =>
    SLICES.filter((slice) => barOf(measure, layer, slice))
      .flatMap((slice) => allIn(barView(score, layer, first + offset, slice)))
      .filter((located) => covers(range, located)),
  );
}
