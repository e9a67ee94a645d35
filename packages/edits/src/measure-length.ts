import {
  findMeasure,
  isBefore,
  isTimed,
  keyBetween,
  maxFraction,
  measureIndex,
  meterLength,
  restsBetween,
  withBar,
  ZERO,
  type Element,
  type Fraction,
  type IdSource,
  type Measure,
  type MeasureAttributes,
  type Resizing,
  type Score,
} from '@tutti/score';
import { contextAt, onsetsOf } from './bar-view';
import type { Editing } from './editing';
import { mapMeasures } from './elements';
import { withAttributes, withMeasuresBefore } from './measures';
import { withOperation, type Replaying } from './operation-log';
import { refuse } from './refusal';
import { regrid } from './regrid';
import { isFiller, takesTime } from './sound';

/** Gives a measure a length of its own, or none. With `refills`, its bars get the closing rests that then fill it. */
export function withLength(
  { score, newId }: Editing,
  index: number,
  change: Pick<MeasureAttributes, 'length' | 'uncounted'>,
  refills: boolean,
): Score {
  const next = withAttributes(score, index, change);
  const { key: measure, length: oldLength } = contextAt(score, index).measure;
  if (!refills || next === score) return next;
  const isPickup = index === 0 && (change.uncounted ?? score.measures[0]?.uncounted);
  const operation = { kind: 'resize', id: newId(), measure, oldLength, length: change.length, isPickup } as const;
  return withOperation(refill(next, index, newId), operation);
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

/**
 * Makes room for a pickup in a score whose first measure was filled without knowing of it. The music goes on from the
 * first downbeat: in a new measure, or a measure later throughout if there was nothing else to keep in line with.
 */
function withMusicAfterPickup(editing: Editing, length: Fraction, base: Score): Score {
  const { score } = editing;
  const movesAll = base.measures.length > 0 && base.measures.every(({ bars }) => bars.length === 0);
  const moving = movesAll ? score.measures : score.measures.slice(0, 1);
  const from = moving.map(({ key }, index) => ({ key, length: contextAt(score, index).duration }));
  const until = score.measures[moving.length]?.key;
  const keys = [...from.map(({ key }) => key), keyBetween(from.at(-1)?.key, until)];
  const silence = { key: '', length };
  const to = [silence, ...from].map((each, index) => ({ ...each, key: keys[index] ?? '' }));
  return regrid(editing, { from: [silence, ...from], to, until, meter: contextAt(score, 0).meter, cutsTuplets: true })
    .score;
}

/** Does a recorded change of length to a score that has not seen it. Notes that no longer fit go into a new measure. */
export function applyResizing(score: Score, operation: Resizing, { newId, mayWrite, base }: Replaying): Score {
  const index = measureIndex(score, operation.measure);
  if (index < 0) return score;
  const { measure, meter, duration } = contextAt(score, index);
  const length = operation.length ?? meterLength(meter);
  const known = findMeasure(base, measure.key);
  const editing = { score, newId, mayWrite };
  const resized = (next: Score): Score => withAttributes(next, index, { length: operation.length });
  if (!isBefore(maxFraction(length, known ? timeUsedIn(known) : ZERO), timeUsedIn(measure)))
    return refill(resized(score), index, newId);
  if (operation.isPickup && !operation.oldLength && index === 0)
    return resized(withMusicAfterPickup(editing, length, base));
  const [from, to] = [[{ key: measure.key, length: duration }], [{ key: measure.key, length }]];
  return resized(regrid(editing, { from, to, until: score.measures[index + 1]?.key, meter, cutsTuplets: true }).score);
}
