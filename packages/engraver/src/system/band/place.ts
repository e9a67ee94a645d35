import type { Shift } from '@tutti/score';
import { boxOf, boxOfAll } from '../../display/box';
import { moved } from '../../display/item';
import type { Clearance, Piece } from '../../display/piece';
import type { Box } from '../../font/glyphs';
import { ABOVE, further, type Side } from '../../metrics/side';
import { Ink } from './ink';

/** White to the left and right of a piece. */
const SIDE_BEARING = 0.12;
/** How far a piece can be moved into the margin by hand. */
const MOST_OVERHANG = 3;

/** Slides a piece along until it is inside the line. */
function inside(piece: Piece, left: number, right: number): Piece {
  const box = boxOfAll(piece);
  const dx = Math.max(left - box.left, Math.min(0, right - box.right));
  return dx === 0 ? piece : piece.map((item) => moved(item, dx, 0));
}

/** The least move up or down that takes a piece clear of the staff and of all ink on that side. */
function shiftFor(ink: Ink, piece: Piece, side: Side, clearance: Clearance): number {
  let shift = -side * Infinity;
  for (const item of piece) {
    const { left, top, right, bottom } = boxOf(item);
    let outermost = ink.reach(side, left - SIDE_BEARING, right + SIDE_BEARING);
    const { besideWords } = clearance;
    for (const word of besideWords ? ink.words : []) {
      if (Math.max(word.left - right, left - word.right) < (besideWords ?? 0))
        outermost = further(side, outermost, side === ABOVE ? word.top : word.bottom);
    }
    const skyline = outermost + side * clearance.ink;
    const limit = further(side, skyline, ink.middle + side * (ink.middle + clearance.staff));
    shift = further(side, shift, limit - (side === ABOVE ? bottom : top));
  }
  return shift;
}

/** How far a piece was moved by hand. */
export const handShiftOf = ({ adjustments }: Ink, piece: Piece): Shift | undefined =>
  adjustments.size > 0 && piece[0]?.source ? adjustments.get(piece[0].source)?.shift : undefined;

/** After new line breaks, a piece that was moved along the line could leave the page. This takes it back. */
function overrunOf(ink: Ink, piece: Piece): number {
  const x = handShiftOf(ink, piece)?.x;
  if (!x) return 0;
  const { left, right } = boxOfAll(piece);
  return Math.min(left + x + MOST_OVERHANG, Math.max(0, right + x - ink.width - MOST_OVERHANG));
}

function put(ink: Ink, piece: Piece, shift: number): void {
  const dx = -overrunOf(ink, piece) || 0;
  for (const item of piece) ink.add(moved(item, dx, shift));
}

/** Sets the pieces that were moved by hand first. Another that one of them has come to lie on goes outside it. */
function putMakingRoom(ink: Ink, chain: readonly Member[], levels: readonly number[], side: Side, rule: RowRule): void {
  const start = ink.items.length;
  const isMoved = chain.map(({ piece }) => handShiftOf(ink, piece) !== undefined);
  chain.forEach(({ piece }, index) => isMoved[index] && put(ink, piece, levels[index] ?? 0));
  const taken = ink.items.slice(start).map(boxOf);
  chain.forEach(({ piece, box }, index) => {
    if (isMoved[index]) return;
    const level = levels[index] ?? 0;
    const isCovered = taken.some(
      ({ left, top, right, bottom }) =>
        left < box.right && box.left < right && top < box.bottom + level && box.top + level < bottom,
    );
    put(ink, piece, isCovered ? shiftFor(ink, piece, side, rule) : level);
  });
}

/** Sets a piece outside all that is there. */
export function place(ink: Ink, piece: Piece, side: Side, clearance: Clearance): void {
  if (piece.length === 0) return;
  const fitted = inside(piece, 0, ink.width);
  put(ink, fitted, shiftFor(ink, fitted, side, clearance));
}

export interface RowRule extends Clearance {
  /** Pieces with no more than this between them share a baseline. */
  readonly joinWithin: number;
  /** A piece is not moved out by more than this for the sake of that. */
  readonly mostLift: number;
  /** The nearest that the baseline comes to the staff, above and below, so that letters of any height line up. */
  readonly baselines?: Readonly<Record<Side, number>>;
}

interface Member {
  readonly piece: Piece;
  readonly box: Box;
}

function placeChain(ink: Ink, chain: readonly Member[], side: Side, rule: RowRule): void {
  const edge = ink.middle + side * ink.middle;
  const nearest = rule.baselines ? edge + side * rule.baselines[side] : -side * Infinity;
  const shifts = chain.map(({ piece }) => further(side, shiftFor(ink, piece, side, rule), nearest));
  const levels: number[] = [];
  // From the outermost piece inwards: each takes along the neighbours that it does not lift too far.
  for (const peak of [...shifts.keys()].sort((a, b) => side * ((shifts[b] ?? 0) - (shifts[a] ?? 0)))) {
    if (levels[peak] !== undefined) continue;
    const level = (levels[peak] = shifts[peak] ?? 0);
    for (const step of [-1, 1]) {
      const follows = (at: number): boolean =>
        levels[at] === undefined && side * (level - (shifts[at] ?? NaN)) <= rule.mostLift;
      for (let at = peak + step; follows(at); at += step) levels[at] = level;
    }
  }
  if (ink.adjustments.size > 0) putMakingRoom(ink, chain, levels, side, rule);
  else chain.forEach(({ piece }, index) => put(ink, piece, levels[index] ?? 0));
}

/** Sets pieces that have their baseline at y = 0 in a row. Where two overlap, the later in the list goes outside. */
export function placeRow(ink: Ink, pieces: readonly Piece[], side: Side, rule: RowRule): void {
  let waiting = pieces
    .filter((piece) => piece.length > 0)
    .map((given): Member => {
      const piece = inside(given, 0, ink.width);
      return { piece, box: boxOfAll(piece) };
    });
  while (waiting.length > 0) {
    const row: Member[] = [];
    const later: Member[] = [];
    for (const member of waiting) {
      const overlaps = row.some(
        ({ box }) => box.left < member.box.right + SIDE_BEARING && member.box.left < box.right + SIDE_BEARING,
      );
      (overlaps ? later : row).push(member);
    }
    row.sort((a, b) => a.box.left - b.box.left);
    let start = 0;
    row.forEach(({ box }, index) => {
      if ((row[index + 1]?.box.left ?? Infinity) - box.right <= rule.joinWithin && index + 1 < row.length) return;
      placeChain(ink, row.slice(start, index + 1), side, rule);
      start = index + 1;
    });
    waiting = later;
  }
}

/** Gathers pieces by staff and side, to set each row at once. */
export class Rows {
  readonly #rows = new Map<Ink, Record<Side, Piece[]>>();

  of(ink: Ink, side: Side): Piece[] {
    let rows = this.#rows.get(ink);
    if (!rows) this.#rows.set(ink, (rows = { [-1]: [], [1]: [] }));
    return rows[side];
  }

  place(rule: RowRule): void {
    for (const [ink, rows] of this.#rows) for (const side of [-1, 1] as const) placeRow(ink, rows[side], side, rule);
  }
}
