import { hasStem, outerHead } from '../bar/shape';
import { boxOfAll } from '../display/box';
import { BELOW, opposite, type Side } from '../side';
import type { Sheet, Spot } from '../system/sheet';
import type { Piece } from './place';

const STEM_CLEARANCE = 0.15;

/** Whether a stem runs through the gap under a staff. */
function crossesUnder({ shape, farTip }: Spot, staff: number): boolean {
  if (!hasStem(shape)) return false;
  const [base, tip] = [outerHead(shape, opposite(shape.direction)).staff, farTip?.staff ?? shape.staff];
  return Math.min(base, tip) <= staff && staff < Math.max(base, tip);
}

/** Whether stems that run from one staff to another would strike through a piece on this side of a staff. */
export function isStruckThrough({ inks, spots }: Sheet, piece: Piece, staff: number, side: Side): boolean {
  const upper = side === BELOW ? staff : staff - 1;
  if (upper < 0 || upper + 1 >= inks.length) return false;
  const { left, right } = boxOfAll(piece);
  return spots.some(
    (spot) => spot.stemX > left - STEM_CLEARANCE && spot.stemX < right + STEM_CLEARANCE && crossesUnder(spot, upper),
  );
}
