import { isTimed, sameValue, type Element } from '@tutti/score';

const withoutId = <T extends { readonly id: string }>(item: T): T => ({ ...item, id: '' });

function withoutIds(element: Element): Element {
  if (!isTimed(element)) return withoutId(element);
  const timed = { ...withoutId(element), tuplets: element.tuplets.map(withoutId), marks: element.marks.map(withoutId) };
  return timed.kind === 'cluster' ? { ...timed, notes: timed.notes.map(withoutId) } : timed;
}

/** Whether two elements look and sound alike. Two people who write the same note give it different ids. */
export const sameElement = (a: Element, b: Element): boolean =>
  sameValue(a, b) || (a.kind === b.kind && sameValue(withoutIds(a), withoutIds(b)));

/** `sameElement` for runs of elements. */
export const sameMusic = (a: readonly Element[], b: readonly Element[]): boolean =>
  a === b || (a.length === b.length && a.every((element, index) => sameElement(element, b[index] as Element)));

/** Lists that were found equal. Two replicas share no objects, and are compared again at each merge. */
const equalLists = new WeakMap<readonly Element[], readonly Element[]>();

/** Whether two bars' elements are equal, ids included. */
export function sameElements(a: readonly Element[], b: readonly Element[]): boolean {
  if (a === b || equalLists.get(a) === b) return true;
  const same = sameValue(a, b);
  if (same) equalLists.set(a, b);
  return same;
}
