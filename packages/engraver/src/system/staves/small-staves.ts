import { moved, type DisplayItem } from '../../display/item';
import type { BandDrawing, CrossStaffItems } from '../band/drawing';
import type { GridMeasure, PlacedRow, SystemGrid } from '../band/grid';
import { Ink } from '../band/ink';

// A small band is drawn at full size on a line that is wider by as much, and then shrunk towards the middle of each staff.

function widenedRow({ row, x, measure }: PlacedRow, by: number): PlacedRow {
  const staves = row.staves.map((signs) => signs.map((sign) => ({ ...sign, x: sign.x * by })));
  return { row: { ...row, staves }, x: x * by, measure };
}

const widenedMeasure = (measure: GridMeasure, by: number): GridMeasure => ({
  ...measure,
  left: measure.left * by,
  signs: widenedRow(measure.signs, by),
  start: measure.start * by,
  xs: measure.xs.map((x) => x * by),
  end: measure.end * by,
  nextClefs: widenedRow(measure.nextClefs, by),
  barlineX: measure.barlineX * by,
  right: measure.right * by,
});

export const widenedGrid = (grid: SystemGrid, by: number): SystemGrid => ({
  ...grid,
  left: grid.left * by,
  right: grid.right * by,
  width: grid.width * by,
  measures: grid.measures.map((measure) => widenedMeasure(measure, by)),
  courtesy: widenedRow(grid.courtesy, by),
});

function scaled(item: DisplayItem, by: number): DisplayItem {
  if (item.kind === 'path') return { ...item, points: item.points.map((value) => value * by) };
  if (item.kind !== 'line') return { ...item, x: item.x * by, y: item.y * by, size: item.size * by };
  const { x1, y1, x2, y2, thickness } = item;
  return { ...item, x1: x1 * by, y1: y1 * by, x2: x2 * by, y2: y2 * by, thickness: thickness * by };
}

/** A band that was drawn on a `widenedGrid`, at its true size on `grid`. */
export function shrunk(drawing: BandDrawing, grid: SystemGrid, scale: number): BandDrawing {
  const inset = (staff: number): number => (drawing.inks[staff]?.middle ?? 0) * (1 - scale);
  const inks = drawing.inks.map(({ items, middle }, staff) => {
    const ink = new Ink(grid.width, middle);
    for (const item of items) ink.add(moved(scaled(item, scale), 0, inset(staff)));
    return ink;
  });
  const measures = drawing.measures.map((measure, index) => ({
    ...measure,
    grid: grid.measures[index] as GridMeasure,
    voices: measure.voices.map((voice) =>
      voice.map((each) => ({ ...each, x: each.x * scale, shape: { ...each.shape, width: each.shape.width * scale } })),
    ),
  }));
  const crossStaff: CrossStaffItems = (yOf) => {
    const items: DisplayItem[] = [];
    for (const itemsAt of drawing.crossStaff) items.push(...itemsAt((at) => (yOf(at) + inset(at)) / scale, items));
    return items.map((item) => scaled(item, scale));
  };
  return { ...drawing, grid, inks, measures, crossStaff: [crossStaff] };
}
