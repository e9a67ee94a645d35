import type { Page } from '@tutti/engraver';
import type { Rect, Sheet } from './sheet';

/** Engraves a page until `performance.now()` reaches the deadline, and one step in any case. Returns whether it is done. */
export function engraveBy(deadline: number, page: Page): boolean {
  do if (page.engraveFurther()) return true;
  while (performance.now() < deadline);
  return false;
}

/** Engraves the pages in `wanted` from its middle outwards. Returns the finished rows around the most central page, if any. */
export function rowsEngravedBy(deadline: number, sheet: Sheet, wanted: Rect): Rect | undefined {
  const [top, bottom] = [wanted.y, wanted.y + wanted.height];
  const pages = sheet.pagesBetween(top, bottom);
  const distance = (page: Page): number => {
    const { y, height } = sheet.pageRect(page);
    return Math.abs(y + height / 2 - (top + bottom) / 2);
  };
  const done = pages.toSorted((a, b) => distance(a) - distance(b)).filter((page) => engraveBy(deadline, page));
  const [centre] = done;
  if (!centre) return undefined;
  const waiting = pages.filter((page) => !done.includes(page));
  const above = waiting.findLast(({ index }) => index < centre.index);
  const below = waiting.find(({ index }) => index > centre.index);
  const y = above ? sheet.pageRect(sheet.layout.pages[above.index + 1] ?? centre).y : top;
  return { ...wanted, y, height: (below ? sheet.pageRect(below).y : bottom) - y };
}
