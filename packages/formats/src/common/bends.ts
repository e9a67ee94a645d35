import type { BendPoint } from '@tutti/score';

/** As many as `storable` lets through. */
const MOST_POINTS = 16;
/** In semitones. No string goes further. */
const WIDEST_BEND = 12;

/** A file's points as a score can hold them: in order, in range, and not too many. Nothing if the string is never raised. */
export function storableBend(given: readonly BendPoint[]): BendPoint[] | undefined {
  let reached = 0;
  const points = given
    .filter(({ at, semitones }) => Number.isFinite(at + semitones))
    .map(({ at, semitones }) => ({
      at: (reached = Math.max(reached, Math.min(1, Math.round(100 * at) / 100))),
      semitones: Math.max(0, Math.min(WIDEST_BEND, semitones)),
    }));
  // Without its holds, a long bend still goes through the same heights.
  const kept =
    points.length > MOST_POINTS
      ? points.filter((each, index) => each.semitones !== points[index - 1]?.semitones)
      : points;
  return kept.some(({ semitones }) => semitones > 0) ? kept.slice(0, MOST_POINTS) : undefined;
}
