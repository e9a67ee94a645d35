import { boxOf, type Page, type PlacedSystem } from '@tutti/engraver';
import { sameValue } from '@tutti/score';
import type { PlacedItems } from './painter';
import type { Sheet } from './sheet';

/** In the sheet's pixels. There are none unless `top` is less than `bottom`. */
export interface Rows {
  readonly top: number;
  readonly bottom: number;
}

/** A display list at its place, with the rows of pixels that it can reach. */
export interface Patch extends PlacedItems, Rows {}

/** Antialiasing, rounding and letters from a fallback font reach a little past the engraver's boxes. */
const BLEED_SPACES = 1;

/** By value, since what joins the staves of a system is made anew whenever one of them is. */
const samePatch = (a: Patch, b: Patch): boolean =>
  a.y === b.y && a.x === b.x && a.scale === b.scale && sameValue(a.items, b.items);

/** The patch cut down to the items that reach into some rows. */
export function within(patch: Patch, top: number, bottom: number): Patch[] {
  if (patch.top >= bottom || patch.bottom <= top) return [];
  if (patch.top >= top && patch.bottom <= bottom) return [patch];
  const { y, scale } = patch;
  const [first, last] = [(top - y) / scale - BLEED_SPACES, (bottom - y) / scale + BLEED_SPACES];
  const items = patch.items.filter((item) => {
    const box = boxOf(item);
    return box.top < last && box.bottom > first;
  });
  return [{ ...patch, items }];
}

export function stripsOf(sheet: Sheet, system: PlacedSystem): Patch[] {
  const { x, y: origin, scale } = sheet.placementOf(system);
  return system.drawing.strips.map(({ items, y: offset, top, bottom }) => {
    const y = origin + offset * scale;
    return { items, x, y, scale, top: y + (top - BLEED_SPACES) * scale, bottom: y + (bottom + BLEED_SPACES) * scale };
  });
}

export function pagePatch(sheet: Sheet, page: Page): Patch {
  const { y, height } = sheet.pageRect(page);
  return { ...sheet.pagePlacement(page), items: page.items, top: y - 2, bottom: y + height + 2 };
}

/** Those that are in one list and not in the other. */
export const patchesBetween = (before: readonly Patch[], after: readonly Patch[]): Patch[] => [
  ...after.filter((patch) => !before.some((old) => samePatch(old, patch))),
  ...before.filter((old) => !after.some((patch) => samePatch(old, patch))),
];

/** The top part of some rows that holds about `most` items. */
export function rowsHolding(most: number, patches: readonly Patch[], { top, bottom }: Rows): Rows {
  const inside = patches.filter((patch) => patch.top > top && patch.top < bottom).sort((a, b) => a.top - b.top);
  let count = 0;
  for (const patch of inside) {
    if (count > most) return { top, bottom: Math.ceil(patch.top) };
    count += patch.items.length;
  }
  return { top, bottom };
}
