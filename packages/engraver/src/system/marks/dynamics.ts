import { isHairpin, sameValue, type Spanner } from '@tutti/score';
import { spannerSide } from '../../cell/sides';
import { boxOfAll } from '../../display/box';
import type { DisplayItem } from '../../display/item';
import { shifted, withSource, type Piece } from '../../display/piece';
import type { Box } from '../../font/glyphs';
import { MOST_DYNAMIC_NUDGE, MOST_FOLLOWING } from '../../kinds/mark-pieces';
import { wedgeOf } from '../../kinds/spanners';
import { ABOVE, BELOW, opposite } from '../../metrics/side';
import { styledLine } from '../../metrics/styled-lines';
import { Phrase } from '../../metrics/words';
import { inkOf, type BandDrawing } from '../band/drawing';
import type { Ink } from '../band/ink';
import { handShiftOf, Rows, type RowRule } from '../band/place';
import { pieceOfMark, rowPositionOf, type MarkIn } from '../band/placed-mark';
import type { PlacedSpanner } from '../band/placed-spanner';
import { besideStems, blocksSlur, isCrossedByStem } from './crossings';
import { withoutDoubles } from './doubled-hairpins';

/** Dynamics keep near their notes, so only near neighbours share a baseline. */
const RULE: RowRule = {
  ink: 0.55,
  staff: 1,
  joinWithin: 5,
  mostLift: 3,
  baselines: { [ABOVE]: 1.6, [BELOW]: 2.5 },
};
/** Half the width of a hairpin's open end. */
const HALF_OPENING = 0.55;
/** The y of a hairpin's axis, from the dynamics' baseline. */
const AXIS = -0.5;
/** Between neighbours in the row. */
const GAP = 0.55;
/** A mark that was moved further up or down than this has left its row. */
const ROW_REACH = 1.5;
/** A hairpin is not shortened below this to make room for words. */
const LEAST_HAIRPIN = 1.5;
/** What is left of a hairpin after a line break is not drawn if it is shorter than this. */
const LEAST_REMAINDER = 3.2;
/** Where a line break cuts a hairpin, its ends are these shares as wide, to show that it goes on. */
const BROKEN_OPENING = { wide: 0.7, narrow: 0.4 };
/** Limits half the opening of a short hairpin, which would look like an accent. */
const SHORT_OPENING = { base: 0.25, perLength: 0.09 };

/** Moves a piece right to follow what the row has at its start, so that "p dolce" reads as one line. */
function afterNeighbour(row: readonly Piece[], piece: Piece, most: number): Piece {
  const { left } = boxOfAll(piece);
  const before = row.map(boxOfAll).find((box) => box.left <= left + MOST_DYNAMIC_NUDGE && left < box.right + GAP);
  const dx = before ? before.right + GAP - left : 0;
  return dx <= most ? shifted(piece, dx) : piece;
}

const wordOf = (item: DisplayItem | undefined): unknown =>
  item?.kind === 'glyph' ? item.glyph : item?.kind === 'text' && item.text;
const xOf = (piece: Piece): number => (piece[0] && 'x' in piece[0] ? piece[0].x : NaN);

const sameWords = (a: Piece, b: Piece): boolean =>
  Math.abs(xOf(a) - xOf(b)) < MOST_DYNAMIC_NUDGE &&
  a.length === b.length &&
  a.every((item, index) => wordOf(item) === wordOf(b[index]));

/** The room between the words and dynamics at a spanner's ends. */
function roomFor(x1: number, x2: number, boxes: readonly Box[]): [number, number] {
  let [left, right] = [x1, x2];
  for (const box of boxes.toSorted((a, b) => a.left - b.left)) {
    if (box.right + GAP <= left || box.left - GAP >= right) continue;
    if (box.left <= left + MOST_DYNAMIC_NUDGE && box.right + GAP + LEAST_HAIRPIN <= x2) left = box.right + GAP;
    else if (box.right + MOST_DYNAMIC_NUDGE >= right && box.left - GAP - LEAST_HAIRPIN >= left) right = box.left - GAP;
  }
  return [left, right];
}

function hairpinPiece({ spanner, source, starts, stops }: PlacedSpanner, left: number, right: number): Piece {
  const grows = wedgeOf(spanner) === 'opening';
  const [narrowHere, wideHere] = grows ? [starts, stops] : [stops, starts];
  const wide = Math.min(
    HALF_OPENING * (wideHere ? 1 : BROKEN_OPENING.wide),
    SHORT_OPENING.base + SHORT_OPENING.perLength * (right - left),
  );
  const narrow = narrowHere ? 0 : BROKEN_OPENING.narrow * wide;
  const [from, to] = grows ? [narrow, wide] : [wide, narrow];
  return [-1, 1].map((way) => styledLine(left, AXIS + way * from, right, AXIS + way * to, spanner.line, source));
}

/** A spanner gives way to a mark that was moved along its row, unless the two were moved together. */
function boxInRow(ink: Ink, piece: Piece, { shift: own }: Spanner): Box {
  const box = boxOfAll(piece);
  const shift = handShiftOf(ink, piece);
  if (!shift || Math.abs(shift.y) > ROW_REACH || sameValue(shift, own)) return box;
  return { ...box, left: box.left + shift.x, right: box.right + shift.x };
}

function spannerPiece(drawing: BandDrawing, placedSpanner: PlacedSpanner, row: readonly Piece[]): Piece {
  const { spanner, source, staff, x1, timeEnd } = placedSpanner;
  const boxes = row.map((piece) => boxInRow(inkOf(drawing, staff), piece, spanner));
  if (isHairpin(spanner)) {
    if (!placedSpanner.starts && timeEnd - x1 < LEAST_REMAINDER) return [];
    return hairpinPiece(placedSpanner, ...roomFor(x1, Math.max(timeEnd, x1 + LEAST_HAIRPIN), boxes));
  }
  const label = placedSpanner.starts
    ? new Phrase().text(spanner.text ?? '', drawing.band.textStyles.expression).items
    : [];
  const words = afterNeighbour(row, withSource(label, source, x1), MOST_FOLLOWING);
  const [left, right] = roomFor(Math.max(x1, boxOfAll(words).right + GAP), timeEnd, boxes);
  return right - left > LEAST_HAIRPIN
    ? [...words, styledLine(left, AXIS, right, AXIS, spanner.line ?? 'dashed', source)]
    : words;
}

/** Dynamics, words, hairpins and "cresc." lines. Those near each other share a baseline, and none lies across a stem. */
export function drawDynamics(
  drawing: BandDrawing,
  marks: readonly MarkIn<'dynamics'>[],
  spanners: readonly PlacedSpanner[],
): void {
  const rows = new Rows();
  for (const placedMark of marks.toSorted((a, b) => a.how.order - b.how.order)) {
    const position = rowPositionOf(drawing, placedMark);
    const usual = pieceOfMark(drawing, placedMark, position);
    const clear = besideStems(drawing, usual, position.staff, position.side);
    const piece = clear ?? usual;
    const row = rows.of(inkOf(drawing, position.staff), clear ? position.side : opposite(position.side));
    // Two voices on a staff often carry the same dynamic.
    if (piece.length === 0 || row.some((other) => sameWords(other, piece))) continue;
    row.push(afterNeighbour(row, piece, placedMark.how.mostShift(placedMark.mark)));
  }
  const hairpinsFirst = spanners.toSorted((a, b) => Number(!wedgeOf(a.spanner)) - Number(!wedgeOf(b.spanner)));
  const roomOf = ({ spanner, staff, x1, timeEnd }: PlacedSpanner): [number, number] =>
    roomFor(x1, timeEnd, rows.of(inkOf(drawing, staff), spannerSide(spanner, drawing.band, staff)).map(boxOfAll));
  const pieces = withoutDoubles(hairpinsFirst, drawing.band, roomOf).map((placedSpanner) => {
    const side = spannerSide(placedSpanner.spanner, drawing.band, placedSpanner.staff);
    const usual = rows.of(inkOf(drawing, placedSpanner.staff), side);
    const piece = spannerPiece(drawing, placedSpanner, usual);
    const struck = [isCrossedByStem, blocksSlur].some((test) => test(drawing, piece, placedSpanner.staff, side));
    const row = struck ? rows.of(inkOf(drawing, placedSpanner.staff), opposite(side)) : usual;
    return { row, piece: row === usual ? piece : spannerPiece(drawing, placedSpanner, row) };
  });
  for (const { row, piece } of pieces) row.push(piece);
  rows.place(RULE);
}
