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

/** All that was changed by hand about the place of one thing. */
export interface Adjustment {
  readonly shift?: Shift;
  readonly curve?: CurveShape;
}

export const NO_SHIFT: Shift = { x: 0, y: 0 };

/** Nothing where they cancel out. */
export function addShifts(a: Shift | undefined, b: Shift | undefined): Shift | undefined {
  const sum = { x: (a?.x ?? 0) + (b?.x ?? 0), y: (a?.y ?? 0) + (b?.y ?? 0) };
  return sum.x === 0 && sum.y === 0 ? undefined : sum;
}
