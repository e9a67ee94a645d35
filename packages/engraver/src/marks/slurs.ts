import { flagCount } from '@tutti/score';
import { isMainNote, leaningOfSlur } from '../bar/leanings';
import { isPrinted } from '../bar/shape';
import type { PathItem } from '../display/item';
import type { Box } from '../font/glyphs';
import { archItems, type Arch } from '../notes/curve';
import { ABOVE, clamp, further, MIDDLE_Y, opposite, sideOf, type Side } from '../side';
import { STEP } from '../system/ink';
import { centreOf, headEdge, inkOf, staffOn, stemsTo, type Sheet, type Spot } from '../system/sheet';
import type { SlurSide } from './broken-slurs';
import { clearing, naturalArch, type Obstacles, type Point } from './slur-fit';
import { steepSlur, tallestOver } from './steep-slur';
import { nameOfSpanner, type Stretch } from './stretch';
import { signsAlong, struckBy } from './struck';

const HEAD_GAP = 0.45;
const MARK_GAP = 0.35;
const STEEPEST = 0.6;
const STEEPEST_ACROSS_STAVES = 1.7;
/** An end at a line break lies this far outside the staff, but a short half cannot climb more steeply than this. */
const BROKEN_HEIGHT = 0.6;
const BROKEN_SLOPE = 0.2;
const LEAST_HALF = 2.8;
const MOST_DETOURS = 3;
const ARCH_ROOM = 2.5;
/** A longer slur is a phrase mark. */
export const PHRASE_WIDTH = 16;

/** What a slur has to go by. */
interface Terrain {
  readonly notes: readonly Spot[];
  readonly side: Side;
  /** The top of each staff. All are at 0 for a slur that stays on one. */
  readonly yOf: (staff: number) => number;
  /** All ink on its side. Without it, the slur passes only its own notes. */
  readonly skyline?: Obstacles;
  /** What else a slur between staves has to pass. */
  readonly boxes?: readonly Box[];
}

/** The printed notes of its layers from one end to the other. */
function notesUnder({ spanner: { from, to }, measures, x1, x2 }: Stretch): Spot[] {
  const notes: Spot[] = [];
  for (const { voices } of measures) {
    for (const spots of voices) {
      const layer = spots[0]?.shape.bar.layer;
      if (layer !== from.layer && layer !== to.layer) continue;
      for (const spot of spots) if (spot.x >= x1 && spot.x <= x2 && isPrinted(spot.shape)) notes.push(spot);
    }
  }
  return notes;
}

/** On the side of the heads, and above where stems go both ways. The halves of a broken slur go as the whole would. */
function sideOfSlur(stretch: Stretch, notes: readonly Spot[], broken: readonly SlurSide[]): Side {
  const { spanner, from, starts, stops } = stretch;
  const whole = starts && stops ? undefined : broken.find(({ name }) => name === nameOfSpanner(spanner));
  const given = sideOf(spanner.placement) ?? whole?.side;
  if (given) return given;
  const main = notes.map(({ shape }) => shape).filter(isMainNote);
  const leaning = leaningOfSlur(spanner, main);
  if (!leaning?.firm && from?.shape.element.grace && main.length <= 1) return opposite(from.shape.direction);
  return leaning?.side ?? ABOVE;
}

const headY = (spot: Spot, { side, yOf }: Terrain): number => yOf(staffOn(spot, side)) + headEdge(spot, side);

function outerY(spot: Spot, terrain: Terrain): number {
  if (!stemsTo(spot, terrain.side)) return headY(spot, terrain);
  return spot.farTip ? terrain.yOf(spot.farTip.staff) + spot.farTip.y : terrain.yOf(spot.shape.staff) + spot.tip;
}

/** `way` is 1 at the left end. It lies outside any staccato dot or tie that the note has. */
function endAt(spot: Spot, way: 1 | -1, other: Spot | undefined, terrain: Terrain): Point {
  const { side, skyline } = terrain;
  const { shape, stemX } = spot;
  const head = headY(spot, terrain);
  if (!stemsTo(spot, side)) {
    const [x, y] = [centreOf(spot), head + side * HEAD_GAP * shape.size];
    return { x: x + way * 0.1, y: skyline ? further(side, y, skyline(x) + side * MARK_GAP) : y };
  }
  const tip = outerY(spot, terrain);
  const beyondTip = further(side, tip, skyline?.(stemX) ?? tip);
  const members = shape.beam?.members;
  const beamInside = members && (way === 1 ? members.at(-1) : members[0])?.shape !== shape;
  const flagInside = way === 1 && !members && flagCount(shape.element) > 0;
  const parallel = !other || (stemsTo(other, side) && !other.shape.element.grace);
  const beamed =
    members && !spot.farTip && !shape.element.grace && staffOn(spot, side) === (other && staffOn(other, side));
  const fromGrace = way === -1 && other?.shape.element.grace && !shape.element.grace;
  if (parallel || (!fromGrace && (beamInside || beamed || flagInside || side * (beyondTip - tip) > MARK_GAP))) {
    return { x: stemX + (members ? 0 : way * 0.15), y: beyondTip + side * HEAD_GAP };
  }
  // Where the other end is at a head, this one comes down beside its stem.
  const stemInside = (shape.direction === ABOVE) === (way === 1);
  const y = side * clamp(side * headY(other, terrain), side * head + HEAD_GAP, side * tip + HEAD_GAP);
  return { x: stemInside ? stemX + way * 0.4 : centreOf(spot) + way * 0.15, y };
}

/** An end with no note: at a line break, or at a moment of silence. */
function looseEnd(x: number, nearest: Spot | undefined, staff: number, terrain: Terrain): Point {
  const { side, yOf } = terrain;
  const outside = yOf(nearest ? staffOn(nearest, side) : staff) + MIDDLE_Y + side * (MIDDLE_Y + BROKEN_HEIGHT);
  if (!nearest) return { x, y: outside };
  const edge = side * outerY(nearest, terrain) + 2 * HEAD_GAP;
  return { x, y: side * clamp(side * outside, edge, edge + BROKEN_SLOPE * Math.abs(x - nearest.x)) };
}

/** The outer edge of the terrain's boxes at an x. */
const boxEdge = ({ boxes = [], side }: Terrain, x: number): number =>
  boxes.reduce(
    (y, box) =>
      x < box.left - STEP / 2 || x > box.right + STEP / 2 ? y : further(side, y, side === ABOVE ? box.top : box.bottom),
    -side * Infinity,
  );

const pastBoxes = ({ x, y }: Point, terrain: Terrain): Point => ({
  x,
  y: further(terrain.side, y, boxEdge(terrain, x) + terrain.side * MARK_GAP),
});

function noteObstacles(terrain: Terrain): Obstacles {
  const { notes, side } = terrain;
  return (x) =>
    notes.reduce(
      (y, spot, index) => {
        const { shape, stemX } = spot;
        const next = notes[index + 1];
        const beamEnd = shape.beam && next?.shape.beam === shape.beam ? next.stemX : stemX;
        if (stemsTo(spot, side) && x > stemX - STEP && x < beamEnd + STEP)
          return further(side, y, outerY(spot, terrain));
        return x < spot.x || x > spot.x + shape.width ? y : further(side, y, headY(spot, terrain));
      },
      boxEdge(terrain, x),
    );
}

function archOf({ from, to, x1, x2, starts, staff }: Stretch, terrain: Terrain, steepest: number): Arch {
  const { notes, side, skyline } = terrain;
  const [first, last] = [from, to].map((spot) => (spot && isPrinted(spot.shape) ? spot : undefined));
  const end = last ? endAt(last, -1, first, terrain) : looseEnd(x2, notes.at(-1), staff, terrain);
  const looseX = starts ? x1 : Math.min(x1, end.x - LEAST_HALF);
  const start = first ? endAt(first, 1, last, terrain) : looseEnd(looseX, notes[0], staff, terrain);
  const clearFrom = first ? Math.max(start.x, first.x + first.shape.width) + STEP : x1;
  const clearTo = last ? Math.min(end.x, last.x) - STEP : end.x;
  const arch = naturalArch(pastBoxes(start, terrain), pastBoxes(end, terrain), side, steepest);
  return clearing(
    arch,
    skyline ?? noteObstacles(terrain),
    clearFrom,
    clearTo,
    terrain.boxes?.length ? tallestOver(end.x - start.x) : undefined,
  );
}

/** The corners of a note's ink on the slur's side. */
function cornersOf(spot: Spot, terrain: Terrain): Point[] {
  const { x, shape, stemX } = spot;
  const y = headY(spot, terrain);
  const left = shape.heads.reduce((least, head) => Math.min(least, head.accidental.length ? head.accidentalX : 0), 0);
  return [
    { x: x + left, y },
    { x: x + shape.width, y },
    ...(stemsTo(spot, terrain.side) ? [{ x: stemX, y: outerY(spot, terrain) }] : []),
  ];
}

function acrossStaves(stretch: Stretch, terrain: Terrain): PathItem[] {
  const { from, to, source, spanner } = stretch;
  if (from && to && isPrinted(from.shape) && isPrinted(to.shape)) {
    const [start, end] = [endAt(from, 1, to, terrain), endAt(to, -1, from, terrain)];
    if (end.x > start.x && Math.abs(end.y - start.y) > STEEPEST * (end.x - start.x)) {
      const inner = terrain.notes.filter(({ x }) => x > from.x && x < to.x);
      const corners = inner.flatMap((spot) => cornersOf(spot, terrain));
      for (const { left, top, right, bottom } of terrain.boxes ?? [])
        for (const x of [left, right]) corners.push({ x, y: terrain.side === ABOVE ? top : bottom });
      return steepSlur(start, end, terrain.side, corners, (arch) => archItems(arch, source, spanner.line));
    }
  }
  return archItems(archOf(stretch, terrain, STEEPEST_ACROSS_STAVES), source, spanner.line);
}

/** A slur between staves has no skyline to go by. It goes round whatever it is found to strike, if it then strikes less. */
function withDetours(stretch: Stretch, terrain: Terrain, signs: readonly Box[]): PathItem[] {
  const boxes: Box[] = [];
  let best: PathItem[] = [];
  for (let detours = 0, fewest = Infinity; fewest > 0 && detours <= MOST_DETOURS; detours++) {
    const curve = acrossStaves(stretch, { ...terrain, boxes });
    const struck = struckBy(curve, signs);
    if (struck.length < fewest) [best, fewest] = [curve, struck.length];
    boxes.push(...struck);
  }
  return best;
}

/** A long slur between staves is drawn once they are set, so room is kept for its arch over the outer one's notes. */
function keepRoom(sheet: Sheet, { x1, x2 }: Stretch, notes: readonly Spot[], side: Side): void {
  const staff = notes.reduce((outer, spot) => further(side, outer, staffOn(spot, side)), -side * Infinity);
  const xs = notes.flatMap((spot) => (staffOn(spot, side) === staff ? spot.x : []));
  const [left, right] = [(xs[0] ?? x1) + ARCH_ROOM, (xs.at(-1) ?? x1) - STEP];
  if (x2 - x1 < PHRASE_WIDTH || left >= right) return;
  const ink = inkOf(sheet, staff);
  const y = ink.reach(side, left, right) + side * ARCH_ROOM;
  ink.reserve({ left, right, top: y, bottom: y });
}

function drawSlur(sheet: Sheet, stretch: Stretch, notes: readonly Spot[], side: Side): void {
  const { spanner, source, from, to } = stretch;
  const [first, last] = [from ?? notes[0], to ?? notes.at(-1)];
  const staff = first ? staffOn(first, side) : stretch.staff;
  const leaves = (spot: Spot): boolean => side * ((spot.farTip?.staff ?? staffOn(spot, side)) - staff) > 0;
  if ((last && staffOn(last, side) !== staff) || notes.some(leaves)) {
    keepRoom(sheet, stretch, notes, side);
    sheet.links.push((yOf) => withDetours(stretch, { notes, side, yOf }, signsAlong(sheet, stretch, yOf)));
    return;
  }
  const ink = inkOf(sheet, staff);
  // Between two voices, or from a grace note to its own, a slur does not go round everything else on the staff.
  const betweenVoices = first?.shape.voiceSide && first.shape.direction !== side;
  const inner = from?.shape.element.grace ? notes.length <= 2 : betweenVoices;
  const own = notes.filter((spot) => staffOn(spot, side) === staff);
  const terrain = { notes: own, side, yOf: () => 0, skyline: inner ? undefined : (x: number) => ink.reach(side, x, x) };
  for (const item of archItems(archOf(stretch, terrain, STEEPEST), source, spanner.line)) ink.add(item);
}

/**
 * Short slurs first, so that a phrase mark passes over them. Two between the same chords take a side each, and
 * two between the same single notes are one.
 */
export function drawSlurs(sheet: Sheet, slurs: readonly Stretch[], broken: readonly SlurSide[]): void {
  let previous: { readonly stretch: Stretch; readonly side: Side } | undefined;
  for (const stretch of slurs.toSorted((a, b) => a.x2 - a.x1 - (b.x2 - b.x1) || a.x1 - b.x1)) {
    // Such is a slur whose notes were replaced by one long note.
    if (stretch.from && stretch.from === stretch.to) continue;
    const notes = notesUnder(stretch);
    const { from, to, x1, x2 } = previous?.stretch ?? {};
    const twin = (from ?? to) && from === stretch.from && to === stretch.to && x1 === stretch.x1 && x2 === stretch.x2;
    if (twin && notes.every(({ shape }) => shape.heads.length < 2)) continue;
    const side = twin && previous ? opposite(previous.side) : sideOfSlur(stretch, notes, broken);
    drawSlur(sheet, stretch, notes, side);
    previous = { stretch, side };
  }
}
