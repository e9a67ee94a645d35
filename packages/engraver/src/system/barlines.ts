import { holdsLyrics, STRING_GAP, type Staff } from '@tutti/score';
import { scaledBox } from '../cell/shape';
import { glyphItem, lineItem, type DisplayItem, type Source } from '../display/item';
import type { Box } from '../font/glyphs';
import { halfSpanOf, heightOf, scaleOf, staffWith } from '../kinds/staves';
import { REPEAT_START, STROKE_GAP, strokeWidth, type Stroke } from '../measure/barline';
import type { SystemGrid } from './band/grid';
import { Ink } from './band/ink';
import type { Margin } from './margin';
import { STAFF_LINE_THICKNESS } from './staves/staff';

/** A staff at its height in the system. */
export interface PlacedStaff {
  readonly staff: Staff;
  readonly ink: Ink;
  readonly y: number;
  /** In each measure: see `StaffLines`. */
  readonly lines: readonly (number | undefined)[];
  /** Words under it do not make it a singer's. */
  readonly played: boolean;
}

interface Run {
  readonly placedStaves: PlacedStaff[];
  /** The words between its staves. */
  readonly words: Box[];
}

const DASHES: Partial<Record<Stroke, readonly [number, number]>> = { dashed: [0.6, 0.4], dotted: [0.18, 0.32] };
/** The strokes that do not span the staff. `centre` is 0 at its top line and 1 at its middle. */
const STUBS: Partial<Record<Stroke, { readonly centre: number; readonly half: number }>> = {
  tick: { centre: 0, half: 0.5 },
  short: { centre: 1, half: 1 },
};
/** The gap that a barline leaves over and under words. */
const AROUND_WORDS = 0.25;
/** Words nearer than this to a barline's side break it too. */
const BESIDE_WORDS = 0.1;
/** A shorter piece of a broken barline is left out. */
const SHORTEST_PIECE = 0.4;

/** A barline on a staff of one line is as tall as on a staff of three. */
const halfHeight = ({ staff }: PlacedStaff): number =>
  Math.max(1, halfSpanOf(staff)) * scaleOf(staff) + STAFF_LINE_THICKNESS / 2;

function edgeOf(placedStaff: PlacedStaff | undefined, side: -1 | 1): number {
  return placedStaff ? placedStaff.y + placedStaff.ink.middle + side * halfHeight(placedStaff) : 0;
}

export const topOf = (placedStaves: readonly PlacedStaff[]): number => edgeOf(placedStaves[0], -1);
export const bottomOf = (placedStaves: readonly PlacedStaff[]): number => edgeOf(placedStaves.at(-1), 1);

/** The runs of staves that a barline passes through. A singer's verse between two staves breaks it. */
function runsOf(placedStaves: readonly PlacedStaff[], { joined }: Margin): Run[] {
  const runs: Run[] = [];
  placedStaves.forEach((placedStaff, index) => {
    if (holdsLyrics(placedStaff.staff)) return;
    const [run, { part }] = [runs.at(-1), placedStaff.staff];
    const upper = run?.placedStaves.at(-1);
    const verses = upper ? placedStaves.slice(placedStaves.indexOf(upper) + 1, index) : [];
    const together =
      upper?.staff.part === part || joined.some((parts) => parts.has(part) && parts.has(upper?.staff.part ?? ''));
    if (!run || !upper || (verses.length > 0 && !upper.played) || !together)
      return void runs.push({ placedStaves: [placedStaff], words: [] });
    for (const { ink, y } of verses) for (const box of ink.words) run.words.push(scaledBox(box, 0, y, 1));
    run.placedStaves.push(placedStaff);
    for (const box of upper.ink.words)
      if (box.top > heightOf(upper.staff)) run.words.push(scaledBox(box, 0, upper.y, 1));
    for (const box of placedStaff.ink.words) if (box.bottom < 0) run.words.push(scaledBox(box, 0, placedStaff.y, 1));
  });
  for (const { words } of runs) words.sort((a, b) => a.top - b.top);
  return runs;
}

function addStroke(
  items: DisplayItem[],
  stroke: Stroke,
  x: number,
  { placedStaves, words }: Run,
  source: Source,
): void {
  const width = strokeWidth(stroke);
  const stub = STUBS[stroke];
  const dash = DASHES[stroke];
  const line = (top: number, bottom: number): void => {
    const item = lineItem(x + width / 2, top, x + width / 2, bottom, width, source);
    if (bottom - top >= SHORTEST_PIECE) items.push(dash ? { ...item, dash } : item);
  };
  if (stroke === 'dots') {
    for (const { y, ink, staff } of placedStaves) {
      const size = scaleOf(staff);
      // In the spaces nearest the middle.
      const half = staff.tablature ? STRING_GAP / (staff.lines % 2 ? 2 : 1) : 0.5;
      for (const dy of [-half, half]) items.push(glyphItem('repeatDot', x, y + ink.middle + dy * size, size, source));
    }
  } else if (stub) {
    for (const { y, ink } of placedStaves)
      line(y + stub.centre * ink.middle - stub.half, y + stub.centre * ink.middle + stub.half);
  } else {
    let from = topOf(placedStaves);
    for (const { left, top, right, bottom } of words) {
      if (left > x + width + BESIDE_WORDS || right < x - BESIDE_WORDS) continue;
      line(from, top - AROUND_WORDS);
      from = Math.max(from, bottom + AROUND_WORDS);
    }
    line(from, bottomOf(placedStaves));
  }
}

/** The staves at the barline before a measure. It is as tall as the taller side, and an ossia has it only beside its notes. */
const stavesAt = (placedStaves: readonly PlacedStaff[], measure: number): PlacedStaff[] =>
  placedStaves.flatMap((each) => {
    const sides = [each.lines[measure - 1], each.lines[measure]].filter((lines) => lines !== undefined);
    return sides.length > 0 ? { ...each, staff: staffWith(each.staff, Math.max(...sides)) } : [];
  });

/** Barlines and repeat signs. Between staves they leave a gap for any word or dynamic in their way. */
export function barlineItems(grid: SystemGrid, placedStaves: readonly PlacedStaff[], margin: Margin): DisplayItem[] {
  const uniform = placedStaves.every(({ staff, lines }) => lines.every((count) => count === staff.lines));
  const usual = uniform ? runsOf(placedStaves, margin) : undefined;
  const items: DisplayItem[] = [];
  const draw = (strokes: readonly Stroke[], x: number, before: number, source: Source): void => {
    const runs = usual ?? runsOf(stavesAt(placedStaves, before), margin);
    for (const stroke of strokes) {
      for (const run of runs) addStroke(items, stroke, x, run, source);
      x += strokeWidth(stroke) + STROKE_GAP;
    }
  };
  for (const [index, { barline, barlineX, repeatX, key, keys }] of grid.measures.entries()) {
    if (repeatX !== undefined) draw(REPEAT_START, repeatX, index, { kind: 'repeat-start', measure: key });
    draw(barline, barlineX, index + 1, { kind: 'barline', measure: keys.at(-1) ?? key });
  }
  return items;
}
