import { flagCount } from '@tutti/score';
import { hasStem, isPrinted } from '../bar/shape';
import { archItems, shareAlong, shareOfHeight, type Arch } from '../notes/curve';
import { ABOVE, BELOW, clamp, further, MIDDLE_Y, opposite, sideOf, type Side } from '../side';
import { STEP } from '../system/ink';
import { centreOf, edgeOf, headEdge, inkOf, staffOn, stemsTo, type Sheet, type Spot } from '../system/sheet';
import type { Stretch } from './stretch';

const HEAD_GAP = 0.45;
const CLEARANCE = 0.45;
const STEEPEST = 0.55;
const MOST_SAMPLES = 300;
const LEAST_WIDTH = 1;

interface Point {
  x: number;
  y: number;
}

/** How far out from the staff something must be passed at an x. */
type Obstacles = (x: number) => number;

/** The printed notes of its layers from one end to the other. */
function notesUnder({ spanner, measures, x1, x2 }: Stretch): Spot[] {
  const layers = [spanner.from.layer, spanner.to.layer];
  return measures.flatMap(({ voices }) =>
    voices.flatMap((spots) =>
      spots.filter(({ shape, x }) => x >= x1 && x <= x2 && isPrinted(shape) && layers.includes(shape.bar.layer)),
    ),
  );
}

/** On the side of the heads, and above where stems go both ways. Both halves of a broken slur go above, to agree. */
function sideOfSlur({ spanner, from, starts, stops }: Stretch, notes: readonly Spot[]): Side {
  const given = sideOf(spanner.placement);
  if (given) return given;
  const chords = notes.filter(({ shape }) => shape.heads.length > 0);
  const voiced = chords.find(({ shape }) => shape.voiceSide && !shape.element.grace);
  if (voiced) return voiced.shape.direction;
  if (from?.shape.element.grace && chords.filter(({ shape }) => !shape.element.grace).length <= 1)
    return opposite(from.shape.direction);
  const main = chords.filter(({ shape }) => !shape.element.grace);
  return starts && stops && main.length > 0 && main.every(({ shape }) => shape.direction === ABOVE) ? BELOW : ABOVE;
}

/** `way` is 1 at the left end. `marked` is the outermost ink over the note, which may be a staccato dot or a tie. */
function endAt(spot: Spot, side: Side, way: 1 | -1, other: Spot | undefined, marked: Obstacles): Point {
  const { shape, stemX, tip } = spot;
  const head = headEdge(spot, side);
  if (!stemsTo(spot, side)) {
    const x = centreOf(spot);
    return { x: x + way * 0.1, y: further(side, head + side * HEAD_GAP * shape.size, marked(x) + side * 0.35) };
  }
  const beyondTip = further(side, tip, marked(stemX));
  const members = shape.beam?.members;
  const beamInside = members && (way === 1 ? members.at(-1) : members[0])?.shape !== shape;
  const flagInside = way === 1 && !members && flagCount(shape.element) > 0;
  const parallel = !other || (stemsTo(other, side) && !other.shape.element.grace);
  if (beamInside || flagInside || parallel || side * (beyondTip - tip) > 0.3) {
    return { x: stemX + (members ? 0 : way * 0.15), y: beyondTip + side * HEAD_GAP };
  }
  // Where the other end is at a head, this one comes down beside its stem.
  const stemInside = (shape.direction === ABOVE) === (way === 1);
  const level = clamp(side * headEdge(other, side), side * head + HEAD_GAP, side * tip) * side;
  return { x: stemInside ? stemX + way * 0.4 : centreOf(spot) + way * 0.15, y: level };
}

function naturalArch(start: Point, end: Point, side: Side): Arch {
  const x2 = Math.max(end.x, start.x + LEAST_WIDTH);
  const width = x2 - start.x;
  const mostRise = STEEPEST * width + 0.6;
  return {
    x1: start.x,
    y1: further(side, start.y, end.y - side * mostRise),
    x2,
    y2: further(side, end.y, start.y - side * mostRise),
    side,
    height: Math.min(2.2, 0.3 * Math.sqrt(width) + 0.012 * width),
    inset: clamp(0.3 - 0.004 * width, 0.17, 0.28),
  };
}

/** Arches the slur higher to pass what lies under it, and lifts its ends for whatever that does not clear. */
function clearing(arch: Arch, obstacles: Obstacles, from: number, to: number): Arch {
  const { x1, x2, side, inset } = arch;
  const count = Math.min(MOST_SAMPLES, Math.ceil((1.3 * (x2 - x1)) / STEP));
  const samples: { along: number; share: number; need: number }[] = [];
  for (let index = 1; index < count; index++) {
    const along = shareAlong(inset, index / count);
    const x = x1 + along * (x2 - x1);
    const clearance = CLEARANCE * Math.min(1, 0.4 + Math.min(x - x1, x2 - x) / 4);
    const need = side * (obstacles(x) - arch.y1 - along * (arch.y2 - arch.y1)) + clearance;
    if (x > from && x < to && need > 0) samples.push({ along, share: shareOfHeight(index / count), need });
  }
  const tallest = Math.min(arch.height * 1.5 + 0.35, 3.4);
  const height = samples.reduce(
    (most, { share, need }) => Math.max(most, Math.min(tallest, need / share)),
    arch.height,
  );
  let [left, right] = [0, 0];
  const lackOf = ({ along, share, need }: (typeof samples)[number]): number =>
    need - share * height - (1 - along) * left - along * right;
  for (let round = 0; round < 12 && samples.length > 0; round++) {
    const worst = samples.reduce((a, b) => (lackOf(b) > lackOf(a) ? b : a));
    const [lack, { along }] = [lackOf(worst), worst];
    if (lack < 0.02) break;
    const norm = (1 - along) ** 2 + along ** 2;
    left += (lack * (1 - along)) / norm;
    right += (lack * along) / norm;
  }
  return { ...arch, height, y1: arch.y1 + side * left, y2: arch.y2 + side * right };
}

/** Passes only these notes, whose y are moved by `yOf` their staff. */
function noteObstacles(notes: readonly Spot[], side: Side, yOf: (staff: number) => number): Obstacles {
  return (x) =>
    notes.reduce((y, spot) => {
      const overStem = hasStem(spot.shape) && Math.abs(x - spot.stemX) < STEP;
      if (!overStem && (x < spot.x || x > spot.x + spot.shape.width)) return y;
      return further(side, y, yOf(staffOn(spot, side)) + (overStem ? edgeOf(spot, side) : headEdge(spot, side)));
    }, -side * Infinity);
}

function archOf(
  stretch: Stretch,
  notes: readonly Spot[],
  side: Side,
  obstacles: Obstacles,
  yOf: (staff: number) => number,
  marked: Obstacles,
): Arch {
  const { from, to, starts, stops } = stretch;
  const anchored = (spot: Spot | undefined, way: 1 | -1, other: Spot | undefined): Point | undefined => {
    if (!spot || !isPrinted(spot.shape)) return undefined;
    const sameStaff = other && staffOn(other, side) === staffOn(spot, side);
    const { x, y } = endAt(spot, side, way, sameStaff ? other : undefined, marked);
    return { x, y: y + yOf(staffOn(spot, side)) };
  };
  const loose = (x: number, nearest: Spot | undefined, broken: boolean): Point => {
    const edge = nearest ? edgeOf(nearest, side) + side * (broken ? 1 : HEAD_GAP) : MIDDLE_Y;
    return {
      x,
      y:
        further(side, edge, MIDDLE_Y + side * (broken ? 2.6 : 0)) +
        yOf(nearest ? staffOn(nearest, side) : stretch.staff),
    };
  };
  const end = anchored(to, -1, from) ?? loose(stretch.x2, notes.at(-1), !stops);
  const start =
    anchored(from, 1, to) ?? loose(starts ? stretch.x1 : Math.min(stretch.x1, end.x - 2.5), notes[0], !starts);
  const clearFrom = from ? Math.max(start.x, from.x + from.shape.width) + STEP : start.x;
  const clearTo = to ? Math.min(end.x, to.x) - STEP : end.x;
  return clearing(naturalArch(start, end, side), obstacles, clearFrom, clearTo);
}

function drawSlur(sheet: Sheet, stretch: Stretch): void {
  const { spanner, source } = stretch;
  const notes = notesUnder(stretch);
  const side = sideOfSlur(stretch, notes);
  const ends = [stretch.from ?? notes[0], stretch.to ?? notes.at(-1)].flatMap((spot) =>
    spot ? staffOn(spot, side) : [],
  );
  const staff = ends[0] ?? stretch.staff;
  const nothing: Obstacles = () => -side * Infinity;
  const crosses = ends.some((each) => each !== staff) || notes.some((spot) => side * (staffOn(spot, side) - staff) > 0);
  if (crosses) {
    sheet.links.push((yOf) =>
      archItems(archOf(stretch, notes, side, noteObstacles(notes, side, yOf), yOf, nothing), source, spanner.line),
    );
    return;
  }
  const ink = inkOf(sheet, staff);
  const level = (): number => 0;
  // Between two voices a slur passes its own notes only, and not the whole of the other voice.
  const inner =
    notes.some(({ shape }) => shape.voiceSide && shape.direction !== side) || stretch.from?.shape.element.grace;
  const skyline: Obstacles = (x) => ink.reach(side, x, x);
  const own = notes.filter((spot) => staffOn(spot, side) === staff);
  const arch =
    inner && (own.length <= 2 || !stretch.from?.shape.element.grace)
      ? archOf(stretch, own, side, noteObstacles(own, side, level), level, nothing)
      : archOf(stretch, own, side, skyline, level, skyline);
  for (const item of archItems(arch, source, spanner.line)) ink.add(item);
}

/** Short slurs first, so that a phrase mark passes over them. */
export function drawSlurs(sheet: Sheet, slurs: readonly Stretch[]): void {
  for (const stretch of slurs.toSorted((a, b) => a.x2 - a.x1 - (b.x2 - b.x1))) drawSlur(sheet, stretch);
}
