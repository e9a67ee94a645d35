import { alongCubic, boxOf } from './box';
import type { DisplayItem } from './item';

/** A point by which a slur, tie or hairpin is reshaped. Its name is a field of `CurveShape`. */
export interface Handle {
  readonly name: 'start' | 'end' | 'arch';
  readonly x: number;
  readonly y: number;
}

/** The point at a share of the way along one item: a line, a curve, or one dash of a curve. */
function pointOn(item: DisplayItem, share: number): readonly [number, number] {
  if (item.kind === 'line') return [item.x1 + share * (item.x2 - item.x1), item.y1 + share * (item.y2 - item.y1)];
  if (item.kind === 'path' && item.curved)
    return [alongCubic(item.points, 0, share), alongCubic(item.points, 1, share)];
  const { left, top, right, bottom } = boxOf(item);
  return [left + share * (right - left), (top + bottom) / 2];
}

/** The handles of one slur, tie or hairpin, from all of its items in one system. */
export function handlesOf(items: readonly DisplayItem[]): Handle[] {
  const [first, middle, last] = [items[0], items[items.length >> 1], items.at(-1)];
  if (!first || !middle || !last) return [];
  const handle = (name: Handle['name'], [x, y]: readonly [number, number]): Handle => ({ name, x, y });
  if (first.kind === 'path')
    return [handle('start', pointOn(first, 0)), handle('end', pointOn(last, 1)), handle('arch', pointOn(middle, 0.5))];
  const onAxis = (share: number): [number, number] => {
    const [[x, upper], [, lower]] = [pointOn(first, share), pointOn(last, share)];
    return [x, (upper + lower) / 2];
  };
  return [handle('start', onAxis(0)), handle('end', onAxis(1))];
}
