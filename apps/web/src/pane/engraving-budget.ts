import type { Page } from '@tutti/engraver';
import type { Rect, Sheet } from './sheet';

const engraved = new WeakSet<Page>();

/** Engraves a page, unless that is still to do and a time on the page's clock has passed. Returns whether it is done. */
export function engraveBy(deadline: number, page: Page): boolean {
  if (!engraved.has(page) && performance.now() > deadline) return false;
  void page.systems;
  engraved.add(page);
  return true;
}

/** The rows of `wanted` that can be engraved in time, from its middle page outwards. That one always is. */
export function rowsEngravedBy(deadline: number, sheet: Sheet, wanted: Rect): Rect {
  let [top, bottom] = [wanted.y, wanted.y + wanted.height];
  const middle = (top + bottom) / 2;
  const [centre] = sheet.pagesBetween(middle, middle);
  if (!centre) return wanted;
  const distance = ({ index }: Page): number => Math.abs(index - centre.index);
  for (const page of sheet.pagesBetween(top, bottom).sort((a, b) => distance(a) - distance(b))) {
    if (engraveBy(page === centre ? Infinity : deadline, page)) continue;
    if (page.index > centre.index) bottom = Math.min(bottom, sheet.pageRect(page).y);
    else top = Math.max(top, sheet.pageRect(sheet.layout.pages[page.index + 1] ?? centre).y);
  }
  return { ...wanted, y: top, height: bottom - top };
}
