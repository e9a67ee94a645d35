import { clamp, further, type Side } from '../../metrics/side';
import { SKYLINE_STEP } from '../band/ink';
import { shareAlong, shareOfHeight, type Arch } from '../notes/curve';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The outermost y that must be passed at an x. */
export type Obstacles = (x: number) => number;

/** Between a slur and the ink under its middle. */
const CLEARANCE = 0.42;
/** Of a slur between notes that are pressed together. */
const LEAST_WIDTH = 1;
/** The points at which one slur is tested against the ink under it. */
const MOST_SAMPLES = 300;
/** How often its ends are lifted for the worst of those. */
const MOST_ROUNDS = 12;
/** Near its ends a higher arch gains little, so what lies under less than this share of its height lifts the end. */
const SHOULDER = 0.45;
/** The rise that even the shortest slur may have. */
const FREE_RISE = 0.6;
/** A slur's height grows mostly with the square root of its width, so that long ones are flatter. */
const HEIGHT = { perRoot: 0.29, perWidth: 0.008, most: 2.1 };
/** See `Arch`. The wider a slur, the steeper its ends. */
const INSET = { base: 0.3, perWidth: 0.004, least: 0.14, most: 0.28 };
/** How far past its natural height a slur arches over obstacles, before its ends are lifted instead. */
const RAISED_HEIGHT = { factor: 1.4, extra: 0.3, most: 3.2 };
/** At its ends it keeps only this share of `CLEARANCE`, and gains 1/`fullAfter` of it with each space inwards. */
const END_CLEARANCE = { share: 0.4, fullAfter: 4 };
/** More than one, since samples lie further apart at the middle of the curve. */
const SAMPLES_PER_STEP = 1.3;
/** Too little to be seen. */
const NEGLIGIBLE_LIFT = 0.02;

/** The slur between two points with nothing in its way. The end nearer the notes rises until it is no steeper than `steepest`. */
export function naturalArch(start: Point, end: Point, side: Side, steepest: number): Arch {
  const x2 = Math.max(end.x, start.x + LEAST_WIDTH);
  const width = x2 - start.x;
  const mostRise = steepest * width + FREE_RISE;
  return {
    x1: start.x,
    y1: further(side, start.y, end.y - side * mostRise),
    x2,
    y2: further(side, end.y, start.y - side * mostRise),
    side,
    height: Math.min(HEIGHT.most, HEIGHT.perRoot * Math.sqrt(width) + HEIGHT.perWidth * width),
    inset: clamp(INSET.base - INSET.perWidth * width, INSET.least, INSET.most),
  };
}

interface Sample {
  readonly along: number;
  readonly share: number;
  /** How far out from its chord the slur must be here. */
  readonly need: number;
}

function samplesOf({ x1, y1, x2, y2, side, inset }: Arch, obstacles: Obstacles, from: number, to: number): Sample[] {
  const count = Math.min(MOST_SAMPLES, Math.ceil((SAMPLES_PER_STEP * (x2 - x1)) / SKYLINE_STEP));
  const samples: Sample[] = [];
  for (let index = 1; index < count; index++) {
    const along = shareAlong(inset, index / count);
    const x = x1 + along * (x2 - x1);
    if (x <= from || x >= to) continue;
    const clearance = CLEARANCE * Math.min(1, END_CLEARANCE.share + Math.min(x - x1, x2 - x) / END_CLEARANCE.fullAfter);
    const need = side * (obstacles(x) - y1 - along * (y2 - y1)) + clearance;
    if (need > 0) samples.push({ along, share: shareOfHeight(index / count), need });
  }
  return samples;
}

/** Arches a slur higher to pass what lies under it between two x, and lifts its ends for whatever that does not clear. */
export function archOverObstacles(
  arch: Arch,
  obstacles: Obstacles,
  from: number,
  to: number,
  tallest = Math.min(arch.height * RAISED_HEIGHT.factor + RAISED_HEIGHT.extra, RAISED_HEIGHT.most),
): Arch {
  const samples = samplesOf(arch, obstacles, from, to);
  let height = arch.height;
  for (const { share, need } of samples) height = Math.max(height, Math.min(tallest, need / Math.max(share, SHOULDER)));
  let left = 0;
  let right = 0;
  const lackOf = ({ along, share, need }: Sample): number => need - share * height - (1 - along) * left - along * right;
  for (let round = 0; round < MOST_ROUNDS && samples.length > 0; round++) {
    const worst = samples.reduce((a, b) => (lackOf(b) > lackOf(a) ? b : a));
    const { along } = worst;
    const lift = lackOf(worst) / ((1 - along) ** 2 + along ** 2);
    if (lift < NEGLIGIBLE_LIFT) break;
    left += lift * (1 - along);
    right += lift * along;
  }
  return { ...arch, height, y1: arch.y1 + arch.side * left, y2: arch.y2 + arch.side * right };
}
