import { MIDDLE_POSITION, type Measure } from '@tutti/score';
import { hasStem, type Shape } from '../cell/shape';
import { hiddenShapeOf } from '../cell/voice';
import { lineItem, type DisplayItem, type Source } from '../display/item';
import type { Clearance } from '../display/piece';
import { ABOVE, BELOW } from '../metrics/side';
import { isBorrowed, REST_LAYER } from '../part/borrowed';
import type { Adjustments } from './band/adjusted';
import { inkOf, type BandDrawing } from './band/drawing';
import { place } from './band/place';
import { drawMarks } from './marks/marks';
import { drawMeasureMarks, topStaffOf, type SystemMarks } from './marks/system-marks';
import { drawHeadsOrRest } from './notes/heads';
import { drawFreeStem } from './notes/stems';
import { placeShape } from './notes/voice';
import { drawHiddenSyllables } from './staves/lyrics';

/** The strokes of a break's sign, each as x, y, x, y… in a square of 2: a return arrow, a sheet of paper, a last barline. */
const BREAK_STROKES: Readonly<Record<NonNullable<Measure['break']>, readonly (readonly number[])[]>> = {
  line: [
    [1.6, 0.4, 1.6, 1.2, 0.4, 1.2],
    [0.85, 0.8, 0.4, 1.2, 0.85, 1.6],
  ],
  page: [[1.1, 0.4, 0.55, 0.4, 0.55, 1.6, 1.45, 1.6, 1.45, 0.75, 1.1, 0.4, 1.1, 0.75, 1.45, 0.75]],
  section: [
    [0.75, 0.4, 0.75, 1.6],
    [1.15, 0.4, 1.15, 1.6, 1.27, 1.6, 1.27, 0.4],
  ],
};
const FRAME = [0, 0, 2, 0, 2, 2, 0, 2, 0, 0];
const BREAK_SIGN = { width: 2, thickness: 0.13 };
const BREAK_CLEARANCE: Clearance = { ink: 0.3, staff: 0.6 };

function drawBreak(drawing: BandDrawing, kind: NonNullable<Measure['break']>): void {
  const { measures, right } = drawing.grid;
  const source: Source = { kind: 'break', measure: measures.at(-1)?.keys.at(-1) ?? '' };
  const left = right - BREAK_SIGN.width;
  const lines: DisplayItem[] = [];
  for (const points of [FRAME, ...BREAK_STROKES[kind]]) {
    for (let at = 0; at + 3 < points.length; at += 2) {
      const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = points.slice(at);
      lines.push(lineItem(left + x1, y1, left + x2, y2, BREAK_SIGN.thickness, source));
    }
  }
  place(inkOf(drawing, topStaffOf(drawing)), lines, ABOVE, BREAK_CLEARANCE);
}

/** A hidden note was given no stem, so it gets the one that it would have alone. */
function withOwnStem(shape: Shape): Shape {
  const isHigh = (shape.heads[0]?.position ?? 0) >= MIDDLE_POSITION;
  return { ...shape, direction: isHigh ? BELOW : ABOVE };
}

function drawHiddenNotes(drawing: BandDrawing): void {
  for (const { voices, cell, grid } of drawing.measures) {
    // A part's view hides its own rest where it writes others for the pauses of the ensemble.
    if (!cell || cell.input.bars.some(({ bar }) => bar.layer === REST_LAYER)) continue;
    for (const voice of voices) {
      for (const { shape } of voice) {
        const hidden = hiddenShapeOf(shape, cell.input);
        if (!hidden || isBorrowed(shape.bar.layer)) continue;
        const placedShape = placeShape(withOwnStem(hidden), grid);
        drawHeadsOrRest(drawing, placedShape);
        if (shape.heads.length === 0 && hasStem(placedShape.shape)) drawFreeStem(drawing, placedShape);
      }
    }
  }
}

const hidesAnything = ({ placedShapes, measures }: BandDrawing): boolean =>
  placedShapes.some(
    ({ shape: { element, marks, heads } }) =>
      element.hidden === true ||
      marks.length < element.marks.length ||
      (element.kind === 'cluster' && heads.length < element.notes.length),
  ) || measures.some(({ cell }) => cell?.input.spans.some(({ spanner }) => spanner.hidden));

/** For each staff of a finished band: what is hidden on it, and the sign of a break, outside the ink that is printed. */
export function faintItemsOf(drawn: BandDrawing, { marks, forcedBreak }: SystemMarks): DisplayItem[][] {
  const hiddenMarks = marks.filter(({ mark }) => mark.hidden);
  if (!forcedBreak && hiddenMarks.length === 0 && !hidesAnything(drawn)) return [];
  const adjustments: Adjustments = new Map();
  const inks = drawn.inks.map((ink) => ink.scratchCopy(adjustments));
  const drawing: BandDrawing = { ...drawn, inks, adjustments, crossStaff: [], slurCrossings: [] };
  drawHiddenNotes(drawing);
  drawMarks(drawing, [], true);
  drawHiddenSyllables(drawing);
  drawMeasureMarks(drawing, hiddenMarks);
  if (forcedBreak) drawBreak(drawing, forcedBreak);
  // What would run to another staff is shown on the first, so that it can at least be found.
  const across = drawing.crossStaff.flatMap((itemsAt) => itemsAt(() => 0, []));
  return inks.map(({ items }, staff) => (staff === topStaffOf(drawing) ? [...items, ...across] : items));
}
