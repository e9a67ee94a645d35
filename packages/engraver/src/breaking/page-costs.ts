import { WIDEST_SYSTEM_GAP } from '../staves/distances';
import type { CostMethod } from './breaker';
import { demeritsOf, hashOfKey } from './demerits';
import type { Line } from './line';

/** The height that systems have, on the first page and on the others. Where lines reflow, it is nothing. */
export interface PageRoom {
  readonly first: number;
  readonly later: number;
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

export function pageCosts(room: PageRoom): CostMethod<Line, PageSum> {
  return {
    empty: () => ({ count: 0, height: 0 }),
    add(sum, { height }) {
      sum.count++;
      sum.height += height;
    },
    overfull: ({ height }) => height - WIDEST_SYSTEM_GAP > SQUEEZED_LAST.fullness * room.later,
    demerits({ count, height }, first, last) {
      const fullness = (height - last.gap) / Math.max(1, first.first.head.first ? room.first : room.later);
      const ends = !last.last.nextMeasure || last.last.nextMeasure.break === 'page';
      if (fullness > MOST_SQUEEZE) {
        if (count === 1) return demeritsOf(fullness);
        return ends && fullness <= SQUEEZED_LAST.fullness ? demeritsOf(SQUEEZED_LAST.penalty) : Infinity;
      }
      const penalty = Math.max(1, 1 / fullness);
      const most = count === 1 && fullness < LONE_SYSTEM.fullness ? LONE_SYSTEM.penalty : SHORT_LAST_PENALTY;
      return demeritsOf(ends ? Math.min(penalty, most) : penalty);
    },
    startsRun: ({ first }) => room.later === 0 || first.head.context.measure.break === 'page',
    tieBreaker: ({ first }) => hashOfKey(first.head.context.measure.key),
  };
}
