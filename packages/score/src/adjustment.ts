/**
 * How far something was moved by hand from its automatic place, in staff spaces to the right and down. Being relative,
 * it outlives edits and new line breaks.
 */
export interface Shift {
  readonly x: number;
  readonly y: number;
}

/** How a slur, tie or other spanner was reshaped by hand. `arch` moves the middle of a curve. */
export interface CurveShape {
  readonly start?: Shift;
  readonly end?: Shift;
  readonly arch?: Shift;
}
