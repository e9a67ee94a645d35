import { flagCount, type Staff } from '@tutti/score';
import { middleOf } from '../../kinds/staves';
import { ABOVE, BELOW, clamp, further, type Side } from '../../metrics/side';
import { centreOf, headEdge, staffOn, stemsTo, type PlacedShape } from '../band/drawing';
import type { Obstacle } from '../notes/obstacles';
import type { Point } from './slur-fit';

/** A place where a slur could end, and how much worse that is than the usual one. */
export interface SlurEnd extends Point {
  readonly cost: number;
}

export interface EndSetting {
  readonly side: Side;
  /** The top of each staff. All are at 0 for a slur that stays on one. */
  readonly yOf: (staff: number) => number;
  readonly staves: readonly Staff[];
  readonly obstacles: readonly Obstacle[];
}

/** From a head, or the tip of a stem, to the end of a slur. */
const HEAD_GAP = 0.45;
/** From a sign on its note to the end of a slur. */
const MARK_GAP = 0.35;
/** Ink with less white than this before it is stacked on a note, and an end goes outside it. */
const STACKED = 0.9;
/** Ink this near an end's x is over or under it. */
const PROBE = 0.2;
/** An end at a line break lies this far outside the staff. */
const BROKEN_HEIGHT = 0.6;
/** But it climbs there from the nearest note no more steeply than this. */
const BROKEN_SLOPE = 0.2;
/** How far an end moves towards the slur's middle, so that two slurs that meet at a note do not touch. */
const END_INSET = { head: 0.1, stem: 0.15, beside: 0.35 };
/** A slur that ends under a beam between staves seems to cover the lower staff's notes only. */
const COSTS = {
  otherEndOfStem: 1.5,
  besideHead: 2,
  underCrossingBeam: 5,
  perSpacePushed: 1,
  raised: 1.6,
  otherStaff: 1,
};
/** How far from its head a slur may start, to be shallower. */
const RAISED = 1.4;

const headY = (placedShape: PlacedShape, { side, yOf }: EndSetting): number =>
  yOf(staffOn(placedShape, side)) + headEdge(placedShape, side);

/** The tip of a note's stem if that is on the slur's side, and else the edge of its head. */
function outerY(placedShape: PlacedShape, setting: EndSetting): number {
  if (!stemsTo(placedShape, setting.side)) return headY(placedShape, setting);
  const { farTip, shape, tip } = placedShape;
  return farTip ? setting.yOf(farTip.staff) + farTip.y : setting.yOf(shape.staff) + tip;
}

/** Moves an end outside the dots, ties and slurs that are stacked on its note. Another voice's ink there has a cost. */
function pastStack(x: number, y: number, cost: number, { side, obstacles }: EndSetting): SlurEnd {
  const stack: { near: number; far: number; isNote: boolean }[] = [];
  for (const { left, right, boxes, kind } of obstacles) {
    if (left > x + PROBE || right < x - PROBE) continue;
    for (const box of boxes) {
      if (box.left > x + PROBE || box.right < x - PROBE) continue;
      const [near, far] = side === ABOVE ? [-box.bottom, -box.top] : [box.top, box.bottom];
      stack.push({ near, far, isNote: kind === 'note' || kind === 'line' });
    }
  }
  let [out, pushed] = [side * y, 0];
  for (const { near, far, isNote } of stack.sort((a, b) => a.near - b.near)) {
    if (near > out - MARK_GAP + STACKED || far + MARK_GAP <= out) continue;
    if (isNote) pushed += far + MARK_GAP - out;
    out = far + MARK_GAP;
  }
  return { x, y: side * out, cost: cost + COSTS.perSpacePushed * pushed };
}

/** Whether a slur on the side of a stem usually ends at its tip, and not down beside it towards the other end's head. */
function endsAtTip(placedShape: PlacedShape, way: 1 | -1, other: PlacedShape | undefined, side: Side): boolean {
  const { beam, element } = placedShape.shape;
  if (!other || (stemsTo(other, side) && !other.shape.element.grace)) return true;
  if (way === -1 && other.shape.element.grace && !element.grace) return false;
  return beam ? !element.grace || way === 1 : way === 1 && flagCount(element) > 0;
}

/** The places at a note where a slur could end. `way` is 1 at its left end, and `other` is the note at the other one. */
export function endsAt(
  placedShape: PlacedShape,
  way: 1 | -1,
  other: PlacedShape | undefined,
  setting: EndSetting,
): SlurEnd[] {
  const { side } = setting;
  const { shape, stemX } = placedShape;
  const head = headY(placedShape, setting);
  const besideX = centreOf(placedShape) + way * (shape.width / 2 + END_INSET.beside);
  const besideHead = { x: besideX, y: head - (side * shape.size) / 4, cost: COSTS.besideHead };
  if (!stemsTo(placedShape, side)) {
    const x = centreOf(placedShape) + way * END_INSET.head;
    const overHead = pastStack(x, head + side * HEAD_GAP * shape.size, 0, setting);
    if (shape.element.grace || other?.shape.element.grace) return [overHead, besideHead];
    return [overHead, pastStack(x, overHead.y + side * RAISED, overHead.cost + COSTS.raised, setting), besideHead];
  }
  const tip = outerY(placedShape, setting);
  const crosses =
    side === BELOW && shape.beam?.members.some((member) => !member.shape.rest && member.shape.direction !== side);
  const atTip = endsAtTip(placedShape, way, other, side);
  const graceLeap =
    shape.element.grace !== undefined && other !== undefined && !other.shape.element.grace && !shape.beam;
  const tipCost = crosses ? COSTS.underCrossingBeam : atTip && !graceLeap ? 0 : COSTS.otherEndOfStem;
  const stemCost = atTip && !crosses ? COSTS.otherEndOfStem : 0;
  const stemInside = (shape.direction === ABOVE) === (way === 1);
  const x = stemInside ? stemX + way * END_INSET.beside : centreOf(placedShape) + way * END_INSET.stem;
  const nearHead = head + side * HEAD_GAP;
  const level = other && !crosses && !other.shape.element.grace ? headY(other, setting) : nearHead;
  const y = side * clamp(side * level, side * nearHead, side * tip + HEAD_GAP);
  const onTip = pastStack(stemX + (shape.beam ? 0 : way * END_INSET.stem), tip + side * HEAD_GAP, tipCost, setting);
  // A slur goes outside a staccato dot on the stem.
  const marked = side * (onTip.y - tip) > HEAD_GAP + MARK_GAP && shape.marks.length > 0;
  return [
    onTip,
    { x, y, cost: stemCost + (marked ? 2 * COSTS.otherEndOfStem : 0) },
    { ...besideHead, cost: stemCost + COSTS.besideHead },
    // From under the beam, a slur can come round the far side of the stem to the head.
    ...(crosses ? [{ x: centreOf(placedShape) - way * (shape.width / 2 + END_INSET.beside), y: head, cost: 1 }] : []),
  ];
}

function looseEnd(x: number, nearest: PlacedShape | undefined, staff: number, setting: EndSetting): Point {
  const { side, yOf } = setting;
  const own = nearest ? staffOn(nearest, side) : staff;
  const middle = middleOf(setting.staves[own]);
  const outside = yOf(own) + middle + side * (middle + BROKEN_HEIGHT);
  if (!nearest) return { x, y: outside };
  const edge = outerY(nearest, setting) + side * 2 * HEAD_GAP;
  const most = side * edge + BROKEN_SLOPE * Math.abs(x - nearest.x);
  return { x, y: further(side, edge, side * Math.min(side * outside, most)) };
}

/**
 * The places for an end with no note: at a line break, or at a moment of silence. `notes` start with the nearest, and it
 * can lie by any staff that they are on.
 */
export function looseEnds(x: number, notes: readonly PlacedShape[], staff: number, setting: EndSetting): SlurEnd[] {
  const staves = notes.map((note) => staffOn(note, setting.side));
  const nearest =
    notes.length > 0 ? notes.filter((_, index) => staves.indexOf(staves[index] ?? 0) === index) : [undefined];
  return nearest.map((note, index) => ({ ...looseEnd(x, note, staff, setting), cost: index * COSTS.otherStaff }));
}
