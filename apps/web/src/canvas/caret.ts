import { resolveCursor, type Cursor, type CursorPlace } from '@tutti/editor';
import type { BarGeometry, StaffGeometry } from '@tutti/engraver';
import { sameValue, type BarAddress, type StaffId } from '@tutti/score';
import { rectIn, staffIn, xOfOnset, type MeasureSpot, type Rect, type Sheet } from './sheet';

/** Between a caret and the element to its right. */
const CLEARANCE_SPACES = 0.55;
/** How far a caret reaches past its staff. */
const OVERHANG_SPACES = 1.25;
/** From a staff to the middle of a caret that is on the hidden staff beside it. */
const HIDDEN_STAFF_GAP_SPACES = 2;

/** Where a cursor is drawn. */
export interface Caret {
  readonly place: CursorPlace;
  readonly spot: MeasureSpot;
  readonly staff: StaffGeometry;
  /** The system leaves its staff out, and `staff` is the gap where that would be. */
  readonly isHidden: boolean;
  /** In the system's staff spaces. */
  readonly x: number;
  /** A line without width, in the sheet's pixels. */
  readonly rect: Rect;
}

const barIn = ({ geometry }: MeasureSpot, address: BarAddress): BarGeometry | undefined =>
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
    return Math.max(geometry.left, x - CLEARANCE_SPACES);
  }
  const x = Math.min(after?.x ?? bar.endX, geometry.right) - CLEARANCE_SPACES;
  return before ? Math.max(x, Math.min(before.x + before.width + CLEARANCE_SPACES / 2, x + CLEARANCE_SPACES)) : x;
}

/** Where a staff would be that this system leaves out because it is empty: in the gap under the staff before it. */
export function gapFor(
  { layout: { score, view } }: Sheet,
  { system }: MeasureSpot,
  id?: StaffId,
): StaffGeometry | undefined {
  const index = score.staves.findIndex((staff) => staff.id === id);
  const [hidden, shown] = [score.staves[index], system.drawing.staves];
  if (!hidden || view.parts?.includes(hidden.part) === false) return undefined;
  const earlier = new Set(score.staves.slice(0, index).map((staff) => staff.id));
  const above = shown.findLast(({ staff }) => earlier.has(staff));
  return {
    staff: hidden.id,
    y: above ? above.y + above.height + HIDDEN_STAFF_GAP_SPACES : (shown[0]?.y ?? 0) - HIDDEN_STAFF_GAP_SPACES,
    height: 0,
  };
}

/** Nothing if its part is not shown, or if its measure is not among `within`, which saves engraving other pages. */
export function caretOf(sheet: Sheet, cursor: Cursor, onStaff?: StaffId, within?: Rect): Caret | undefined {
  const place = resolveCursor(sheet.layout.score, cursor);
  if (!place) return undefined;
  const index = shownMeasureOf(place);
  const pages = within && sheet.pagesBetween(within.y, within.y + within.height);
  const spot = pages?.every(({ start, end }) => index < start || index >= end) ? undefined : sheet.spotOf(index);
  const [home] = place.layer.staves;
  const shown = spot && (staffIn(spot, onStaff) ?? staffIn(spot, home));
  const staff = shown ?? (spot && gapFor(sheet, spot, home));
  if (!spot || !staff) return undefined;
  const x = xOfPlace(spot, place);
  const reach = { ...staff, y: staff.y - OVERHANG_SPACES, height: staff.height + 2 * OVERHANG_SPACES };
  return { place, spot, staff, isHidden: !shown, x, rect: rectIn(spot, x, x, reach) };
}

export function paintCaret(context: CanvasRenderingContext2D, { x, y, height }: Rect, color: string): void {
  context.fillStyle = color;
  context.fillRect(Math.round(x) - 1, Math.round(y), 2, Math.round(height));
}
