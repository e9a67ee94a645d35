import type { TieEnd } from '@tutti/score';
import { dotsWidth } from '../bar/dots';
import { hasStem, headBox, type Head } from '../bar/shape';
import type { Source } from '../display/item';
import { yOfPosition } from '../layout';
import { ABOVE, BELOW, clamp, MIDDLE_POSITION, opposite, STAFF_HEIGHT, type Side } from '../side';
import { findSpot, inkOf, stemsTo, type Sheet, type SheetMeasure, type Spot } from '../system/sheet';
import { archItems, type Arch } from './curve';

interface End {
  readonly spot: Spot;
  readonly head: Head;
}

const HALF_TIE = 1.5;
const GAP = 0.18;
/** The least height, and the most as a share of the width. */
const FLATTEST = 0.3;
const ROUNDEST = 0.3;
/** From the middle of the head: for a tie that starts over it, and for one that starts beside it. */
const OUTER_OFFSET = 0.68;
const INNER_OFFSET = 0.28;
/** A tie's crown keeps this far from a staff line. */
const LINE_CLEARANCE = 0.27;

/** Ties curve away from the stem, to their voice's side, and in a chord away from its middle. */
function sideOfTie({ spot: { shape }, head }: End, other: End | undefined): Side {
  const { heads } = shape;
  if (shape.voiceSide ?? other?.spot.shape.voiceSide)
    return shape.voiceSide ? shape.direction : (other?.spot.shape.direction ?? ABOVE);
  if (heads.length === 1) {
    const mixed =
      other && hasStem(shape) && hasStem(other.spot.shape) && other.spot.shape.direction !== shape.direction;
    return mixed ? ABOVE : opposite(shape.direction);
  }
  const fromMiddle = heads.indexOf(head) - (heads.length - 1) / 2;
  return (fromMiddle || head.position - MIDDLE_POSITION + 0.5) > 0 ? ABOVE : BELOW;
}

/** Whether a tie can end over the head, with no other head or stem in the way. `way` is 1 at its left end. */
function isOpen({ spot, head }: End, side: Side, way: 1 | -1): boolean {
  const { heads, direction } = spot.shape;
  const outermost = head === (side === ABOVE ? heads.at(-1) : heads[0]);
  const stemBetween = stemsTo(spot, side) && (direction === ABOVE) === (way === 1);
  const dotBetween = way === 1 && head.dotPosition !== undefined && side * (head.position - head.dotPosition) > 0;
  return outermost && !stemBetween && !dotBetween && (way === 1 || head.accidental.length === 0);
}

function endX({ spot, head }: End, side: Side, way: 1 | -1, open: boolean): number {
  const { shape } = spot;
  const timeline = spot.x - shape.x;
  const own = headBox(shape, head);
  if (open) return timeline + (own.left + own.right) / 2 + way * 0.25 * shape.size;
  let x = way === 1 ? own.right : own.left;
  for (const other of shape.heads) {
    const beyond = side * (head.position - other.position);
    if (other.staff !== head.staff || beyond < 0 || beyond > 2) continue;
    const dotted = other.dotPosition !== undefined && side * (head.position - other.dotPosition) >= 0;
    const { left, right } = headBox(shape, other);
    if (way === 1)
      x = Math.max(x, right, dotted && other === head ? shape.x + other.dotX + dotsWidth(other.dots, shape.size) : x);
    else x = Math.min(x, left, other.accidental.length > 0 ? shape.x + other.accidentalX : x);
  }
  return timeline + x + way * GAP;
}

function heightOf(width: number, y: number, side: Side): number {
  const height = clamp(0.24 + 0.07 * width, FLATTEST, 0.95);
  const crown = y + side * height;
  const line = Math.round(crown);
  if (line < 0 || line > STAFF_HEIGHT || Math.abs(crown - line) >= LINE_CLEARANCE) return height;
  const [lower, higher] = [side * (line - y) - LINE_CLEARANCE, side * (line - y) + LINE_CLEARANCE];
  if (lower >= FLATTEST && height - lower < higher - height) return lower;
  return higher <= ROUNDEST * width ? higher : Math.max(lower, FLATTEST);
}

/** `edge` stands in for an end that is missing; without it, that end hangs loose. */
function drawTie(sheet: Sheet, from: End | undefined, to: End | undefined, edge?: number, start?: Source): void {
  const known = (from ?? to) as End;
  const side = sideOfTie(known, from && to);
  const open = (!from || isOpen(from, side, 1)) && (!to || isOpen(to, side, -1));
  const [left, right] = [from && endX(from, side, 1, open), to && endX(to, side, -1, open)];
  const x1 = left ?? Math.min(edge ?? Infinity, (right ?? 0) - HALF_TIE);
  const x2 = Math.max(x1 + 0.5, right ?? Math.max(edge ?? 0, x1 + HALF_TIE));
  const yOfEnd = ({ head, spot }: End): number =>
    yOfPosition(head.position) + side * (open ? OUTER_OFFSET : INNER_OFFSET) * spot.shape.size;
  const [y1, y2] = [yOfEnd(known), yOfEnd(to ?? known)];
  const arch: Arch = { x1, y1, x2, y2, side, height: heightOf(x2 - x1, y1, side), inset: x2 - x1 > 8 ? 0.17 : 0.25 };
  const { bar, element } = known.spot.shape;
  const source: Source = start ?? { kind: 'tie', bar, element: element.id, note: known.head.note.id };
  const [first, last] = [known.head.staff, (to ?? known).head.staff];
  if (first === last) for (const item of archItems(arch, source)) inkOf(sheet, first).add(item);
  else sheet.links.push((yOf) => archItems({ ...arch, y1: y1 + yOf(first), y2: y2 + yOf(last) }, source));
}

function findEnd(measure: SheetMeasure | undefined, { layer, cluster, note }: TieEnd): End | undefined {
  const spot = findSpot(measure, layer, cluster.id);
  const head = spot?.shape.heads.find((each) => each.note.id === note.id);
  return spot && head && { spot, head };
}

function drawLooseEnds(sheet: Sheet, tiedLeft: ReadonlySet<Head>, tiedRight: ReadonlySet<Head>): void {
  const { frame, measures } = sheet;
  for (const measure of measures) {
    for (const spots of measure.voices) {
      for (const spot of spots) {
        for (const head of spot.shape.heads) {
          if (head.note.tieLeft && !tiedLeft.has(head)) drawTie(sheet, undefined, { spot, head });
          if (!head.note.tieRight || tiedRight.has(head)) continue;
          const runsOn = frame.continues && measure === measures.at(-1) && spot === spots.at(-1);
          drawTie(sheet, { spot, head }, undefined, runsOn ? measure.frame.barlineX - GAP : undefined);
        }
      }
    }
  }
}

/** Whole ties, the halves at the ends of the line, and those that have no partner. */
export function drawTies(sheet: Sheet): void {
  const [tiedLeft, tiedRight] = [new Set<Head>(), new Set<Head>()];
  sheet.measures.forEach((measure, index) => {
    for (const tie of measure.cell?.input.ties ?? []) {
      const crosses = tie.from.measure !== measure.frame.key;
      const [from, to] = [findEnd(crosses ? sheet.measures[index - 1] : measure, tie.from), findEnd(measure, tie.to)];
      if (!to) continue;
      tiedLeft.add(to.head);
      if (from) {
        tiedRight.add(from.head);
        drawTie(sheet, from, to);
      } else if (crosses && index === 0) {
        const { layer, measure: key, cluster, note } = tie.from;
        const source: Source = {
          kind: 'tie',
          bar: { layer, measure: key, slice: 'body' },
          element: cluster.id,
          note: note.id,
        };
        drawTie(sheet, undefined, to, measure.frame.start - 0.3, source);
      }
    }
  });
  drawLooseEnds(sheet, tiedLeft, tiedRight);
}
