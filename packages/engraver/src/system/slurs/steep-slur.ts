import type { PathItem } from '../../display/item';
import { further, type Side } from '../../metrics/side';
import { SKYLINE_STEP } from '../band/ink';
import type { Arch } from '../notes/curve';
import { archOverObstacles, naturalArch, type Point } from './slur-fit';

/** Its height as a share of its length, at the most. */
const ROUNDEST = 0.26;
/** And its height at the most, however long it is. */
const TALLEST = 4;

export const tallestOver = (length: number): number => Math.min(TALLEST, ROUNDEST * length);

/**
 * A slur that climbs from one staff to another. It is fitted lying level and then turned into place, so that it bows
 * sideways round the `corners` in its way and still reaches both its notes.
 */
export function steepSlur(
  start: Point,
  end: Point,
  side: Side,
  corners: readonly Point[],
  draw: (arch: Arch) => PathItem[],
): PathItem[] {
  const length = Math.hypot(end.x - start.x, end.y - start.y);
  const [cos, sin] = [(end.x - start.x) / length, (end.y - start.y) / length];
  const level = corners.map(({ x, y }) => ({
    x: (x - start.x) * cos + (y - start.y) * sin,
    y: (y - start.y) * cos - (x - start.x) * sin,
  }));
  const obstacles = (at: number): number =>
    level.reduce(
      (most, { x, y }) => (Math.abs(x - at) < SKYLINE_STEP ? further(side, most, y) : most),
      -side * Infinity,
    );
  const natural = naturalArch({ x: 0, y: 0 }, { x: length, y: 0 }, side, 0);
  const arch = archOverObstacles(natural, obstacles, 0, length, tallestOver(length));
  const turn = (value: number, at: number, points: readonly number[]): number =>
    at % 2 === 0
      ? start.x + value * cos - (points[at + 1] ?? 0) * sin
      : start.y + (points[at - 1] ?? 0) * sin + value * cos;
  return draw(arch).map((item) => ({ ...item, points: item.points.map(turn) }));
}
