import { resolveCursor, type Cursor, type CursorPlace } from '@tutti/editor';
import type { BarGeometry, StaffGeometry } from '@tutti/engraver';
import { sameValue, type BarAddress, type StaffId } from '@tutti/score';
import { rectIn, staffIn, xOfOnset, type MeasureSpot, type Rect, type Sheet } from '../pane/sheet';

/** In staff spaces: the room between a caret and the element to its right, and its reach past the staff. */
const CLEARANCE = 0.55;
const OVERHANG = 1.25;

/** Where a cursor is drawn. */
export interface Caret {
  readonly place: CursorPlace;
  readonly spot: MeasureSpot;
  readonly staff: StaffGeometry;
  /** In the system's staff spaces. */
  readonly x: number;
  /** A line without width, in the sheet's pixels. */
  readonly rect: Rect;
}

export const barIn = ({ geometry }: MeasureSpot, address: BarAddress): BarGeometry | undefined =>
  geometry.bars.find((bar) => sameValue(bar.address, address));

/** The index of the measure over which a place is drawn. A head slice is over the one before its own. */
export const shownMeasureOf = ({ address, measureIndex }: CursorPlace): number =>
  address.slice === 'head' ? Math.max(0, measureIndex - 1) : measureIndex;

/** The x of the gap at a place, in staff spaces. */
export function xOfPlace(spot: MeasureSpot, place: CursorPlace): number {
  const { geometry } = spot;
  const bar = barIn(spot, place.address);
  const isAtGap = sameValue(place.onset, place.onsets[place.index]);
  const [before, after] = [bar?.elements[place.index - 1], bar?.elements[place.index]];
  if (!bar || !isAtGap) {
    const x = place.address.slice === 'head' ? geometry.right : xOfOnset(geometry, place.onset);
    return Math.max(geometry.left, x - CLEARANCE);
  }
  const x = Math.min(after?.x ?? bar.endX, geometry.right) - CLEARANCE;
  return before ? Math.max(x, Math.min(before.x + before.width + CLEARANCE / 2, x + CLEARANCE)) : x;
}

/** Nothing if its staff is not shown, or if its measure is not among `within`, which saves engraving other pages. */
export function caretOf(sheet: Sheet, cursor: Cursor, onStaff?: StaffId, within?: Rect): Caret | undefined {
  const place = resolveCursor(sheet.layout.score, cursor);
  if (!place) return undefined;
  const index = shownMeasureOf(place);
  const pages = within && sheet.pagesBetween(within.y, within.y + within.height);
  const spot = pages?.every(({ start, end }) => index < start || index >= end) ? undefined : sheet.spotOf(index);
  const staff = spot && (staffIn(spot, onStaff) ?? staffIn(spot, place.layer.staves[0]));
  if (!spot || !staff) return undefined;
  const x = xOfPlace(spot, place);
  const reach = { ...staff, y: staff.y - OVERHANG, height: staff.height + 2 * OVERHANG };
  return { place, spot, staff, x, rect: rectIn(spot, x, x, reach) };
}

export function paintCaret(context: CanvasRenderingContext2D, { x, y, height }: Rect, color: string): void {
  context.fillStyle = color;
  context.fillRect(Math.round(x) - 1, Math.round(y), 2, Math.round(height));
}
