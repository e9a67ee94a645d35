import { hasStem, outerHead } from '../../cell/shape';
import { boxOfAll } from '../../display/box';
import { shifted, type Piece } from '../../display/piece';
import { BELOW, opposite, type Side } from '../../metrics/side';
import type { BandDrawing, PlacedShape } from '../band/drawing';

/** A stem nearer than this to a piece counts as crossing it. */
const STEM_CLEARANCE = 0.15;
/** A slur between staves can go round a piece that reaches this far into its width. */
const SLUR_LEEWAY = 1.5;
/** A dynamic steps aside from a stem by multiples of this. */
const SIDESTEP = 0.25;
/** Further away, it would seem to belong to another note. */
const MOST_SIDESTEP = 3;

/** Whether a stem runs through the gap under a staff. */
function crossesUnder({ shape, farTip }: PlacedShape, staff: number): boolean {
  if (!hasStem(shape)) return false;
  const [base, tip] = [outerHead(shape, opposite(shape.direction)).staff, farTip?.staff ?? shape.staff];
  return Math.min(base, tip) <= staff && staff < Math.max(base, tip);
}

/** The staff over the gap that lies on this side of a staff. */
const upperOf = (staff: number, side: Side): number => (side === BELOW ? staff : staff - 1);

/** Whether stems that run from one staff to another would strike through a piece on this side of a staff. */
export function isCrossedByStem({ inks, placedShapes }: BandDrawing, piece: Piece, staff: number, side: Side): boolean {
  const upper = upperOf(staff, side);
  if (upper < 0 || upper + 1 >= inks.length) return false;
  const { left, right } = boxOfAll(piece);
  return placedShapes.some(
    (placedShape) =>
      placedShape.stemX > left - STEM_CLEARANCE &&
      placedShape.stemX < right + STEM_CLEARANCE &&
      crossesUnder(placedShape, upper),
  );
}

/** Whether a piece lies in the way of a slur that passes to the next staff. */
export function blocksSlur({ slurCrossings }: BandDrawing, piece: Piece, staff: number, side: Side): boolean {
  const box = boxOfAll(piece);
  return slurCrossings.some(
    ({ upper, left, right }) =>
      upper === upperOf(staff, side) && Math.min(right, box.right) - Math.max(left, box.left) > SLUR_LEEWAY,
  );
}

/** A piece moved along the line by the least that takes it off the stems between two staves. Nothing if that is too far. */
export function besideStems(drawing: BandDrawing, piece: Piece, staff: number, side: Side): Piece | undefined {
  for (let distance = 0; distance <= MOST_SIDESTEP; distance += SIDESTEP) {
    for (const dx of [-distance, distance]) {
      const moved = shifted(piece, dx);
      if (!isCrossedByStem(drawing, moved, staff, side)) return moved;
    }
  }
  return undefined;
}
