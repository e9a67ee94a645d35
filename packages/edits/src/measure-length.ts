import {
  isBefore,
  isTimed,
  maxFraction,
  meterLength,
  restsBetween,
  withBar,
  ZERO,
  type Element,
  type Fraction,
  type IdSource,
  type Measure,
  type MeasureAttributes,
  type Score,
} from '@tutti/score';
import { contextAt, onsetsOf } from './bar-view';
import type { Editing } from './editing';
import { mapMeasures } from './elements';
import { withAttributes, withMeasuresBefore } from './measures';
import { refuse } from './refusal';
import { takesTime } from './sound';

/** Gives a measure a length of its own, or none. With `refills`, its bars get the closing rests that then fill it. */
export function withLength(
  { score, newId }: Editing,
  index: number,
  change: Pick<MeasureAttributes, 'length' | 'uncounted'>,
  refills: boolean,
): Score {
  const next = withAttributes(score, index, change);
  return refills && next !== score ? refill(next, index, newId) : next;
}

/** The first measure becomes the pickup if its notes fit, or else a new one goes before it. A length of zero removes it. */
export function withPickup(editing: Editing, length: Fraction, refills: boolean): Score {
  const { measure, meter } = contextAt(editing.score, 0);
  if (length.n === 0) return withLength(editing, 0, { length: undefined, uncounted: undefined }, refills);
  if (!isBefore(length, meterLength(meter))) refuse('A pickup is shorter than a full measure.');
  const fits = !isBefore(length, timeUsedIn(measure));
  if (!fits && measure.uncounted) refuse('The notes of the pickup do not fit in that length.');
  const score = fits ? editing.score : withMeasuresBefore(editing.score, 0, 1);
  return withLength({ ...editing, score }, 0, { length, uncounted: true }, refills);
}

/** A bar without the plain rests at its end. */
function withoutClosingRests(elements: readonly Element[]): readonly Element[] {
  const isFiller = (element: Element): boolean =>
    element.kind === 'rest' && element.marks.length + element.tuplets.length === 0;
  return elements.slice(0, elements.findLastIndex((element) => !isFiller(element)) + 1);
}

/** The time up to the end of a measure's last note. */
const timeUsedIn = (measure: Measure): Fraction =>
  measure.bars
    .map(({ elements }) => onsetsOf(withoutClosingRests(elements), ZERO).at(-1) ?? ZERO)
    .reduce(maxFraction, ZERO);

/** After a measure's length has changed, gives each of its bars the closing rests that now fill it. */
function refill(score: Score, index: number, newId: IdSource): Score {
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
