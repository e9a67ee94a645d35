import { boxOf, outlineOf } from '../../display/box';
import type { PathItem } from '../../display/item';
import type { Box } from '../../font/glyphs';
import { clamp } from '../../metrics/side';
import type { BandDrawing } from '../band/drawing';
import type { PlacedSpanner } from '../band/placed-spanner';

/** The widest that a sign reaches from its own x, near enough. */
const REACH = 3;
/** A slur that passes a sign closer than this counts as crossing it. */
const GRAZING = 0.1;

/**
 * The heads, accidentals, rests and signs on a band's staves along a slur. Over and under its ends only their own
 * notes' signs count, since the slur would leave its note to pass another voice there.
 */
export function signsAlong(
  { inks }: BandDrawing,
  { from, to, x1, x2 }: PlacedSpanner,
  yOf: (staff: number) => number,
): Box[] {
  const left = x1 + (from?.shape.width ?? 0);
  const boxes: Box[] = [];
  inks.forEach(({ items }, staff) => {
    const y = yOf(staff);
    for (const item of items) {
      if ((item.kind !== 'glyph' && item.kind !== 'text') || item.x < x1 - REACH || item.x > x2 + REACH) continue;
      const { source } = item;
      if (source?.kind !== 'element' && source?.kind !== 'mark') continue;
      const box = boxOf(item);
      const isOwn = [from, to].some(
        (end) => end?.shape.element.id === source.element && end.shape.bar.layer === source.bar.layer,
      );
      if (isOwn ? source.kind === 'mark' : box.left >= left && box.right <= x2)
        boxes.push({ ...box, top: box.top + y - GRAZING, bottom: box.bottom + y + GRAZING });
    }
  });
  return boxes;
}

function runsThrough(points: readonly number[], { left, top, right, bottom }: Box): boolean {
  for (let at = 2; at < points.length; at += 2) {
    const x1 = points[at - 2] as number;
    const x2 = points[at] as number;
    if (Math.max(x1, x2) <= left || Math.min(x1, x2) >= right || x1 === x2) continue;
    const y1 = points[at - 1] as number;
    const slope = ((points[at + 1] as number) - y1) / (x2 - x1);
    const enters = y1 + slope * (clamp(x1, left, right) - x1);
    const leaves = y1 + slope * (clamp(x2, left, right) - x1);
    if (Math.max(enters, leaves) > top && Math.min(enters, leaves) < bottom) return true;
  }
  return false;
}

/** Those of some boxes that a curve runs through. */
export function boxesCrossedBy(curve: readonly PathItem[], boxes: readonly Box[]): Box[] {
  const outlines = curve.map(outlineOf);
  return boxes.filter((box) => outlines.some((points) => runsThrough(points, box)));
}
