import type { DynamicMark, TextMark } from '@tutti/score';
import { staffIndex } from '../bar/voice';
import { boxOfAll } from '../display/box';
import { moved, type DisplayItem } from '../display/item';
import type { Box } from '../font/glyphs';
import { faceOf } from '../font/text';
import { ABOVE, BELOW, opposite, STAFF_HEIGHT, type Side } from '../side';
import { xAt } from '../system/frame';
import type { Ink } from '../system/ink';
import { inkOf, type Sheet } from '../system/sheet';
import { isStruckThrough } from './crossings';
import { withoutDoubles } from './doubled-lines';
import { Rows, withSource, type Piece, type RowRule } from './place';
import { sideOfLine, sideOfMark, timeOfMark } from './sides';
import type { Marked } from './signs';
import type { Stretch } from './stretch';
import { styledLine } from './strokes';
import { dynamicPhrase, paragraph, Phrase, TEXT_STYLES } from './words';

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
  sheet: Sheet,
  { mark, spot, measure }: Marked,
): { ink: Ink; staff: number; side: Side; x: number } {
  const { shape } = spot;
  const staff = staffIndex(sheet.band, mark.staff, staffIndex(sheet.band, shape.element.staff, shape.staff));
  const x = mark.offset || shape.centred ? xAt(measure, timeOfMark(mark, shape)) : spot.x;
  return { ink: inkOf(sheet, staff), staff, side: sideOfMark(mark, shape, sheet.band, staff), x };
}

const shifted = (piece: Piece, dx: number): Piece => (dx === 0 ? piece : piece.map((item) => moved(item, dx, 0)));

/** Moves a piece right to follow what the row has at its start, so that "p dolce" reads as one line. */
function following(row: readonly Piece[], piece: Piece, most: number): Piece {
  const { left } = boxOfAll(piece);
  const before = row.map(boxOfAll).find((box) => box.left <= left + MOST_NUDGE && left < box.right + GAP);
  const dx = before ? before.right + GAP - left : 0;
  return dx <= most ? shifted(piece, dx) : piece;
}

function dynamicPiece({ mark, measure, source }: Marked<DynamicMark>, x: number, width: number): Piece {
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

function hairpinPiece({ spanner, source, starts, stops }: Stretch, left: number, right: number): Piece {
  const grows = spanner.kind === 'crescendo';
  const [narrowHere, wideHere] = grows ? [starts, stops] : [stops, starts];
  const wide = Math.min(HALF_OPENING * (wideHere ? 1 : 0.7), 0.25 + 0.09 * (right - left));
  const narrow = narrowHere ? 0 : 0.4 * wide;
  const [from, to] = grows ? [narrow, wide] : [wide, narrow];
  return [-1, 1].map((way) => styledLine(left, AXIS + way * from, right, AXIS + way * to, spanner.line, source));
}

function linePiece(stretch: Stretch, row: readonly Piece[]): Piece {
  const { spanner, source, x1, timeEnd } = stretch;
  const boxes = row.map(boxOfAll);
  if (spanner.kind !== 'dashes' && !spanner.text) {
    if (!stretch.starts && timeEnd - x1 < LEAST_REMAINDER) return [];
    return hairpinPiece(stretch, ...roomFor(x1, Math.max(timeEnd, x1 + LEAST_HAIRPIN), boxes));
  }
  const label = stretch.starts ? new Phrase().text(spanner.text ?? '', TEXT_STYLES.expression).items : [];
  const words = following(row, withSource(label, source, x1), MOST_FOLLOWING);
  const [left, right] = roomFor(Math.max(x1, boxOfAll(words).right + GAP), timeEnd, boxes);
  return right - left > LEAST_HAIRPIN
    ? [...words, styledLine(left, AXIS, right, AXIS, spanner.line ?? 'dashed', source)]
    : words;
}

/** Dynamics, words, hairpins and "cresc." lines. Those near each other share a baseline, and none lies across a stem. */
export function drawDynamics(
  sheet: Sheet,
  marks: readonly Marked<DynamicMark | TextMark>[],
  lines: readonly Stretch[],
): void {
  const rows = new Rows();
  const { width } = sheet.frame;
  const rowFor = (piece: Piece, staff: number, side: Side): Piece[] =>
    rows.of(inkOf(sheet, staff), isStruckThrough(sheet, piece, staff, side) ? opposite(side) : side);
  for (const marked of marks.toSorted((a, b) => Number(a.mark.kind === 'text') - Number(b.mark.kind === 'text'))) {
    const { mark, source } = marked;
    const { staff, side, x } = placeOfMark(sheet, marked);
    const piece =
      mark.kind === 'dynamic'
        ? dynamicPiece({ ...marked, mark }, x, width)
        : withSource(paragraph(mark.text, { ...TEXT_STYLES.expression, face: faceOf(mark) }, width), source, x);
    const row = rowFor(piece, staff, side);
    // Two voices on a staff often carry the same dynamic.
    if (piece.length === 0 || row.some((other) => sameWords(other, piece))) continue;
    const follows = mark.kind === 'text' && mark.italic ? MOST_FOLLOWING : MOST_NUDGE;
    row.push(following(row, piece, follows));
  }
  const pieces = withoutDoubles(lines, sheet.band).map((stretch) => {
    const side = sideOfLine(stretch.spanner, sheet.band, stretch.staff);
    const usual = rows.of(inkOf(sheet, stretch.staff), side);
    const piece = linePiece(stretch, usual);
    const row = rowFor(piece, stretch.staff, side);
    return { row, piece: row === usual ? piece : linePiece(stretch, row) };
  });
  for (const { row, piece } of pieces) row.push(piece);
  rows.place(RULE);
}
