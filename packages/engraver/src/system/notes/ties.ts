import { MIDDLE_POSITION, type Note, type TieEnd } from '@tutti/score';
import { dotsWidth } from '../../cell/dots';
import { hasStem, headBox, type Head } from '../../cell/shape';
import type { Source } from '../../display/item';
import { yOfPosition } from '../../display/layout';
import { ABOVE, BELOW, opposite, type Side } from '../../metrics/side';
import { isMirror } from '../../staves/visible-staves';
import {
  curveOnLine,
  findShape,
  inkOf,
  stemsTo,
  type BandDrawing,
  type BandMeasure,
  type PlacedShape,
} from '../band/drawing';
import { archItems, reshaped, type Arch } from './curve';
import { obstaclesIn } from './obstacles';
import { bestTie, tieArch, type TieCandidate } from './tie-choice';

interface End {
  readonly placedShape: PlacedShape;
  readonly head: Head;
}

/** The length of a tie with one loose end. */
const HALF_TIE = 1.5;
/** Between the end of a tie and the head, dot or barline beside it. */
const GAP = 0.18;
/** From the middle of a head to the end of a tie that starts over it. */
const OUTER_OFFSET = 0.68;
/** The same for a tie that starts beside it. */
const INNER_OFFSET = 0.28;
/** Of a tie between notes that are pressed together. */
const LEAST_WIDTH = 0.5;
/** A tie over a head starts this far from its middle, so that two in a row do not touch. */
const OFF_CENTRE = 0.25;
/** A tie from the line before starts this far before the end of the opening signs. */
const BEFORE_FIRST_NOTE = 0.3;

/** Ties curve away from the stem, to their voice's side, and in a chord away from its middle. */
function sideOfTie({ placedShape: { shape }, head }: End, other: End | undefined): Side {
  const { heads } = shape;
  if (shape.tablature) return BELOW;
  if (shape.voiceSide ?? other?.placedShape.shape.voiceSide)
    return shape.voiceSide ? shape.direction : (other?.placedShape.shape.direction ?? ABOVE);
  if (heads.length === 1) {
    const mixed =
      other &&
      hasStem(shape) &&
      hasStem(other.placedShape.shape) &&
      other.placedShape.shape.direction !== shape.direction;
    return mixed ? ABOVE : opposite(shape.direction);
  }
  const fromMiddle = heads.indexOf(head) - (heads.length - 1) / 2;
  return (fromMiddle || head.position - MIDDLE_POSITION + 0.5) > 0 ? ABOVE : BELOW;
}

/** Whether a tie can end over the head, with no other head or stem in the way. `way` is 1 at its left end. */
function isOpen({ placedShape, head }: End, side: Side, way: 1 | -1): boolean {
  const { heads, direction } = placedShape.shape;
  if (placedShape.shape.tablature) return false;
  const outermost = head === (side === ABOVE ? heads.at(-1) : heads[0]);
  const stemBetween = stemsTo(placedShape, side) && (direction === ABOVE) === (way === 1);
  const dotBetween = way === 1 && head.dotPosition !== undefined && side * (head.position - head.dotPosition) > 0;
  return outermost && !stemBetween && !dotBetween && (way === 1 || head.accidental.length === 0);
}

function endX({ placedShape, head }: End, side: Side, way: 1 | -1, open: boolean): number {
  const { shape } = placedShape;
  const timeline = placedShape.x - shape.x;
  const own = headBox(shape, head);
  if (open) return timeline + (own.left + own.right) / 2 + way * OFF_CENTRE * shape.size;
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

/** What it costs a tie to end beside heads that it could end over, and to curve the other way. */
const COSTS = { beside: 1, otherSide: 5 };

function archOf(from: End | undefined, to: End | undefined, edge: number | undefined, side: Side, open: boolean): Arch {
  const known = (from ?? to) as End;
  const [left, right] = [from && endX(from, side, 1, open), to && endX(to, side, -1, open)];
  const x1 = left ?? Math.min(edge ?? Infinity, (right ?? 0) - HALF_TIE);
  const x2 = Math.max(x1 + LEAST_WIDTH, right ?? Math.max(edge ?? 0, x1 + HALF_TIE));
  const yOfEnd = ({ head, placedShape }: End): number =>
    yOfPosition(head.position) + side * (open ? OUTER_OFFSET : INNER_OFFSET) * placedShape.shape.size;
  return tieArch(x1, yOfEnd(known), x2, yOfEnd(to ?? known), side);
}

/** The usual tie first. */
function candidatesOf(from: End | undefined, to: End | undefined, edge: number | undefined): TieCandidate[] {
  const usual = sideOfTie((from ?? to) as End, from && to);
  return [usual, opposite(usual)].flatMap((side) => {
    const cost = side === usual ? 0 : COSTS.otherSide;
    const open = (!from || isOpen(from, side, 1)) && (!to || isOpen(to, side, -1));
    const beside = { arch: archOf(from, to, edge, side, false), cost: cost + (open ? COSTS.beside : 0) };
    return open ? [{ arch: archOf(from, to, edge, side, true), cost }, beside] : [beside];
  });
}

/** `edge` stands in for an end that is missing; without it, that end hangs loose. */
function drawTie(
  drawing: BandDrawing,
  from: End | undefined,
  to: End | undefined,
  edge?: number,
  start?: { readonly source: Source; readonly note: Note },
): void {
  // Under a staff, a tablature has ties only to the numbers that it prints.
  if (isMirror(drawing.band) && to?.head.label === '') return;
  const known = (from ?? to) as End;
  const candidates = candidatesOf(from, to, edge);
  const { arch } = candidates[0] as TieCandidate;
  const { bar, element } = known.placedShape.shape;
  const source: Source = start?.source ?? { kind: 'tie', bar, element: element.id, note: known.head.note.id };
  const { tieCurve } = start?.note ?? known.head.note;
  const curve = curveOnLine(drawing, tieCurve, !start, to !== undefined || edge === undefined);
  const [first, last] = [known.head.staff, (to ?? known).head.staff];
  if (first !== last) {
    drawing.crossStaff.push((yOf) =>
      archItems(reshaped({ ...arch, y1: arch.y1 + yOf(first), y2: arch.y2 + yOf(last) }, curve), source),
    );
    return;
  }
  const ink = inkOf(drawing, first);
  const obstacles = obstaclesIn(
    ink.items.filter(({ kind }) => kind === 'glyph' || kind === 'text'),
    arch.x1 - HALF_TIE,
    arch.x2 + HALF_TIE,
  );
  const parts = bestTie(candidates, obstacles);
  parts.forEach((part, index) => {
    const own = curve && {
      ...curve,
      ...(index > 0 && { start: undefined }),
      ...(index + 1 < parts.length && { end: undefined }),
    };
    for (const item of archItems(reshaped(part, own), source)) ink.add(item);
  });
}

function findEnd(measure: BandMeasure | undefined, { layer, cluster, note }: TieEnd): End | undefined {
  const placedShape = findShape(measure, layer, cluster.id);
  const head = placedShape?.shape.heads.find((each) => each.note.id === note.id);
  return placedShape && head && { placedShape, head };
}

function drawLooseEnds(drawing: BandDrawing, tiedLeft: ReadonlySet<Head>, tiedRight: ReadonlySet<Head>): void {
  const { grid, measures } = drawing;
  for (const measure of measures) {
    for (const placedShapes of measure.voices) {
      for (const placedShape of placedShapes) {
        for (const head of placedShape.shape.heads) {
          if (head.note.tieLeft && !tiedLeft.has(head)) drawTie(drawing, undefined, { placedShape, head });
          if (!head.note.tieRight || tiedRight.has(head)) continue;
          const runsOn = grid.continues && measure === measures.at(-1) && placedShape === placedShapes.at(-1);
          drawTie(drawing, { placedShape, head }, undefined, runsOn ? measure.grid.barlineX - GAP : undefined);
        }
      }
    }
  }
}

/** Whole ties, the halves at the ends of the line, and those that have no partner. */
export function drawTies(drawing: BandDrawing): void {
  const [tiedLeft, tiedRight] = [new Set<Head>(), new Set<Head>()];
  drawing.measures.forEach((measure, index) => {
    for (const tie of measure.cell?.input.ties ?? []) {
      const crosses = tie.from.measure !== measure.grid.key;
      const [from, to] = [findEnd(crosses ? drawing.measures[index - 1] : measure, tie.from), findEnd(measure, tie.to)];
      if (!to) continue;
      tiedLeft.add(to.head);
      if (from) {
        tiedRight.add(from.head);
        drawTie(drawing, from, to);
      } else if (crosses && index === 0) {
        const { layer, measure: key, cluster, note } = tie.from;
        const source: Source = {
          kind: 'tie',
          bar: { layer, measure: key, slice: 'body' },
          element: cluster.id,
          note: note.id,
        };
        drawTie(drawing, undefined, to, measure.grid.start - BEFORE_FIRST_NOTE, { source, note });
      }
    }
  });
  drawLooseEnds(drawing, tiedLeft, tiedRight);
}
