import { clamp, further, type Side } from '../../metrics/side';
import { SKYLINE_STEP } from '../band/ink';
import { shareAlong, shareOfHeight, type Arch } from '../notes/curve';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The outermost y that must be passed at an x. */
export type Obstacles = (x: number) => number;

const CLEARANCE = 0.42;
const LEAST_WIDTH = 1;
const MOST_SAMPLES = 300;
const MOST_ROUNDS = 12;
/** Near its ends a higher arch gains little, so what lies under less than this share of its height lifts the end. */
const SHOULDER = 0.45;

/** The slur between two points with nothing in its way. The end nearer the notes rises until it is no steeper than `steepest`. */
export function naturalArch(start: Point, end: Point, side: Side, steepest: number): Arch {
  const x2 = Math.max(end.x, start.x + LEAST_WIDTH);
  const width = x2 - start.x;
  const mostRise = steepest * width + 0.6;
  return {
    x1: start.x,
    y1: further(side, start.y, end.y - side * mostRise),
    x2,
    y2: further(side, end.y, start.y - side * mostRise),
    side,
    height: Math.min(2.1, 0.29 * Math.sqrt(width) + 0.008 * width),
    inset: clamp(0.3 - 0.004 * width, 0.14, 0.28),
  };
}

interface Sample {
  readonly along: number;
  readonly share: number;
  /** How far out from its chord the slur must be here. */
  readonly need: number;
}

function samplesOf({ x1, y1, x2, y2, side, inset }: Arch, obstacles: Obstacles, from: number, to: number): Sample[] {
  const count = Math.min(MOST_SAMPLES, Math.ceil((1.3 * (x2 - x1)) / SKYLINE_STEP));
  const samples: Sample[] = [];
  for (let index = 1; index < count; index++) {
    const along = shareAlong(inset, index / count);
    const x = x1 + along * (x2 - x1);
    if (x <= from || x >= to) continue;
    const clearance = CLEARANCE * Math.min(1, 0.4 + Math.min(x - x1, x2 - x) / 4);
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
  tallest = Math.min(arch.height * 1.4 + 0.3, 3.2),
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
    if (lift < 0.02) break;
    left += lift * (1 - along);
    right += lift * along;
  }
  return { ...arch, height, y1: arch.y1 + arch.side * left, y2: arch.y2 + arch.side * right };
}
