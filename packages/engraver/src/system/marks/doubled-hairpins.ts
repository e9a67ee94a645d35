import { spannerSide } from '../../cell/sides';
import { wedgeOf } from '../../kinds/spanners';
import type { Band } from '../../staves/visible-staves';
import type { PlacedSpanner } from '../band/placed-spanner';

/** Ends this near are at one place: two voices a second apart have their heads side by side. */
const SAME_PLACE = 1.6;
/** Between the two halves of a swell. */
const SWELL_GAP = 0.6;

const covers = (outer: PlacedSpanner, inner: PlacedSpanner): boolean =>
  outer.x1 <= inner.x1 + SAME_PLACE &&
  inner.timeEnd <= outer.timeEnd + SAME_PLACE &&
  outer.x1 < inner.timeEnd &&
  inner.x1 < outer.timeEnd;

const isDuplicate = ({ spanner: a }: PlacedSpanner, { spanner: b }: PlacedSpanner): boolean =>
  a.kind === b.kind && a.text === b.text;

/** A crescendo and a diminuendo of one voice over the same time. Files write a swell on one long note that way. */
const makeSwell = (a: PlacedSpanner, b: PlacedSpanner): boolean =>
  a.spanner.kind !== b.spanner.kind &&
  a.spanner.from.layer === b.spanner.from.layer &&
  [a, b].every(({ spanner, starts, stops }) => wedgeOf(spanner) && !spanner.text && starts && stops) &&
  covers(a, b) &&
  covers(b, a);

/**
 * Drops each hairpin or dashed line that lies within a like one in its row, and gives each half of a swell half the
 * room that `roomOf` leaves it between the dynamics at its ends.
 */
export function withoutDoubles(
  spanners: readonly PlacedSpanner[],
  band: Band,
  roomOf: (spanner: PlacedSpanner) => [number, number],
): PlacedSpanner[] {
  const sideOf = ({ spanner, staff }: PlacedSpanner): number => spannerSide(spanner, band, staff);
  const inOneRow = (a: PlacedSpanner, b: PlacedSpanner): boolean => a.staff === b.staff && sideOf(a) === sideOf(b);
  const kept: PlacedSpanner[] = [];
  for (const each of spanners.toSorted((a, b) => b.timeEnd - b.x1 - (a.timeEnd - a.x1))) {
    if (!kept.some((other) => covers(other, each) && isDuplicate(other, each) && inOneRow(other, each)))
      kept.push(each);
  }
  return spanners
    .filter((each) => kept.includes(each))
    .map((each) => {
      if (!kept.some((other) => makeSwell(each, other) && inOneRow(each, other))) return each;
      const [left, right] = roomOf(each);
      const turn = (left + right) / 2;
      return wedgeOf(each.spanner) === 'opening'
        ? { ...each, timeEnd: turn - SWELL_GAP / 2 }
        : { ...each, x1: turn + SWELL_GAP / 2 };
    });
}
