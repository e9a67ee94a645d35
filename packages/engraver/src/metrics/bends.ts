import type { BendPoint } from '@tutti/score';
import { pathItem, type PathItem, type Source } from '../display/item';
import type { Side } from './side';

/** A guess at how far a bend's arrow and its label reach over the staff. */
export const BEND_HEIGHT = 3.8;
/** The least width of one rise or fall. */
export const BEND_STEP = 1.9;
/** The length of an arrow's head, and half its width. */
export const ARROW = { length: 0.85, half: 0.32 };

/** The heights that a bend goes through, in semitones, without those that it only passes or holds. */
export function bendLevels(points: readonly BendPoint[]): number[] {
  const levels = points.map(({ semitones }) => Math.max(0, semitones));
  if ((points[0]?.at ?? 0) > 0) levels.unshift(0);
  const distinct = levels.filter((level, index) => level !== levels[index - 1]);
  return distinct.filter(
    (level, index) => !((level - (distinct[index - 1] ?? level)) * ((distinct[index + 1] ?? level) - level) > 0),
  );
}

/** The room after a bent note. Its last label reaches a little past its arrow. */
export const bendWidth = (points: readonly BendPoint[]): number => BEND_STEP * (bendLevels(points).length - 0.4);

const FRACTIONS = ['', '¼', '½', '¾'];

/** In whole tones, as guitarists count: "½", "full", "1½". */
export function bendLabel(semitones: number): string {
  const quarters = Math.max(1, Math.round(2 * semitones));
  return quarters === 4 ? 'full' : `${Math.floor(quarters / 4) || ''}${FRACTIONS[quarters % 4]}`;
}

/** With its point at x and y, towards a side. */
export function arrowhead(x: number, y: number, side: Side, source: Source): PathItem {
  const back = y - side * ARROW.length;
  return pathItem([x, y, x + ARROW.half, back, x - ARROW.half, back], false, source);
}
