import { insertMeasures, maxFraction, ZERO, type Fraction, type Measure, type Score } from '@tutti/score';
import { onsetsOf } from './bar-view';
import { withAttributes } from './measures';

const headsOf = (measure: Measure | undefined): Measure['bars'] =>
  measure?.bars.filter(({ slice }) => slice === 'head') ?? [];

const longestHead = (measure: Measure | undefined): Fraction =>
  headsOf(measure)
    .map(({ elements }) => onsetsOf(elements, ZERO).at(-1) ?? ZERO)
    .reduce(maxFraction, ZERO);

/** A head sounds over the measure before it. The first segment has none, so it gets a pickup as long as its heads. */
export function withPickupForHeads(given: Score): Score {
  const needsPickup = longestHead(given.measures[0]).n > 0;
  const score = needsPickup ? withAttributes(insertMeasures(given, 0, 1), 1, { startsSegment: true }) : given;
  const [first, second] = score.measures;
  const isPickupForHeads = needsPickup || (first?.uncounted && first.bars.length === 0 && second?.startsSegment);
  if (!isPickupForHeads) return score;
  const length = longestHead(second);
  if (length.n > 0) return withAttributes(score, 0, { length, uncounted: true });
  const isUnused = headsOf(second).length === 0 && first?.marks.length === 0;
  return isUnused
    ? withAttributes({ ...score, measures: score.measures.slice(1) }, 0, { startsSegment: undefined })
    : score;
}
