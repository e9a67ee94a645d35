/** Deep equality of score values. A field that is `undefined` or `false` counts as absent. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return (a ?? false) === (b ?? false);
  if (Array.isArray(a) || Array.isArray(b)) {
    return Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((item, i) => sameValue(item, b[i]));
  }
  const left = a as Record<string, unknown>;
  const right = b as Record<string, unknown>;
  for (const field in left) if (!sameValue(left[field], right[field])) return false;
  for (const field in right) if (!(field in left) && !sameValue(undefined, right[field])) return false;
  return true;
}

/** The stretch in which two lists differ: `before[start..beforeEnd)` became `after[start..afterEnd)`. */
export interface ChangedRange {
  readonly start: number;
  readonly beforeEnd: number;
  readonly afterEnd: number;
}

/** Compares by identity from both ends. Edits share all that they do not touch, so this finds the damage. */
export function changedRange<T>(before: readonly T[], after: readonly T[]): ChangedRange {
  let start = 0;
  let beforeEnd = before.length;
  let afterEnd = after.length;
  while (start < beforeEnd && start < afterEnd && before[start] === after[start]) start++;
  while (beforeEnd > start && afterEnd > start && before[beforeEnd - 1] === after[afterEnd - 1]) {
    beforeEnd--;
    afterEnd--;
  }
  return { start, beforeEnd, afterEnd };
}

/** The one empty list, so that the many elements without marks or tuplets cost no memory for them. */
export const NONE: readonly never[] = Object.freeze([]);
