import type { Rect, Sheet } from '../canvas/sheet';

/** The room left above the first system after a turn, in pixels. */
const HEADROOM_PIXELS = 10;
/** A system taller than the screen is turned in steps that overlap. */
const STEP_SHARE = 0.85;

/** Where to scroll to turn the page: forwards to the first system that was not whole, back to what ends where this began. */
export function turnedTop(sheet: Sheet, { y: top, height }: Rect, direction: 1 | -1): number {
  const bottom = top + height;
  const step = top + direction * STEP_SHARE * height;
  const rects = sheet.systemsBetween(top - 2 * height, bottom + height).map((system) => sheet.systemRect(system));
  if (direction > 0) {
    const next = rects.find((rect) => rect.y + rect.height > bottom);
    if (!next) return rects.some((rect) => rect.y + rect.height > top) && sheet.height <= bottom + height ? top : step;
    return next.y - HEADROOM_PIXELS > top + 1 ? next.y - HEADROOM_PIXELS : step;
  }
  const last = rects.findLast((rect) => rect.y < top);
  const end = last ? last.y + last.height : 0;
  if (end <= height) return 0;
  const first = rects.find((rect) => rect.y - HEADROOM_PIXELS >= end - height && rect.y < top);
  return first ? first.y - HEADROOM_PIXELS : step;
}

/** Where to scroll to show the last page: as if turning back from just past the last system. */
export function lastTop(sheet: Sheet, viewport: Rect): number {
  const last = sheet.systemsBetween(sheet.height - 3 * viewport.height, sheet.height).at(-1);
  const rect = last && sheet.systemRect(last);
  return turnedTop(sheet, { ...viewport, y: rect ? rect.y + rect.height : sheet.height }, -1);
}
