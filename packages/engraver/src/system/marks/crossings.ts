import { hasStem, outerHead } from '../../cell/shape';
import { boxOfAll } from '../../display/box';
import type { Piece } from '../../display/piece';
import { BELOW, opposite, type Side } from '../../metrics/side';
import type { BandDrawing, PlacedShape } from '../band/drawing';

/** A stem nearer than this to a piece counts as crossing it. */
const STEM_CLEARANCE = 0.15;

/** Whether a stem runs through the gap under a staff. */
function crossesUnder({ shape, farTip }: PlacedShape, staff: number): boolean {
  if (!hasStem(shape)) return false;
  const [base, tip] = [outerHead(shape, opposite(shape.direction)).staff, farTip?.staff ?? shape.staff];
  return Math.min(base, tip) <= staff && staff < Math.max(base, tip);
}

/** Whether stems that run from one staff to another would strike through a piece on this side of a staff. */
export function isCrossedByStem({ inks, placedShapes }: BandDrawing, piece: Piece, staff: number, side: Side): boolean {
  const upper = side === BELOW ? staff : staff - 1;
  if (upper < 0 || upper + 1 >= inks.length) return false;
  const { left, right } = boxOfAll(piece);
  return placedShapes.some(
    (placedShape) =>
      placedShape.stemX > left - STEM_CLEARANCE &&
      placedShape.stemX < right + STEM_CLEARANCE &&
      crossesUnder(placedShape, upper),
  );
}
