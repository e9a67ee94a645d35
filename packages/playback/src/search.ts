import { binarySearch } from '@tutti/score';
import { EPSILON } from './event';

/** In a list that is sorted by `timeOf`, the index of the last item at or before `time` but for rounding, or -1. */
export const lastAtOrBefore = <T>(items: readonly T[], time: number, timeOf: (item: T) => number): number =>
  binarySearch(items.length, (index) => timeOf(items[index] as T) <= time + EPSILON) - 1;
