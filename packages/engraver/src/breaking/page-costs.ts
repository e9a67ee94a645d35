import { startsPage } from '@tutti/score';
import { quantize } from '../measure/spacing';
import { WIDEST_SYSTEM_GAP } from '../staves/distances';
import { demeritsOfRun, type CostMethod } from './breaker';
import { demeritsOf, hashOfKey } from './demerits';
import type { Line } from './line';

/** The height that systems have, on the first page and on the others. Where lines reflow, it is nothing. */
export interface PageRoom {
  readonly first: number;
  readonly later: number;
  /** The score's own distance between systems, which can be wider than any usual one. */
  readonly systemDistance?: number;
}

interface PageSum {
  count: number;
  height: number;
}

/** A page's guessed height may be this many times its room, since the gaps between its systems can shrink. */
const MOST_SQUEEZE = 1.015;
/** The most that a last page costs for being short. */
const SHORT_LAST_PENALTY = 1.2;
/**
 * A last page with one system that fills less than `fullness` costs `penalty`: more than overfilling the page before.
 */
const LONE_SYSTEM = { fullness: 0.34, penalty: 1.4 };
/** The last page may be overfilled up to `fullness`, at `penalty`. */
const SQUEEZED_LAST = { fullness: 1.07, penalty: 1.22 };

/** Where the end is evened out, an empty last page costs `demerits`. They fall with the square, to nothing at `fullness`. */
const EVENED_LAST = { demerits: 600_000, fullness: 0.9 };

const roomOf = (first: Line, room: PageRoom): number => Math.max(1, first.first.head.first ? room.first : room.later);

/** The guessed height of a page's lines, as a share of its room. */
export const fullnessOf = (lines: readonly Line[], room: PageRoom): number =>
  lines.reduce((sum, { height }) => sum + height, -(lines.at(-1)?.gap ?? 0)) / roomOf(lines[0] as Line, room);

/** What the last line counts for texts after it. They cannot be squeezed as the gaps between systems can. */
export const guessedEndHeight = (height: number): number => quantize(SQUEEZED_LAST.fullness * height);

/** Whether a page holds too much even with its gaps squeezed. */
export const isOverfull = (lines: readonly Line[], room: PageRoom): boolean =>
  fullnessOf(lines, room) > SQUEEZED_LAST.fullness;

/** With `evensEnd`, a short last page costs nearly as much as any other. */
export function pageCosts(room: PageRoom, evensEnd = false): CostMethod<Line, PageSum> {
  return {
    empty: () => ({ count: 0, height: 0 }),
    add(sum, { height }) {
      sum.count++;
      sum.height += height;
    },
    overfull: ({ height }) =>
      height - Math.max(WIDEST_SYSTEM_GAP, room.systemDistance ?? 0) > SQUEEZED_LAST.fullness * room.later,
    demerits({ count, height }, first, last) {
      const fullness = (height - last.gap) / roomOf(first, room);
      const ends = !last.last.nextMeasure || last.last.nextMeasure.startsPage;
      if (fullness > MOST_SQUEEZE) {
        if (count === 1) return demeritsOf(fullness);
        return ends && fullness <= SQUEEZED_LAST.fullness ? demeritsOf(SQUEEZED_LAST.penalty) : Infinity;
      }
      const penalty = Math.max(1, 1 / fullness);
      if (evensEnd && !last.last.nextMeasure)
        return Math.round(EVENED_LAST.demerits * Math.max(0, 1 - fullness / EVENED_LAST.fullness) ** 2);
      const most = count === 1 && fullness < LONE_SYSTEM.fullness ? LONE_SYSTEM.penalty : SHORT_LAST_PENALTY;
      return demeritsOf(ends ? Math.min(penalty, most) : penalty);
    },
    startsRun: ({ first }) => room.later === 0 || startsPage(first.head.context.measure),
    tieBreaker: ({ first }) => hashOfKey(first.head.context.measure.key),
  };
}

/** What a page costs where the end is evened out. */
export const demeritsOfPage = (lines: readonly Line[], room: PageRoom): number =>
  demeritsOfRun(pageCosts(room, true), lines);
