import { isPrinted } from '../../cell/shape';
import { ABOVE, type Side } from '../../metrics/side';
import type { PlacedShape } from '../band/drawing';
import type { PlacedSpanner } from '../band/placed-spanner';
import type { Arch } from '../notes/curve';
import { costOfStrikes, struckBy, type Obstacle } from '../notes/obstacles';
import { endsAt, looseEnds, type EndSetting, type SlurEnd } from './slur-ends';
import { liftedFit, pinnedFit, type Point } from './slur-fit';

interface ScoredSlur {
  readonly arch: Arch;
  readonly cost: number;
}

/** The length of the part of a slur after a line break. */
const LEAST_HALF = 2.8;
/** No other candidate is tried once one costs less than this, as the first does for most slurs. */
const GOOD_ENOUGH = 1;
/** How often a candidate is fitted again round what it ran into. */
const MOST_DETOURS = 2;
/** Ink this near an end, along the line, is that end's business and does not shape the arch. */
const END_ZONE = 0.3;

/** From a note's x to the end of a slur on it, at the most. */
const NOTE_WIDTH = 1.5;

/** The notes that a slur belongs to, and all ink around it. */
export interface SlurSetting extends EndSetting {
  readonly notes: readonly PlacedShape[];
}

/** Whether a slur must pass outside an obstacle: the ink of its own notes, and the shorter slurs of their layers. */
function belongsTo({ notes }: SlurSetting, { item: { source }, left, right }: Obstacle): boolean {
  if (source?.kind === 'spanner') {
    const [first, last] = [notes[0], notes.at(-1)];
    return first?.shape.bar.layer === source.layer && left >= first.x && right <= (last?.x ?? 0) + NOTE_WIDTH;
  }
  if (!source || !('element' in source)) return false;
  return notes.some(({ shape }) => shape.element.id === source.element && shape.bar.layer === source.bar.layer);
}

/** The outer corners of obstacles between two ends. */
function cornersOf(obstacles: readonly Obstacle[], start: Point, end: Point, side: Side): Point[] {
  const corners: Point[] = [];
  const [from, to] = [start.x + END_ZONE, end.x - END_ZONE];
  for (const { boxes } of obstacles) {
    for (const { left, top, right, bottom } of boxes) {
      const y = side === ABOVE ? top : bottom;
      if (left > from && left < to) corners.push({ x: left, y });
      if (right > from && right < to) corners.push({ x: right, y });
    }
  }
  return corners;
}

function pairsOfEnds({ from, to, x1, x2, starts, staff }: PlacedSpanner, setting: SlurSetting): [SlurEnd, SlurEnd][] {
  const { notes } = setting;
  const [first, last] = [from, to].map((each) => (each && isPrinted(each.shape) ? each : undefined));
  const ends = last
    ? endsAt(last, -1, first, setting)
    : looseEnds(
        x2,
        notes.toSorted((a, b) => b.x - a.x),
        staff,
        setting,
      );
  const looseX = starts ? x1 : Math.min(x1, (ends[0]?.x ?? x2) - LEAST_HALF);
  const beginnings = first ? endsAt(first, 1, last, setting) : looseEnds(looseX, notes, staff, setting);
  return beginnings
    .flatMap((start) => ends.map((end): [SlurEnd, SlurEnd] => [start, end]))
    .sort(([a, b], [c, d]) => a.cost + b.cost - c.cost - d.cost);
}

/**
 * The best slur on one side. Each pair of ends is fitted over the slur's own notes in two ways, and again round whatever
 * that strikes. A candidate costs what its ends, its shape and its strikes do.
 */
export function bestSlur(slur: PlacedSpanner, setting: SlurSetting): ScoredSlur {
  const { side, obstacles } = setting;
  const own = obstacles.filter((each) => belongsTo(setting, each));
  let best: ScoredSlur | undefined;
  for (const [start, end] of pairsOfEnds(slur, setting)) {
    for (const fit of [liftedFit, pinnedFit]) {
      const passed = [...own];
      for (let detours = 0; detours <= MOST_DETOURS; detours++) {
        if (best && best.cost < start.cost + end.cost + GOOD_ENOUGH) return best;
        const { arch, cost: shape } = fit(start, end, side, cornersOf(passed, start, end, side));
        const unstruck = start.cost + end.cost + shape;
        if (best && unstruck >= best.cost) break;
        const struck = struckBy(arch, obstacles);
        const cost = unstruck + costOfStrikes(struck);
        if (!best || cost < best.cost) best = { arch, cost };
        const more = struck.filter((each) => !passed.includes(each));
        if (more.length === 0) break;
        passed.push(...more);
      }
    }
  }
  return best as ScoredSlur;
}
