import { isInvisible } from '../../cell/shape';
import { yOfPosition } from '../../display/layout';
import type { Side } from '../../metrics/side';
import type { PlacedShape } from '../band/drawing';

/** The room that a group's beams take: from `inner` short of the outer beam's middle to `outer` beyond it. */
interface BeamRoom {
  readonly staff: number;
  readonly direction: Side;
  readonly left: number;
  readonly right: number;
  readonly inner: number;
  readonly outer: number;
  yAt(x: number): number;
}

/** From the middle of a head to a beam's edge. */
const HEAD_CLEARANCE = 0.9;
/** Moves outwards, in the order in which they are tried. Quarters of a space keep a beam's ends on the staff lines. */
const MOVES = [0, -0.25, -0.5, -0.75, -1, -1.25, -1.5, -1.75, -2, 0.25, 0.5, 0.75, 1, 1.5, 2, 2.5, 3];
/** Where no such move helps, stems get this much shorter still, and the beam comes this near to a head's middle. */
const TIGHT = { give: 1, clearance: 0.62 };

/** How far out a beam must move to miss the heads of other voices. It can come in by `slack` at the most. */
export function shiftToAvoidHeads(room: BeamRoom, others: readonly PlacedShape[], slack: number): number {
  const beyond: number[] = [];
  for (const { x, shape } of others) {
    if (x > room.right || x + shape.width < room.left) continue;
    const y = room.yAt(x + shape.width / 2);
    for (const { staff, position } of isInvisible(shape) ? [] : shape.heads)
      if (staff === room.staff) beyond.push(room.direction * (yOfPosition(position) - y));
  }
  const firstMove = (give: number, clearance: number): number | undefined =>
    MOVES.find(
      (move) =>
        -move <= slack + give &&
        beyond.every((head) => head - move >= room.outer + clearance || move - head >= room.inner + clearance),
    );
  return (
    firstMove(0, HEAD_CLEARANCE) ??
    firstMove(TIGHT.give, TIGHT.clearance) ??
    Math.ceil(Math.max(...beyond) + room.inner + HEAD_CLEARANCE)
  );
}
