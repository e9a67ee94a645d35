import { moved, type DisplayItem, type Source } from './item';

/** Items that move as one. They are at their x, and at any y. */
export type Piece = readonly DisplayItem[];

/** How far a piece keeps from other ink, and from the staff. */
export interface Clearance {
  readonly ink: number;
  readonly staff: number;
  /** The white to its left and right within which other words would read as part of it, so that it goes outside them. */
  readonly besideWords?: number;
}

export const withSource = (piece: Piece, source: Source, dx = 0): DisplayItem[] =>
  piece.map((item) => moved(item, dx, 0, source));

export const shifted = (piece: Piece, dx: number): Piece =>
  dx === 0 ? piece : piece.map((item) => moved(item, dx, 0));
