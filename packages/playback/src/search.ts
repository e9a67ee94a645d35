import { EPSILON } from './event';

/** In a list that is sorted by `valueOf`, the index of the last item at or before `value`, or -1. */
export function lastAtOrBefore<T>(items: readonly T[], value: number, valueOf: (item: T) => number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (valueOf(items[middle] as T) <= value + EPSILON) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
