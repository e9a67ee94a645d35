import type { Item } from '@tutti/editor';
import {
  boxOfAll,
  itemAt,
  positionOnStaff,
  yOfPosition,
  type DisplayItem,
  type PlacedSystem,
  type Source,
  type StaffGeometry,
} from '@tutti/engraver';
import { findStaff, STRING_GAP, type MeasureKey, type Position } from '@tutti/score';
import type { Placement } from './painter';
import type { MeasureSpot, Point, Rect, Sheet } from './sheet';

/** How near to its ink a pointer takes a thing, in pixels. */
const REACH_PIXELS = 4;
/** How far from a staff a pointer still belongs to it, in staff spaces: five ledger lines and a little. */
const STAFF_REACH_SPACES = 6.5;
const SIDE_REACH_SPACES = 3;
/** Faint items take no room, so they can stand this far outside their system's box. */
const FAINT_REACH_SPACES = 12;

/** A point on or near a staff. */
export interface StaffHit {
  readonly spot: MeasureSpot;
  readonly staff: StaffGeometry;
  /** In the system's staff spaces. */
  readonly x: number;
  readonly position: Position;
}

const outside = (value: number, from: number, to: number): number => Math.max(0, from - value, value - to);

function systemsNear(sheet: Sheet, { y }: Point, spaces: number): PlacedSystem[] {
  return sheet.systemsBetween(y - spaces * sheet.scale, y + spaces * sheet.scale);
}

/** The staff and measure nearest to a point. While dragging, `isLoose` takes them however far away they are. */
export function staffAt(sheet: Sheet, point: Point, isLoose = false): StaffHit | undefined {
  let best: StaffHit | undefined;
  let reach = isLoose ? 10 * STAFF_REACH_SPACES : STAFF_REACH_SPACES;
  for (const system of systemsNear(sheet, point, reach)) {
    const at = sheet.placementOf(system);
    const [x, y] = [(point.x - at.x) / at.scale, (point.y - at.y) / at.scale];
    const { measures, staves, width } = system.drawing;
    if (!isLoose && outside(x, 0, width) > SIDE_REACH_SPACES) continue;
    const offset = measures.findIndex(({ right }) => x < right);
    const spot = sheet.spotIn(system, offset < 0 ? system.end - 1 : system.start + offset);
    for (const staff of staves) {
      const distance = outside(y, staff.y, staff.y + staff.height);
      if (spot && distance < reach) [best, reach] = [{ spot, staff, x, position: positionOnStaff(staff, y) }, distance];
    }
  }
  return best;
}

/** The string that is nearest to a point on or near a tablature. Nothing on any other staff. */
export function stringAt(sheet: Sheet, hit: StaffHit | undefined): number | undefined {
  const count = findStaff(sheet.layout.score, hit?.staff.staff)?.tablature?.strings.length;
  return hit && count && Math.max(1, Math.min(count, 1 + Math.round(yOfPosition(hit.position) / STRING_GAP)));
}

/** A thing that is drawn, and the rectangle of all that stands for it there. */
export interface ThingHit {
  readonly source: Source;
  readonly item: DisplayItem;
  readonly rect: Rect;
  /** Pixels in a staff space. */
  readonly scale: number;
}

function hitIn(items: readonly DisplayItem[], { x, y, scale }: Placement, point: Point): ThingHit | undefined {
  const item = itemAt(items, (point.x - x) / scale, (point.y - y) / scale, REACH_PIXELS / scale);
  if (!item?.source) return undefined;
  const name = JSON.stringify(item.source);
  const box = boxOfAll(
    items.filter(({ source }) => source?.kind === item.source?.kind && JSON.stringify(source) === name),
  );
  const [width, height] = [(box.right - box.left) * scale, (box.bottom - box.top) * scale];
  return { source: item.source, item, rect: { x: x + box.left * scale, y: y + box.top * scale, width, height }, scale };
}

/** With `withFaint`, hidden things and the signs of breaks are found too, where nothing that is printed is. */
export function thingAt(sheet: Sheet, point: Point, withFaint = false): ThingHit | undefined {
  const faint = withFaint ? systemsNear(sheet, point, FAINT_REACH_SPACES) : [];
  const hits = [
    ...systemsNear(sheet, point, 1).map((system) => hitIn(system.drawing.items, sheet.placementOf(system), point)),
    ...sheet.pagesBetween(point.y, point.y).map((page) => hitIn(page.items, sheet.pagePlacement(page), point)),
    ...faint.map((system) => hitIn(system.drawing.faintItems, sheet.placementOf(system), point)),
  ];
  return hits.find(Boolean);
}

/** What a click on something selects. Names, brackets and texts on the page belong to no measure, and take the one that is given. */
export function itemOf(source: Source | undefined, measure: MeasureKey): Item | undefined {
  if (!source || source.kind === 'credit') return undefined;
  if (source.kind === 'spanner' || source.kind === 'measure-mark') return source;
  if (source.kind === 'part') return { ...source, kind: 'sign', sign: source.kind, measure };
  if (source.kind === 'page-text') return { ...source, kind: 'sign', sign: source.kind, measure };
  if (source.kind === 'bracket') return { ...source, kind: 'sign', sign: source.kind, measure };
  if ('staff' in source) return { kind: 'sign', sign: source.kind, measure: source.measure, staff: source.staff };
  if (!('bar' in source)) return { kind: 'sign', sign: source.kind, measure: source.measure };
  const { bar, ...thing } = source;
  return { ...thing, layer: bar.layer, measure: bar.measure };
}
