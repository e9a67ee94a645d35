import { boxOf, outlineOf } from '../../display/box';
import { pathItem, type DisplayItem, type GlyphItem } from '../../display/item';
import { slabsOf, type Box } from '../../font/glyphs';
import { clamp } from '../../metrics/side';
import { pointsAlong, type Arch } from './curve';

/** What it costs a tie or slur to run through each kind of ink. 1 is about an end that lies a space from its place. */
const STRIKE_COSTS = { note: 40, sign: 12, 'staff-sign': 12, beam: 8, dot: 4, curve: 3, line: 1.5 };

/** An item as a tie or slur meets it. Its box is round all of its `boxes`, which follow its ink closely. */
export interface Obstacle extends Box {
  readonly item: DisplayItem;
  readonly kind: keyof typeof STRIKE_COSTS;
  readonly boxes: readonly Box[];
}

/** The widest that a glyph reaches from its own x, near enough. */
const GLYPH_REACH = 4;
/** A curve whose middle passes ink closer than this strikes it. */
const GRAZING = 0.12;
/** A sloping edge is followed by boxes of about this width. */
const EDGE_STEP = 0.7;

function kindOfGlyph({ glyph, source }: GlyphItem): Obstacle['kind'] {
  if (glyph === 'augmentationDot') return 'dot';
  if (source?.kind === 'clef' || source?.kind === 'key' || source?.kind === 'meter') return 'staff-sign';
  if (source?.kind !== 'element') return 'sign';
  if (source.note !== undefined) return 'note';
  return glyph.startsWith('rest') || glyph.startsWith('flag') ? 'sign' : 'staff-sign';
}

function kindOf(item: DisplayItem): Obstacle['kind'] {
  if (item.kind === 'glyph') return kindOfGlyph(item);
  if (item.kind === 'text') return item.source?.kind === 'element' && item.source.note ? 'note' : 'sign';
  if (item.kind === 'path') return item.curved ? 'curve' : 'beam';
  return item.source?.kind === 'spanner' ? 'sign' : 'line';
}

function boxesAlong(points: readonly number[]): Box[] {
  const boxes: Box[] = [];
  for (let at = 2; at < points.length; at += 2) {
    const [x, y] = [points[at - 2] as number, points[at - 1] as number];
    const [width, rise] = [(points[at] as number) - x, (points[at + 1] as number) - y];
    const count = clamp(Math.ceil(Math.abs(width) / EDGE_STEP), 1, 40);
    for (let step = 0; step < count; step++) {
      const [left, top] = [x + (width * (step + +(width < 0))) / count, y + (rise * (step + +(rise < 0))) / count];
      boxes.push({ left, top, right: left + Math.abs(width) / count, bottom: top + Math.abs(rise) / count });
    }
  }
  return boxes;
}

function boxesOf(item: DisplayItem, box: Box): readonly Box[] {
  if (item.kind === 'path') return boxesAlong(outlineOf(item));
  if (item.kind === 'line' && item.x1 !== item.x2) return boxesAlong([item.x1, item.y1, item.x2, item.y2]);
  if (item.kind !== 'glyph' || item.angle) return [box];
  const { x, y, size } = item;
  return slabsOf(item.glyph).map(({ left, top, right, bottom }) => ({
    left: x + left * size,
    top: y + top * size,
    right: x + right * size,
    bottom: y + bottom * size,
  }));
}

const lowered = ({ left, top, right, bottom }: Box, dy: number): Box => ({
  left,
  top: top + dy,
  right,
  bottom: bottom + dy,
});

/** Saves working out the box of most items of a line. */
function mayLieBetween(item: DisplayItem, left: number, right: number): boolean {
  if (item.kind === 'glyph') return item.x > left - GLYPH_REACH && item.x < right + GLYPH_REACH;
  if (item.kind === 'line') return Math.max(item.x1, item.x2) > left && Math.min(item.x1, item.x2) < right;
  if (item.kind === 'text') return true;
  const { points, curved } = item;
  return (points[0] as number) < right + GLYPH_REACH && (points[curved ? 6 : 2] as number) > left - GLYPH_REACH;
}

/** The items between two x as obstacles, moved down by `dy`. Staff lines and ledger lines are none. */
export function obstaclesIn(items: readonly DisplayItem[], left: number, right: number, dy = 0): Obstacle[] {
  const obstacles: Obstacle[] = [];
  for (const item of items) {
    if (!mayLieBetween(item, left, right) || (item.kind === 'line' && !item.source)) continue;
    const box = boxOf(item);
    if (box.right < left || box.left > right || box.left === box.right) continue;
    const boxes = boxesOf(item, box);
    obstacles.push({
      item,
      kind: kindOf(item),
      boxes: dy === 0 ? boxes : boxes.map((each) => lowered(each, dy)),
      left: box.left,
      top: box.top + dy,
      right: box.right,
      bottom: box.bottom + dy,
    });
  }
  return obstacles;
}

function runsThrough(points: readonly number[], box: Box): boolean {
  const left = box.left - GRAZING;
  const right = box.right + GRAZING;
  for (let at = 2; at < points.length; at += 2) {
    const x1 = points[at - 2] as number;
    const x2 = points[at] as number;
    if ((x1 <= left && x2 <= left) || (x1 >= right && x2 >= right) || x1 === x2) continue;
    const y1 = points[at - 1] as number;
    const slope = ((points[at + 1] as number) - y1) / (x2 - x1);
    const enters = y1 + slope * (clamp(x1, left, right) - x1);
    const leaves = y1 + slope * (clamp(x2, left, right) - x1);
    if (Math.max(enters, leaves) > box.top - GRAZING && Math.min(enters, leaves) < box.bottom + GRAZING) return true;
  }
  return false;
}

/** Those of some obstacles that an arch runs through. */
export function struckBy(arch: Arch, obstacles: readonly Obstacle[]): Obstacle[] {
  const points = pointsAlong(arch);
  const { left, top, right, bottom } = boxOf(pathItem(points, false));
  const isNear = (box: Box): boolean =>
    Math.max(box.left - right, left - box.right, box.top - bottom, top - box.bottom) < GRAZING;
  return obstacles.filter(
    (each) => isNear(each) && runsThrough(points, each) && each.boxes.some((box) => runsThrough(points, box)),
  );
}

export const costOfStrikes = (struck: readonly Obstacle[]): number =>
  struck.reduce((sum, { kind }) => sum + STRIKE_COSTS[kind], 0);
