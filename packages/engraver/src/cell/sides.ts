import { plus, sideOfMark, sideOfSpanner, toNumber, type Mark, type Spanner } from '@tutti/score';
import { ABOVE, BELOW, sideOf, stemTowards, type Side } from '../metrics/side';
import type { Band } from '../staves/visible-staves';
import type { Shape } from './shape';

/** The side of its staff that a mark stands on, by `sideOfMark`. */
export function markSide(
  mark: Mark,
  { rest, direction, voiceSide }: Shape,
  { staves, played }: Band,
  staff: number,
): Side {
  const placement = sideOfMark(mark, {
    above: staves[staff - 1],
    below: staves[staff + 1],
    played,
    stem: rest ? undefined : stemTowards(direction),
    voiceSide: voiceSide && stemTowards(voiceSide),
  });
  return placement === 'above' ? ABOVE : BELOW;
}

/** The side of its staff that a spanner stands on, by `sideOfSpanner`. `byNotes` is for one whose notes decide. */
export const spannerSide = (spanner: Spanner, { staves, played }: Band, staff: number, byNotes: Side = ABOVE): Side =>
  sideOf(sideOfSpanner(spanner, { above: staves[staff - 1], below: staves[staff + 1], played })) ?? byNotes;

export const timeOfMark = ({ offset }: Mark, shape: Shape): number =>
  offset ? Math.max(0, toNumber(plus(shape.onset, offset))) : shape.time;
