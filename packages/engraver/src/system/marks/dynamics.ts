import type { DynamicMark, TextMark } from '@tutti/score';
import { sideOfMark, sideOfSpanner, timeOfMark } from '../../cell/sides';
import { staffIndex } from '../../cell/voice';
import { boxOfAll } from '../../display/box';
import { moved, type DisplayItem } from '../../display/item';
import { withSource, type Piece } from '../../display/piece';
import type { Box } from '../../font/glyphs';
import { faceOf } from '../../font/text';
import { ABOVE, BELOW, opposite, STAFF_HEIGHT, type Side } from '../../metrics/side';
import { dynamicPhrase, paragraph, Phrase, TEXT_STYLES } from '../../metrics/words';
import { inkOf, type BandDrawing, type PlacedMark } from '../band/drawing';
import { xAt } from '../band/grid';
import { Ink } from '../band/ink';
import { Rows, type RowRule } from '../band/place';
import type { PlacedSpanner } from '../band/placed-spanner';
import { isCrossedByStem } from './crossings';
import { withoutDoubles } from './doubled-hairpins';
import { styledLine } from './strokes';

const RULE: RowRule = {
  ink: 0.55,
  staff: 1,
  joinWithin: 5,
  mostLift: 3,
  baselines: { [ABOVE]: -1.6, [BELOW]: STAFF_HEIGHT + 2.5 },
};
/** Half a hairpin's opening, and the height of its axis over the dynamics' baseline. */
const HALF_OPENING = 0.55;
const AXIS = -0.5;
const GAP = 0.55;
const LEAST_HAIRPIN = 1.5;
/** What is left of a hairpin after a line break is not drawn if it is shorter than this. */
const LEAST_REMAINDER = 3.2;
const HEAD_MIDDLE = 0.6;
/** A piece is moved this far at most to get off a barline or out from under its neighbour. */
const MOST_NUDGE = 1.6;
/** Words in italics are moved this far to follow a dynamic. */
const MOST_FOLLOWING = 6.5;

/** Where a mark goes: its staff's ink, its side, and the x of its time. */
export function placeOfMark(
  drawing: BandDrawing,
  { mark, placedShape, measure }: PlacedMark,
): { ink: Ink; staff: number; side: Side; x: number } {
  const { shape } = placedShape;
  const staff = staffIndex(drawing.band, mark.staff, staffIndex(drawing.band, shape.element.staff, shape.staff));
  const x = mark.offset || shape.centred ? xAt(measure, timeOfMark(mark, shape)) : placedShape.x;
  return { ink: inkOf(drawing, staff), staff, side: sideOfMark(mark, shape, drawing.band, staff), x };
}

const shifted = (piece: Piece, dx: number): Piece => (dx === 0 ? piece : piece.map((item) => moved(item, dx, 0)));

/** Moves a piece right to follow what the row has at its start, so that "p dolce" reads as one line. */
function afterNeighbour(row: readonly Piece[], piece: Piece, most: number): Piece {
  const { left } = boxOfAll(piece);
  const before = row.map(boxOfAll).find((box) => box.left <= left + MOST_NUDGE && left < box.right + GAP);
  const dx = before ? before.right + GAP - left : 0;
  return dx <= most ? shifted(piece, dx) : piece;
}

function dynamicPiece({ mark, measure, source }: PlacedMark<DynamicMark>, x: number, width: number): Piece {
  const phrase = dynamicPhrase(mark.text);
  if (phrase.width > width) return withSource(paragraph(mark.text, TEXT_STYLES.expression, width), source, x);
  const [first] = phrase.items;
  const lead = phrase.items.length === 1 || first?.kind === 'text' ? Math.min(phrase.width / 2, 2.2) : 0.9;
  const piece = withSource(phrase.items, source, x + HEAD_MIDDLE - lead);
  const { left, right } = boxOfAll(piece);
  const offBarline = Math.max(measure.left + 0.25 - left, Math.min(0, measure.barlineX - 0.25 - right));
  return Math.abs(offBarline) <= MOST_NUDGE ? shifted(piece, offBarline) : piece;
}

const wordOf = (item: DisplayItem | undefined): unknown =>
  item?.kind === 'glyph' ? item.glyph : item?.kind === 'text' && item.text;
const xOf = (piece: Piece): number => (piece[0] && 'x' in piece[0] ? piece[0].x : NaN);

const sameWords = (a: Piece, b: Piece): boolean =>
  Math.abs(xOf(a) - xOf(b)) < MOST_NUDGE &&
  a.length === b.length &&
  a.every((item, index) => wordOf(item) === wordOf(b[index]));

/** The room between the words and dynamics at a line's ends. */
function roomFor(x1: number, x2: number, boxes: readonly Box[]): [number, number] {
  let [left, right] = [x1, x2];
  for (const box of boxes.toSorted((a, b) => a.left - b.left)) {
    if (box.right + GAP <= left || box.left - GAP >= right) continue;
    if (box.left <= left + MOST_NUDGE && box.right + GAP + LEAST_HAIRPIN <= x2) left = box.right + GAP;
    else if (box.right + MOST_NUDGE >= right && box.left - GAP - LEAST_HAIRPIN >= left) right = box.left - GAP;
  }
  return [left, right];
}

function hairpinPiece({ spanner, source, starts, stops }: PlacedSpanner, left: number, right: number): Piece {
  const grows = spanner.kind === 'crescendo';
  const [narrowHere, wideHere] = grows ? [starts, stops] : [stops, starts];
  const wide = Math.min(HALF_OPENING * (wideHere ? 1 : 0.7), 0.25 + 0.09 * (right - left));
  const narrow = narrowHere ? 0 : 0.4 * wide;
  const [from, to] = grows ? [narrow, wide] : [wide, narrow];
  return [-1, 1].map((way) => styledLine(left, AXIS + way * from, right, AXIS + way * to, spanner.line, source));
}

function linePiece(placedSpanner: PlacedSpanner, row: readonly Piece[]): Piece {
  const { spanner, source, x1, timeEnd } = placedSpanner;
  const boxes = row.map(boxOfAll);
  if (spanner.kind !== 'dashes' && !spanner.text) {
    if (!placedSpanner.starts && timeEnd - x1 < LEAST_REMAINDER) return [];
    return hairpinPiece(placedSpanner, ...roomFor(x1, Math.max(timeEnd, x1 + LEAST_HAIRPIN), boxes));
  }
  const label = placedSpanner.starts ? new Phrase().text(spanner.text ?? '', TEXT_STYLES.expression).items : [];
  const words = afterNeighbour(row, withSource(label, source, x1), MOST_FOLLOWING);
  const [left, right] = roomFor(Math.max(x1, boxOfAll(words).right + GAP), timeEnd, boxes);
  return right - left > LEAST_HAIRPIN
    ? [...words, styledLine(left, AXIS, right, AXIS, spanner.line ?? 'dashed', source)]
    : words;
}

/** Dynamics, words, hairpins and "cresc." lines. Those near each other share a baseline, and none lies across a stem. */
export function drawDynamics(
  drawing: BandDrawing,
  marks: readonly PlacedMark<DynamicMark | TextMark>[],
  lines: readonly PlacedSpanner[],
): void {
  const rows = new Rows();
  const { width } = drawing.grid;
  const rowFor = (piece: Piece, staff: number, side: Side): Piece[] =>
    rows.of(inkOf(drawing, staff), isCrossedByStem(drawing, piece, staff, side) ? opposite(side) : side);
  for (const placedMark of marks.toSorted((a, b) => Number(a.mark.kind === 'text') - Number(b.mark.kind === 'text'))) {
    const { mark, source } = placedMark;
    const { staff, side, x } = placeOfMark(drawing, placedMark);
    const piece =
      mark.kind === 'dynamic'
        ? dynamicPiece({ ...placedMark, mark }, x, width)
        : withSource(paragraph(mark.text, { ...TEXT_STYLES.expression, face: faceOf(mark) }, width), source, x);
    const row = rowFor(piece, staff, side);
    // Two voices on a staff often carry the same dynamic.
    if (piece.length === 0 || row.some((other) => sameWords(other, piece))) continue;
    const follows = mark.kind === 'text' && mark.italic ? MOST_FOLLOWING : MOST_NUDGE;
    row.push(afterNeighbour(row, piece, follows));
  }
  const pieces = withoutDoubles(lines, drawing.band).map((placedSpanner) => {
    const side = sideOfSpanner(placedSpanner.spanner, drawing.band, placedSpanner.staff);
    const usual = rows.of(inkOf(drawing, placedSpanner.staff), side);
    const piece = linePiece(placedSpanner, usual);
    const row = rowFor(piece, placedSpanner.staff, side);
    return { row, piece: row === usual ? piece : linePiece(placedSpanner, row) };
  });
  for (const { row, piece } of pieces) row.push(piece);
  rows.place(RULE);
}
