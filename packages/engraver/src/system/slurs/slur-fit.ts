import { clamp, further, type Side } from '../../metrics/side';
import { shareAlong, shareOfHeight, type Arch } from '../notes/curve';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** An arch, and what its shape costs: see `STRIKE_COSTS` for the unit. */
interface Fit {
  readonly arch: Arch;
  readonly cost: number;
}

/** Between a slur and the ink under its middle. */
const CLEARANCE = 0.42;
/** Of a slur between notes that are pressed together. */
const LEAST_WIDTH = 1;
/** How often its ends are lifted for the worst corner under it. */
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
/** The slope of an upright slur's chord. */
const STEEPEST = 0.6;
/** The height of a slur whose ends stay at their notes, at the most: as a share of its length, and in spaces. */
const ROUNDEST = { share: 0.3, most: 5 };
/** For each space that an end is lifted, its square, each space of height over the natural, and of ink left outside. */
const COSTS = {
  lift: 0.6,
  liftSquared: 0.35,
  height: 0.8,
  outside: 8,
  pinned: 0.7,
  perSlope: 0.3,
  stunted: 6,
  bulge: 25,
};
/** A slur higher than this share of its length bulges. */
const SHALLOW = 0.19;
/** Too little to be seen. */
const NEGLIGIBLE_LIFT = 0.02;

/** The slur between two points with nothing in its way. The end nearer the notes rises until it is not too steep. */
function naturalArch(start: Point, end: Point, side: Side): Arch {
  const x2 = Math.max(end.x, start.x + LEAST_WIDTH);
  const width = x2 - start.x;
  const mostRise = STEEPEST * width + FREE_RISE;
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

/** The parameter at which an arch is this share along its width. */
function parameterAt(inset: number, along: number): number {
  let t = along;
  for (let round = 0; round < 3; round++) t += along - shareAlong(inset, t);
  return t;
}

function samplesOf({ x1, y1, x2, y2, side, inset }: Arch, corners: readonly Point[]): Sample[] {
  const samples: Sample[] = [];
  for (const { x, y } of corners) {
    if (x <= x1 || x >= x2) continue;
    const along = (x - x1) / (x2 - x1);
    const clearance = CLEARANCE * Math.min(1, END_CLEARANCE.share + Math.min(x - x1, x2 - x) / END_CLEARANCE.fullAfter);
    const need = side * (y - y1 - along * (y2 - y1)) + clearance;
    if (need > 0) samples.push({ along, share: shareOfHeight(parameterAt(inset, along)), need });
  }
  return samples;
}

const costOfLift = (lift: number): number => COSTS.lift * lift + COSTS.liftSquared * lift * lift;

/** An upright slur. It arches a little higher to pass `corners`, and lifts its ends for whatever that does not clear. */
export function liftedFit(start: Point, end: Point, side: Side, corners: readonly Point[]): Fit {
  const arch = naturalArch(start, end, side);
  const tallest = Math.min(arch.height * RAISED_HEIGHT.factor + RAISED_HEIGHT.extra, RAISED_HEIGHT.most);
  const samples = samplesOf(arch, corners);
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
  const [y1, y2] = [arch.y1 + side * left, arch.y2 + side * right];
  const lifts = costOfLift(Math.abs(y1 - start.y)) + costOfLift(Math.abs(y2 - end.y));
  const stunted = COSTS.stunted * (arch.x2 - end.x);
  return { arch: { ...arch, height, y1, y2 }, cost: lifts + stunted + COSTS.height * (height - arch.height) };
}

/** A slur whose ends stay where they are, however steep that makes it. It bows out square to its chord round `corners`. */
export function pinnedFit(start: Point, end: Point, side: Side, corners: readonly Point[]): Fit {
  const [dx, dy] = [Math.max(end.x - start.x, LEAST_WIDTH / 2), end.y - start.y];
  const length = Math.hypot(dx, dy);
  const level = naturalArch({ x: 0, y: 0 }, { x: length, y: 0 }, side);
  const samples = samplesOf(
    level,
    corners.map(({ x, y }) => ({
      // What lies past an end, along the chord, would still be left outside.
      x: clamp(((x - start.x) * dx + (y - start.y) * dy) / length, NEGLIGIBLE_LIFT, length - NEGLIGIBLE_LIFT),
      y: ((y - start.y) * dx - (x - start.x) * dy) / length,
    })),
  );
  const tallest = Math.min(ROUNDEST.share * length, ROUNDEST.most);
  let height = level.height;
  for (const { share, need } of samples) height = Math.max(height, Math.min(tallest, need / Math.max(share, SHOULDER)));
  const outside = samples.reduce((most, { share, need }) => Math.max(most, need - CLEARANCE - share * height), 0);
  return {
    arch: { ...level, x1: start.x, y1: start.y, x2: start.x + dx, y2: end.y, height, turned: true },
    cost:
      COSTS.pinned +
      COSTS.perSlope * Math.min(Math.abs(dy) / dx, 1 / STEEPEST) +
      COSTS.stunted * Math.max(0, 2 * LEAST_WIDTH - length) +
      COSTS.height * (height - level.height) +
      COSTS.bulge * Math.max(0, height / length - SHALLOW) +
      COSTS.outside * outside,
  };
}
