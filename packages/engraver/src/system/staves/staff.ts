import { isTimed, toNumber, ZERO, type Staff } from '@tutti/score';
import { addressOf, measureRest, restOrigin } from '../../cell/voice';
import { glyphItem, lineItem, type Source } from '../../display/item';
import { advanceOf, digitGlyphs } from '../../font/glyphs';
import { halfSpanOf, staffRule, staffWith } from '../../kinds/staves';
import type { RowSign } from '../../measure/opening';
import { glyphRun, type Sign } from '../../metrics/staff-signs';
import { isMirror } from '../../staves/visible-staves';
import { inkOf, type BandDrawing, type BandMeasure } from '../band/drawing';
import { xAt, type GridMeasure, type PlacedRow, type SystemGrid } from '../band/grid';
import { Ink } from '../band/ink';
import { centredX } from '../notes/voice';
import { withGapsForFrets } from '../tablature/string-gaps';

/** A little thinner than a stem. */
export const STAFF_LINE_THICKNESS = 0.11;
/** The thick stroke of a multi-measure rest, its distance from the barlines, its end strokes and its number. */
const MULTI_REST = { margin: 1.4, thickness: 0.8, serif: 1, serifThickness: 0.14, numberY: -1.6 };

function drawSign(ink: Ink, { glyphs }: Sign, x: number, source: Source): void {
  for (const { glyph, x: dx, y, size } of glyphs) ink.add(glyphItem(glyph, x + dx, y, size, source));
}

/** The element that sets a sign on the first beat, if it is one that does and the measure is on this line. */
function sourceOfSign(drawing: BandDrawing, { measure }: PlacedRow, kind: RowSign['kind'], staff: Staff): Source {
  const input = drawing.measures.find(({ grid }) => grid.key === measure)?.cell?.input;
  for (const placed of input?.bars ?? []) {
    const element = placed.bar.elements.findLast(
      (each, index) => each.kind === kind && each.staff === staff.id && toNumber(placed.onsets[index] ?? ZERO) === 0,
    );
    if (input && element && !isTimed(element))
      return { kind: 'element', bar: addressOf(placed, input), element: element.id };
  }
  return { kind, measure, staff: staff.id };
}

function drawMultiRest(ink: Ink, { start, end, keys }: GridMeasure): void {
  const { margin, thickness, serif, serifThickness, numberY } = MULTI_REST;
  const [left, right] = [start + margin, end - margin];
  ink.add(lineItem(left, ink.middle, right, ink.middle, thickness));
  for (const x of [left, right]) ink.add(lineItem(x, ink.middle - serif, x, ink.middle + serif, serifThickness));
  const digits = digitGlyphs('timeSig', keys.length);
  for (const item of glyphRun(digits, (left + right - advanceOf(digits)) / 2, numberY)) ink.add(item);
}

/** Notes that have crossed to another staff still fill their own. */
const isOccupied = ({ music }: BandMeasure, drawing: BandDrawing, staff: number): boolean =>
  music?.voices.some(({ shapes, rank }) =>
    shapes.some(
      (shape) =>
        drawing.band.layers[rank]?.home === staff ||
        shape.staff === staff ||
        shape.heads.some((head) => head.staff === staff),
    ),
  ) ?? false;

/** The lines of each run of measures that have the same number of them. */
function drawLines(ink: Ink, staff: Staff, counts: readonly (number | undefined)[], grid: SystemGrid): void {
  let left = grid.left;
  counts.forEach((count, at) => {
    if (at + 1 < counts.length && counts[at + 1] === count) return;
    const right = grid.measures[at + 1]?.left ?? grid.right;
    for (let line = 0; line < (count ?? 0); line++) {
      const y = ink.middle + line * (staffRule(staff).lineGap ?? 0) - halfSpanOf(staffWith(staff, count));
      // The lines stay out of the skyline, so that slurs and staccato dots can lie among them.
      ink.items.push(lineItem(left, y, right, y, STAFF_LINE_THICKNESS));
    }
    left = right;
  });
}

function drawStaff(drawing: BandDrawing, staff: Staff, index: number, first: number): void {
  if (staffRule(staff).lineGap === undefined) return;
  const ink = inkOf(drawing, index);
  const { grid } = drawing;
  const lines = drawing.staffLines[index] ?? [];
  drawLines(ink, staff, lines, grid);
  if (staff.tablature) ink.items.push(...withGapsForFrets(ink.items.splice(0), drawing.placedShapes));
  const drawRow = (placed: PlacedRow): void => {
    for (const { kind, x, sign } of placed.row.staves[first + index] ?? []) {
      drawSign(ink, sign, placed.x + x, sourceOfSign(drawing, placed, kind, staff));
    }
  };
  for (const [at, measure] of drawing.measures.entries()) {
    if (lines[at] === undefined) continue;
    drawRow(measure.grid.signs);
    drawRow(measure.grid.nextClefs);
    if (isMirror(drawing.band)) continue;
    if (measure.grid.keys.length > 1) drawMultiRest(ink, measure.grid);
    else if (!isOccupied(measure, drawing, index)) {
      const rest = measureRest(measure.grid.length);
      ink.add(glyphItem(rest.name, centredX(measure.grid, rest.right), restOrigin(rest, staffWith(staff, lines[at]))));
    }
  }
  if (lines.at(-1) !== undefined) drawRow(grid.courtesy);
}

/** Staff lines, clefs, keys and meters, and the rests of empty measures. `first` is the band's first staff in the score. */
export function drawStaves(drawing: BandDrawing, first: number): void {
  drawing.band.staves.forEach((staff, index) => drawStaff(drawing, staff, index, first));
  for (const { music, grid } of drawing.measures) {
    for (const { signs } of music?.moments ?? []) {
      for (const { sign, staff, time, x, bar, element } of signs) {
        drawSign(inkOf(drawing, staff), sign, xAt(grid, time) + x, { kind: 'element', bar, element: element.id });
      }
    }
  }
}
