import { NONE } from '@tutti/score';

/** Lists the items that have each key, in the order in which the keys first come. */
export function groupBy<T, K>(items: readonly T[], keyOf: (item: T) => K): Map<K, [T, ...T[]]> {
  const groups = new Map<K, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** A list with more items. The empty list is shared, since most lists stay empty. */
export const appended = <T>(list: readonly T[], ...items: T[]): readonly T[] =>
  items.length === 0 ? list : list === NONE ? items : [...list, ...items];
