import { isTimed, NONE, sameValue, type Element, type StaffId } from '@tutti/score';
import { changedElements } from '../compare/difference';

function stavesUnder(element: Element): StaffId[] {
  const notes = element.kind === 'cluster' ? element.notes : NONE;
  const marks = isTimed(element) ? element.marks : NONE;
  return [element, ...notes, ...marks].flatMap(({ staff }) => staff ?? []);
}

const signsIn = (elements: readonly Element[]): Element[] => elements.filter((element) => !isTimed(element));

/**
 * The staves whose parts have a say in a change to one bar. A layer is free to write on the staves that it lists. But a
 * clef, key, meter or transposition holds for every layer on its staff, so it is the part's.
 */
export function stavesClaimedBy(
  bar: { readonly before: readonly Element[]; readonly after: readonly Element[] },
  listed: readonly StaffId[],
): StaffId[] {
  const [old, own] = [signsIn(bar.before), signsIn(bar.after)];
  const signs = sameValue(old, own) ? NONE : [...old, ...own];
  const written = changedElements(bar).flatMap(stavesUnder);
  return [...signs.map(({ staff }) => staff), ...written.filter((staff) => !listed.includes(staff))];
}
