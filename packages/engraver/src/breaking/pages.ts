import { WIDEST_SYSTEM_GAP } from '../system/distances';
import type { CostMethod } from './breaker';
import { demeritsOf, lotOf } from './demerits';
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

/** A page may be guessed this much too full, since the gaps between its systems can give. */
const MOST_SQUEEZE = 1.015;
const SHORT_LAST_PENALTY = 1.2;

export function pageCosts(room: PageRoom): CostMethod<Line, PageSum> {
  return {
    empty: () => ({ count: 0, height: 0 }),
    add(sum, { height }) {
      sum.count++;
      sum.height += height;
    },
    overfull: ({ height }) => height - WIDEST_SYSTEM_GAP > MOST_SQUEEZE * room.later,
    demerits({ count, height }, first, last) {
      const fullness = (height - last.gap) / Math.max(1, first.first.head.first ? room.first : room.later);
      if (fullness > MOST_SQUEEZE) return count > 1 ? Infinity : demeritsOf(fullness);
      const penalty = Math.max(1, 1 / fullness);
      const ends = !last.last.follower || last.last.follower.break === 'page';
      return demeritsOf(ends ? Math.min(penalty, SHORT_LAST_PENALTY) : penalty);
    },
    startsRun: ({ first }) => room.later === 0 || first.head.context.measure.break === 'page',
    lot: ({ first }) => lotOf(first.head.context.measure.key),
  };
}
