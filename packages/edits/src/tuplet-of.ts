import {
  fraction,
  isBefore,
  lengthOf,
  meteredValue,
  minus,
  plus,
  restsBetween,
  times,
  tupletFactor,
  withElements,
  ZERO,
  type Fraction,
  type Score,
  type Tuplet,
} from '@tutti/score';
import { barView } from './bar-view';
import type { Editing } from './editing';
import { allIn, type Located } from './located';
import { overwrite } from './overwrite';
import { refuse } from './refusal';
import { closeGap, openGap } from './ripple';
import { isSound, takesTime, type Sound } from './sound';

/** The written length of some notes and rests, outside any tuplet. */
export const writtenLength = (members: readonly Located<Sound>[]): Fraction =>
  members.reduce((sum, { element }) => plus(sum, takesTime(element) ? lengthOf(element) : ZERO), ZERO);

/**
 * Makes neighbours in a bar a tuplet of `unit`s, and fills it up with rests. The time that they no longer take is left
 * silent, or with `ripples` closed up.
 */
export function withTupletOf(
  editing: Editing,
  members: readonly [Located<Sound>, ...Located<Sound>[]],
  shape: { readonly actual: number; readonly normal: number; readonly unit: Fraction },
  ripples: boolean,
): Score {
  const { newId } = editing;
  const [{ bar, onset, element: first }] = members;
  const { actual, normal, unit } = shape;
  if (members.some((each) => each.bar.elements !== bar.elements)) refuse('A tuplet stays inside one bar.');
  if (members.some(({ element }) => element.tuplets.length > 0))
    refuse('Some of these notes are in a tuplet. Select one of them to divide it further.');
  const tuplets: Tuplet[] = [{ id: newId(), actual, normal }];
  const written = writtenLength(members);
  const [oldEnd, end] = [plus(onset, written), plus(onset, times(unit, fraction(normal)))];
  if (isBefore(bar.context.length, end)) refuse('The tuplet does not fit in what is left of the measure.');
  const place = { layer: bar.address.layer, measureIndex: bar.measureIndex };
  const grows = isBefore(oldEnd, end);
  const score = grows && ripples ? openGap(editing, { ...place, onset: oldEnd }, minus(end, oldEnd)) : editing.score;
  const now = barView(score, place.layer, place.measureIndex);
  const isInTheWay = (at: Located): boolean =>
    at.element.kind === 'cluster' && !isBefore(at.onset, oldEnd) && isBefore(at.onset, end);
  if (allIn(now).some(isInTheWay)) refuse('The tuplet is longer than these notes, and others are in its way.');

  const writing = { context: bar.context, staff: first.staff, newId };
  const ids = new Set(members.map(({ element }) => element.id));
  const inside = members.map(({ element }) =>
    takesTime(element) ? { ...element, ...meteredValue(element), tuplets, autoBeam: true } : element,
  );
  const filling = restsBetween(plus(onset, times(written, tupletFactor(tuplets))), end, writing, tuplets);
  const freed = restsBetween(end, oldEnd, writing);
  const others = now.elements.filter((element) => !(ids.has(element.id) && isSound(element) && element.grace));
  const elements = overwrite(others, [onset, grows ? end : oldEnd], [...inside, ...filling, ...freed], writing);
  const made = withElements(score, bar.address, elements);
  return ripples && freed.length > 0
    ? closeGap({ ...editing, score: made }, { ...place, onset: end }, minus(oldEnd, end))
    : made;
}
