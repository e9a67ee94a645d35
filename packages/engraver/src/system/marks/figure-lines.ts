import type { FiguredBass } from '@tutti/score';
import { boxOf } from '../../display/box';
import { lineItem, type DisplayItem } from '../../display/item';
import { FIGURE_LINE } from '../../metrics/words';
import { inkOf, type BandDrawing } from '../band/drawing';
import { xAt } from '../band/grid';
import { rowPositionOf, type PlacedMark } from '../band/placed-mark';

/** A line that holds a figure ends at least this far before the next figures, or the barline. */
const BEFORE_NEXT = 0.8;

const baselineOf = (item: DisplayItem): number => (item.kind === 'line' ? item.y1 : item.kind === 'text' ? item.y : 0);

/** Draws the lines of held figures, once those are set: on to the next figures if they go on with it, or to the last note before. */
export function drawFigureLines(drawing: BandDrawing, marks: readonly PlacedMark<FiguredBass>[]): void {
  const placed = marks.map((each) => ({ ...each, ...rowPositionOf(drawing, each) })).sort((a, b) => a.x - b.x);
  for (const { mark, source, staff, x, measure, placedShape } of placed) {
    if (!mark.figures.some((figure) => figure.endsWith('_'))) continue;
    const ink = inkOf(drawing, staff);
    const items = ink.items.filter((item) => item.source === source);
    const next = placed.find((other) => other.staff === staff && other.x > x);
    const limit = Math.min(next?.x ?? Infinity, measure.barlineX) - BEFORE_NEXT;
    const last = drawing.placedShapes.findLast(
      (note) => note.shape.bar.layer === placedShape.shape.bar.layer && note.shape.heads.length > 0 && note.x < limit,
    );
    const end =
      last && last.x > x
        ? last.x + last.shape.width
        : Math.min(limit, xAt(measure, placedShape.shape.end) - BEFORE_NEXT);
    mark.figures.forEach((figure, row) => {
      const item = figure.endsWith('_') && items[mark.figures.slice(0, row).filter(Boolean).length];
      if (!item) return;
      const left = boxOf(item).right + (figure === '_' ? 0 : FIGURE_LINE.gap);
      const right = next?.mark.figures[row] === '_' ? next.x + FIGURE_LINE.half : end;
      // It starts from a figure that is adjusted already, and a copy of the source is not moved again.
      if (right > left)
        ink.add(lineItem(left, baselineOf(item), right, baselineOf(item), FIGURE_LINE.thickness, { ...source }));
    });
  }
}
