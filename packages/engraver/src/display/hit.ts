import { boxOf, outlineOf } from './box';
import type { DisplayItem } from './item';

/** Counts against lines and paths, so that a click on a head takes the head and not its stem. */
const THIN_ITEM_HANDICAP = 0.1;

function distanceToSegment(x: number, y: number, [x1 = 0, y1 = 0, x2 = 0, y2 = 0]: readonly number[]): number {
  const [dx, dy] = [x2 - x1, y2 - y1];
  const t = Math.min(1, Math.max(0, ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy || 1)));
  return Math.hypot(x - x1 - t * dx, y - y1 - t * dy);
}

function distanceTo(item: DisplayItem, x: number, y: number, reach: number): number {
  const { left, top, right, bottom } = boxOf(item);
  const toBox = Math.hypot(Math.max(0, left - x, x - right), Math.max(0, top - y, y - bottom));
  if (toBox > reach || item.kind === 'glyph' || item.kind === 'text') return toBox;
  const points = item.kind === 'line' ? [item.x1, item.y1, item.x2, item.y2] : outlineOf(item);
  let nearest = Infinity;
  for (let at = 0; at + 3 < points.length; at += 2) {
    nearest = Math.min(nearest, distanceToSegment(x, y, points.slice(at, at + 4)));
  }
  return nearest + THIN_ITEM_HANDICAP;
}

/** The nearest item within `reach` that stands for something. A slur is hit at its curve, not anywhere in its box. */
export function itemAt(items: readonly DisplayItem[], x: number, y: number, reach = 0.5): DisplayItem | undefined {
  let best: DisplayItem | undefined;
  for (const item of items) {
    const distance = item.source ? distanceTo(item, x, y, reach) : Infinity;
    if (distance < reach) [best, reach] = [item, distance];
  }
  return best;
}
