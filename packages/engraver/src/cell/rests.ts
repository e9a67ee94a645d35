import { DEFAULT_REST_POSITION } from '@tutti/score';
import { yOfPosition } from '../display/layout';
import { ABOVE, BELOW, further, type Side } from '../metrics/side';
import { hasStem, outerHead, showsOn, type Shape, type Voice } from './shape';
import { freeTip } from './stems';

/** Between a rest and another voice's ink. */
const CLEARANCE = 0.25;
/** Half the height of a head. */
const HALF_HEAD = 0.5;

/** The y up to which a shape's ink reaches on one side of a staff. Stems count only where a rest stands at them. */
function reach(shape: Shape, staff: number, side: Side, withStem: boolean): number {
  const { rest, size } = shape;
  if (rest) return shape.restY + (side === ABOVE ? rest.top : rest.bottom) * size;
  let y = -side * Infinity;
  for (const head of shape.heads) {
    const half = withStem && head.accidental.length > 0 ? 2 * HALF_HEAD : HALF_HEAD;
    if (head.staff === staff) y = further(side, y, yOfPosition(head.position) + side * half * size);
  }
  const stemmed = withStem && hasStem(shape) && shape.direction === side && outerHead(shape, side).staff === staff;
  return stemmed ? further(side, y, freeTip(shape)) : y;
}

function moveRestClear(shape: Shape, side: Side, others: readonly Shape[]): void {
  const { staff } = shape;
  const byHand = shape.element.kind === 'rest' && shape.element.position !== DEFAULT_REST_POSITION;
  const together = others.filter((other) =>
    shape.centred || other.centred
      ? true
      : other.time === shape.time || (!byHand && other.time < shape.time && shape.time < other.end),
  );
  const inner = side === ABOVE ? BELOW : ABOVE;
  const overlapOf = (other: Shape): number => {
    const withStem = shape.centred || other.time === shape.time;
    return side * (reach(other, staff, side, withStem) - reach(shape, staff, inner, false)) + CLEARANCE;
  };
  const collides = (other: Shape): boolean =>
    overlapOf(other) > 0 && side * (reach(shape, staff, side, false) - reach(other, staff, inner, true)) > -CLEARANCE;
  if (byHand && !together.some(collides)) return;
  if (!byHand) shape.restY += side;
  // Whole spaces keep the rest's look among the lines.
  shape.restY += side * Math.ceil(together.reduce((most, other) => Math.max(most, overlapOf(other)), 0));
}

/** A rest under a beam, on its own staff, follows the notes so that the beam need not go round it. */
function followBeam(shape: Shape): void {
  const { beam, direction, element, staff } = shape;
  if (!beam || element.kind !== 'rest' || element.position !== DEFAULT_REST_POSITION) return;
  const edge = beam.members.reduce(
    (y, member) => (member.shape.rest ? y : further(direction, y, reach(member.shape, staff, direction, false))),
    -direction * Infinity,
  );
  const excess = direction * (reach(shape, staff, direction, false) - edge) - 1;
  if (excess > 0 && Number.isFinite(excess)) shape.restY -= direction * Math.ceil(excess);
}

/** Moves each rest to its voice's side of the staff, and on until it is clear of the other voices. */
export function placeRests(voices: readonly Voice[]): void {
  const placed: Shape[] = [];
  // The inner voices go first, so that the outer ones end up outside them.
  for (const voice of voices.length > 1 ? voices.toSorted((a, b) => b.rank - a.rank) : voices) {
    for (const shape of voice.shapes) {
      if (!shape.rest) continue;
      if (!shape.voiceSide) {
        followBeam(shape);
        continue;
      }
      const inTheWay = (other: Shape): boolean =>
        other.rest ? placed.includes(other) && other.staff === shape.staff : showsOn(other, shape.staff);
      moveRestClear(
        shape,
        shape.voiceSide,
        voices.flatMap((other) => (other === voice ? [] : other.shapes.filter(inTheWay))),
      );
      placed.push(shape);
    }
  }
}
