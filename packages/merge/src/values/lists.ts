import { compareKeys, NONE } from '@tutti/score';
import { mapThree, mergeItem, type Chooser, type Three } from './three-way';

/** The keys of `leading`, with those that only `other` has put in after the key that they follow there. */
function interleave(leading: readonly string[], other: readonly string[]): string[] {
  const known = new Set(leading);
  const following = new Map<string | undefined, string[]>();
  let anchor: string | undefined;
  for (const key of other) {
    if (known.has(key)) anchor = key;
    else if (!following.get(anchor)?.push(key)) following.set(anchor, [key]);
  }
  const inOther = new Set(other);
  const order: string[] = [];
  let waiting = following.get(undefined);
  for (const key of leading) {
    // Where both added something at one place, that of `leading` comes first.
    if (inOther.has(key)) {
      order.push(...(waiting ?? NONE));
      waiting = following.get(key);
    }
    order.push(key);
  }
  return [...order, ...(waiting ?? NONE)];
}

function isReordered(base: readonly string[], side: readonly string[]): boolean {
  const [inBase, inSide] = [new Set(base), new Set(side)];
  const kept = base.filter((key) => inSide.has(key));
  return side.filter((key) => inBase.has(key)).some((key, index) => key !== kept[index]);
}

/** Merges lists whose items have keys, item by item. The order is theirs, unless only mine was rearranged. */
export function mergeList<T>(
  lists: Three<readonly T[]>,
  keyOf: (item: T) => string,
  merge: (items: Three<T | undefined>) => T | undefined,
): readonly T[] {
  if (lists.base === lists.mine) return lists.theirs;
  const maps = mapThree(lists, (list) => new Map(list.map((item) => [keyOf(item), item])));
  const { base, mine, theirs } = mapThree(maps, (map) => [...map.keys()]);
  const order =
    isReordered(base, mine) && !isReordered(base, theirs) ? interleave(mine, theirs) : interleave(theirs, mine);
  const merged = order.map((key) => merge(mapThree(maps, (map) => map.get(key)))).filter((item) => item !== undefined);
  const isTheirs = merged.length === lists.theirs.length && merged.every((item, index) => item === lists.theirs[index]);
  return isTheirs ? lists.theirs : merged;
}

/** Merges lists that are kept in the order of their ids, as marks are. */
export function mergeById<T extends { readonly id: string }>(
  lists: Three<readonly T[] | undefined>,
  choose: Chooser,
): readonly T[] {
  const present = mapThree(lists, (list): readonly T[] => list ?? NONE);
  const merged = mergeList(
    present,
    ({ id }) => id,
    (items) => mergeItem(items, choose),
  );
  return merged === present.theirs ? merged : merged.toSorted((a, b) => compareKeys(a.id, b.id));
}

/** `mergeById` for a list that is absent while it is empty. */
export function mergeOptionalById<T extends { readonly id: string }>(
  lists: Three<readonly T[] | undefined>,
  choose: Chooser,
): readonly T[] | undefined {
  const merged = mergeById(lists, choose);
  return merged.length > 0 ? merged : undefined;
}
