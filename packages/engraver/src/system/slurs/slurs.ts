import { flagCount, type Staff } from '@tutti/score';
import { isPrinted } from '../../cell/shape';
import { isMainNote, preferenceOfSlur } from '../../cell/slur-sides';
import type { PathItem } from '../../display/item';
import type { Box } from '../../font/glyphs';
import { middleOf } from '../../kinds/staves';
import { ABOVE, clamp, further, opposite, sideOf, type Side } from '../../metrics/side';
import { centreOf, headEdge, inkOf, staffOn, stemsTo, type BandDrawing, type PlacedShape } from '../band/drawing';
import { SKYLINE_STEP } from '../band/ink';
import { nameOfSpanner, type PlacedSpanner } from '../band/placed-spanner';
import { archItems, type Arch } from '../notes/curve';
import type { BrokenSlurSide } from './broken-slurs';
import { boxesCrossedBy, signsAlong } from './collisions';
import { archOverObstacles, naturalArch, type Obstacles, type Point } from './slur-fit';
import { steepSlur, tallestOver } from './steep-slur';

/** From a head, or the tip of a stem, to the end of a slur. */
const HEAD_GAP = 0.45;
/** From a sign on its note to the end of a slur. */
const MARK_GAP = 0.35;
/** The slope of a slur's chord on one staff. */
const STEEPEST = 0.6;
/** The same for a slur from one staff to another. */
const STEEPEST_ACROSS_STAVES = 1.7;
/** An end at a line break lies this far outside the staff. */
const BROKEN_HEIGHT = 0.6;
/** But it climbs there from the nearest note no more steeply than this. */
const BROKEN_SLOPE = 0.2;
/** The length of the part of a slur after a line break. */
const LEAST_HALF = 2.8;
/** How often a slur between staves is fitted again round what it ran into. */
const MOST_DETOURS = 3;
/** The height that is kept free for a long slur between staves. */
const ARCH_ROOM = 2.5;
/** A longer slur is a phrase mark. */
export const PHRASE_WIDTH = 16;
/** How far an end moves towards the slur's middle, so that two slurs that meet at a note do not touch. */
const END_INSET = { head: 0.1, stem: 0.15, besideStem: 0.4 };

/** The notes and the ink that shape a slur. */
interface Surroundings {
  readonly notes: readonly PlacedShape[];
  readonly side: Side;
  /** The top of each staff. All are at 0 for a slur that stays on one. */
  readonly yOf: (staff: number) => number;
  readonly staves: readonly Staff[];
  /** All ink on its side. Without it, the slur passes only its own notes. */
  readonly skyline?: Obstacles;
  /** What else a slur between staves has to pass. */
  readonly boxes?: readonly Box[];
}

/** The printed notes of its layers from one end to the other. */
function notesUnder({ spanner: { from, to }, measures, x1, x2 }: PlacedSpanner): PlacedShape[] {
  const notes: PlacedShape[] = [];
  for (const { voices } of measures) {
    for (const placedShapes of voices) {
      const layer = placedShapes[0]?.shape.bar.layer;
      if (layer !== from.layer && layer !== to.layer) continue;
      for (const placedShape of placedShapes)
        if (placedShape.x >= x1 && placedShape.x <= x2 && isPrinted(placedShape.shape)) notes.push(placedShape);
    }
  }
  return notes;
}

/** On the side of the heads, and above where stems go both ways. The halves of a broken slur go as the whole would. */
function slurSide(
  placedSpanner: PlacedSpanner,
  notes: readonly PlacedShape[],
  broken: readonly BrokenSlurSide[],
): Side {
  const { spanner, from, starts, stops } = placedSpanner;
  const whole = starts && stops ? undefined : broken.find(({ name }) => name === nameOfSpanner(spanner));
  const given = sideOf(spanner.placement) ?? whole?.side;
  if (given) return given;
  const main = notes.map(({ shape }) => shape).filter(isMainNote);
  const preference = preferenceOfSlur(spanner, main);
  if (!preference?.firm && from?.shape.element.grace && main.length <= 1) return opposite(from.shape.direction);
  return sideOf(preference?.side) ?? ABOVE;
}

const headY = (placedShape: PlacedShape, { side, yOf }: Surroundings): number =>
  yOf(staffOn(placedShape, side)) + headEdge(placedShape, side);

function outerY(placedShape: PlacedShape, surroundings: Surroundings): number {
  if (!stemsTo(placedShape, surroundings.side)) return headY(placedShape, surroundings);
  return placedShape.farTip
    ? surroundings.yOf(placedShape.farTip.staff) + placedShape.farTip.y
    : surroundings.yOf(placedShape.shape.staff) + placedShape.tip;
}

/** `way` is 1 at the left end. It lies outside any staccato dot or tie that the note has. */
function endAt(
  placedShape: PlacedShape,
  way: 1 | -1,
  other: PlacedShape | undefined,
  surroundings: Surroundings,
): Point {
  const { side, skyline } = surroundings;
  const { shape, stemX } = placedShape;
  const head = headY(placedShape, surroundings);
  if (!stemsTo(placedShape, side)) {
    const [x, y] = [centreOf(placedShape), head + side * HEAD_GAP * shape.size];
    return { x: x + way * END_INSET.head, y: skyline ? further(side, y, skyline(x) + side * MARK_GAP) : y };
  }
  const tip = outerY(placedShape, surroundings);
  const beyondTip = further(side, tip, skyline?.(stemX) ?? tip);
  const members = shape.beam?.members;
  const beamInside = members && (way === 1 ? members.at(-1) : members[0])?.shape !== shape;
  const flagInside = way === 1 && !members && flagCount(shape.element) > 0;
  const parallel = !other || (stemsTo(other, side) && !other.shape.element.grace);
  const beamed =
    members &&
    !placedShape.farTip &&
    !shape.element.grace &&
    staffOn(placedShape, side) === (other && staffOn(other, side));
  const fromGrace = way === -1 && other?.shape.element.grace && !shape.element.grace;
  if (parallel || (!fromGrace && (beamInside || beamed || flagInside || side * (beyondTip - tip) > MARK_GAP))) {
    return { x: stemX + (members ? 0 : way * END_INSET.stem), y: beyondTip + side * HEAD_GAP };
  }
  // Where the other end is at a head, this one comes down beside its stem.
  const stemInside = (shape.direction === ABOVE) === (way === 1);
  const y = side * clamp(side * headY(other, surroundings), side * head + HEAD_GAP, side * tip + HEAD_GAP);
  return { x: stemInside ? stemX + way * END_INSET.besideStem : centreOf(placedShape) + way * END_INSET.stem, y };
}

/** An end with no note: at a line break, or at a moment of silence. */
function looseEnd(x: number, nearest: PlacedShape | undefined, staff: number, surroundings: Surroundings): Point {
  const { side, yOf } = surroundings;
  const own = nearest ? staffOn(nearest, side) : staff;
  const middle = middleOf(surroundings.staves[own]);
  const outside = yOf(own) + middle + side * (middle + BROKEN_HEIGHT);
  if (!nearest) return { x, y: outside };
  const edge = side * outerY(nearest, surroundings) + 2 * HEAD_GAP;
  return { x, y: side * clamp(side * outside, edge, edge + BROKEN_SLOPE * Math.abs(x - nearest.x)) };
}

/** The outer edge of the terrain's boxes at an x. */
const boxEdge = ({ boxes = [], side }: Surroundings, x: number): number =>
  boxes.reduce(
    (y, box) =>
      x < box.left - SKYLINE_STEP / 2 || x > box.right + SKYLINE_STEP / 2
        ? y
        : further(side, y, side === ABOVE ? box.top : box.bottom),
    -side * Infinity,
  );

const pastBoxes = ({ x, y }: Point, surroundings: Surroundings): Point => ({
  x,
  y: further(surroundings.side, y, boxEdge(surroundings, x) + surroundings.side * MARK_GAP),
});

function noteObstacles(surroundings: Surroundings): Obstacles {
  const { notes, side } = surroundings;
  return (x) =>
    notes.reduce(
      (y, placedShape, index) => {
        const { shape, stemX } = placedShape;
        const next = notes[index + 1];
        const beamEnd = shape.beam && next?.shape.beam === shape.beam ? next.stemX : stemX;
        if (stemsTo(placedShape, side) && x > stemX - SKYLINE_STEP && x < beamEnd + SKYLINE_STEP)
          return further(side, y, outerY(placedShape, surroundings));
        return x < placedShape.x || x > placedShape.x + shape.width
          ? y
          : further(side, y, headY(placedShape, surroundings));
      },
      boxEdge(surroundings, x),
    );
}

function archOf(
  { from, to, x1, x2, starts, staff }: PlacedSpanner,
  surroundings: Surroundings,
  steepest: number,
): Arch {
  const { notes, side, skyline } = surroundings;
  const [first, last] = [from, to].map((placedShape) =>
    placedShape && isPrinted(placedShape.shape) ? placedShape : undefined,
  );
  const end = last ? endAt(last, -1, first, surroundings) : looseEnd(x2, notes.at(-1), staff, surroundings);
  const looseX = starts ? x1 : Math.min(x1, end.x - LEAST_HALF);
  const start = first ? endAt(first, 1, last, surroundings) : looseEnd(looseX, notes[0], staff, surroundings);
  const clearFrom = first ? Math.max(start.x, first.x + first.shape.width) + SKYLINE_STEP : x1;
  const clearTo = last ? Math.min(end.x, last.x) - SKYLINE_STEP : end.x;
  const arch = naturalArch(pastBoxes(start, surroundings), pastBoxes(end, surroundings), side, steepest);
  return archOverObstacles(
    arch,
    skyline ?? noteObstacles(surroundings),
    clearFrom,
    clearTo,
    surroundings.boxes?.length ? tallestOver(end.x - start.x) : undefined,
  );
}

/** The corners of a note's ink on the slur's side. */
function cornersOf(placedShape: PlacedShape, surroundings: Surroundings): Point[] {
  const { x, shape, stemX } = placedShape;
  const y = headY(placedShape, surroundings);
  const left = shape.heads.reduce((least, head) => Math.min(least, head.accidental.length ? head.accidentalX : 0), 0);
  return [
    { x: x + left, y },
    { x: x + shape.width, y },
    ...(stemsTo(placedShape, surroundings.side) ? [{ x: stemX, y: outerY(placedShape, surroundings) }] : []),
  ];
}

function acrossStaves(placedSpanner: PlacedSpanner, surroundings: Surroundings): PathItem[] {
  const { from, to, source, spanner } = placedSpanner;
  if (from && to && isPrinted(from.shape) && isPrinted(to.shape)) {
    const [start, end] = [endAt(from, 1, to, surroundings), endAt(to, -1, from, surroundings)];
    if (end.x > start.x && Math.abs(end.y - start.y) > STEEPEST * (end.x - start.x)) {
      const inner = surroundings.notes.filter(({ x }) => x > from.x && x < to.x);
      const corners = inner.flatMap((placedShape) => cornersOf(placedShape, surroundings));
      for (const { left, top, right, bottom } of surroundings.boxes ?? [])
        for (const x of [left, right]) corners.push({ x, y: surroundings.side === ABOVE ? top : bottom });
      return steepSlur(start, end, surroundings.side, corners, (arch) => archItems(arch, source, spanner.line));
    }
  }
  return archItems(archOf(placedSpanner, surroundings, STEEPEST_ACROSS_STAVES), source, spanner.line);
}

/** A slur between staves has no skyline. It is fitted again round the signs that it crosses, and the best fit wins. */
function withDetours(placedSpanner: PlacedSpanner, surroundings: Surroundings, signs: readonly Box[]): PathItem[] {
  const boxes: Box[] = [];
  let best: PathItem[] = [];
  for (let detours = 0, fewest = Infinity; fewest > 0 && detours <= MOST_DETOURS; detours++) {
    const curve = acrossStaves(placedSpanner, { ...surroundings, boxes });
    const collisions = boxesCrossedBy(curve, signs);
    if (collisions.length < fewest) [best, fewest] = [curve, collisions.length];
    boxes.push(...collisions);
  }
  return best;
}

/** A long slur between staves is drawn once they are set, so room is kept for its arch over the outer one's notes. */
function keepRoom(drawing: BandDrawing, { x1, x2 }: PlacedSpanner, notes: readonly PlacedShape[], side: Side): void {
  const staff = notes.reduce(
    (outer, placedShape) => further(side, outer, staffOn(placedShape, side)),
    -side * Infinity,
  );
  const xs = notes.flatMap((placedShape) => (staffOn(placedShape, side) === staff ? placedShape.x : []));
  const [left, right] = [(xs[0] ?? x1) + ARCH_ROOM, (xs.at(-1) ?? x1) - SKYLINE_STEP];
  if (x2 - x1 < PHRASE_WIDTH || left >= right) return;
  const ink = inkOf(drawing, staff);
  const y = ink.reach(side, left, right) + side * ARCH_ROOM;
  ink.reserve({ left, right, top: y, bottom: y });
}

function drawSlur(drawing: BandDrawing, placedSpanner: PlacedSpanner, notes: readonly PlacedShape[], side: Side): void {
  const { spanner, source, from, to } = placedSpanner;
  const { staves } = drawing.band;
  const [first, last] = [from ?? notes[0], to ?? notes.at(-1)];
  const staff = first ? staffOn(first, side) : placedSpanner.staff;
  const leaves = (placedShape: PlacedShape): boolean =>
    side * ((placedShape.farTip?.staff ?? staffOn(placedShape, side)) - staff) > 0;
  if ((last && staffOn(last, side) !== staff) || notes.some(leaves)) {
    keepRoom(drawing, placedSpanner, notes, side);
    drawing.crossStaff.push((yOf) =>
      withDetours(placedSpanner, { notes, side, yOf, staves }, signsAlong(drawing, placedSpanner, yOf)),
    );
    return;
  }
  const ink = inkOf(drawing, staff);
  // Between two voices, or from a grace note to its own, a slur does not go round everything else on the staff.
  const betweenVoices = first?.shape.voiceSide && first.shape.direction !== side;
  const inner = from?.shape.element.grace ? notes.length <= 2 : betweenVoices;
  const own = notes.filter((placedShape) => staffOn(placedShape, side) === staff);
  const surroundings = {
    notes: own,
    side,
    staves,
    yOf: () => 0,
    skyline: inner ? undefined : (x: number) => ink.reach(side, x, x),
  };
  for (const item of archItems(archOf(placedSpanner, surroundings, STEEPEST), source, spanner.line)) ink.add(item);
}

/**
 * Short slurs first, so that a phrase mark passes over them. Two between the same chords take a side each, and
 * two between the same single notes are one.
 */
export function drawSlurs(
  drawing: BandDrawing,
  slurs: readonly PlacedSpanner[],
  broken: readonly BrokenSlurSide[],
): void {
  let previous: { readonly placedSpanner: PlacedSpanner; readonly side: Side } | undefined;
  for (const placedSpanner of slurs.toSorted((a, b) => a.x2 - a.x1 - (b.x2 - b.x1) || a.x1 - b.x1)) {
    // Both ends fall on one note where the slur's notes were replaced by a longer one.
    if (placedSpanner.from && placedSpanner.from === placedSpanner.to) continue;
    const notes = notesUnder(placedSpanner);
    const { from, to, x1, x2 } = previous?.placedSpanner ?? {};
    const twin =
      (from ?? to) &&
      from === placedSpanner.from &&
      to === placedSpanner.to &&
      x1 === placedSpanner.x1 &&
      x2 === placedSpanner.x2;
    if (twin && notes.every(({ shape }) => shape.heads.length < 2)) continue;
    const side = twin && previous ? opposite(previous.side) : slurSide(placedSpanner, notes, broken);
    drawSlur(drawing, placedSpanner, notes, side);
    previous = { placedSpanner, side };
  }
}
