import type { Placement, Stem } from '@tutti/score';

/** A way up or down the page, as the sign of y. Multiplying by it lets one rule serve both. */
export type Side = -1 | 1;

export const ABOVE = -1;
export const BELOW = 1;

/** Of a five-line staff, from the top line to the bottom one. For any staff, see `heightOf`. */
export const STAFF_HEIGHT = 4;
/** The middle line of a five-line staff, from its top line. For any staff, see `middleOf`. */
export const MIDDLE_Y = 2;

export const opposite = (side: Side): Side => (side === ABOVE ? BELOW : ABOVE);
export const sideOf = (placement: Placement | undefined): Side | undefined =>
  placement && (placement === 'above' ? ABOVE : BELOW);

export const sideOfStem = (stem: Stem): Side => (stem === 'up' ? ABOVE : BELOW);
export const stemTowards = (side: Side): Stem => (side === ABOVE ? 'up' : 'down');

/** Whichever y lies further to a side. */
export const further = (side: Side, a: number, b: number): number => (side * a > side * b ? a : b);
export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));
