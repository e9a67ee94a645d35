import { startsPage } from '@tutti/score';
import type { Slot } from '../measure/slot';
import type { CostMethod } from './breaker';
import { hashOfKey } from './demerits';
import type { PageRoom } from './page-costs';

/** A line, or the piece of one between two places where the page could be turned. */
export interface Stretch {
  readonly slots: readonly Slot[];
  /** Its share of its line's height. */
  readonly height: number;
  /** Of a turn after it. */
  readonly turnCost: number;
}

interface SpreadSum {
  count: number;
  height: number;
  /** The forced page breaks inside it, and the height before the one that it may have. */
  forced: number;
  left: number;
  startsForced: boolean;
}

/** Lines can be set tighter, so that pages take up to this many times the music that fits them at its natural width. */
const MOST_FULLNESS = 1.14;
/** Pages hold whole lines, so they seldom use more of their height than this. */
const USUAL_FULLNESS = 0.97;
/** Demerits for each spread, for an empty one, and for one at `MOST_FULLNESS`. The last two grow with the square. */
const SPREAD = { each: 10_000, empty: 120_000, tight: 40_000 };
/** Below this fullness a page looks like a mistake, and costs up to so much more. */
const NEARLY_EMPTY = { fullness: 0.25, demerits: 400_000 };
/** For one stretch that no page holds. */
const OVERFULL = 10_000_000;

const isForced = ({ slots }: Stretch): boolean => startsPage((slots[0] as Slot).head.context.measure);

function demeritsOfFullness(fullness: number, mayBeShort: boolean): number {
  if (fullness > MOST_FULLNESS) return Infinity;
  if (fullness > USUAL_FULLNESS)
    return SPREAD.tight * ((fullness - USUAL_FULLNESS) / (MOST_FULLNESS - USUAL_FULLNESS)) ** 2;
  const short = SPREAD.empty * (1 - fullness / USUAL_FULLNESS) ** 2;
  return mayBeShort ? short / 8 : short + NEARLY_EMPTY.demerits * Math.max(0, 1 - fullness / NEARLY_EMPTY.fullness);
}

/** The costs of what a player sees between two turns: the first page, and then two facing pages at a time. */
export function spreadCosts(room: PageRoom): CostMethod<Stretch, SpreadSum> {
  return {
    empty: () => ({ count: 0, height: 0, forced: 0, left: 0, startsForced: false }),
    add(sum, stretch, atEnd) {
      if (sum.count > 0 && (atEnd ? isForced(stretch) : sum.startsForced)) {
        sum.forced++;
        sum.left = atEnd ? sum.height : 0;
      }
      if (!atEnd && sum.forced > 0) sum.left += stretch.height;
      if (!atEnd || sum.count === 0) sum.startsForced = isForced(stretch);
      sum.count++;
      sum.height += stretch.height;
    },
    overfull: ({ height, forced }) => forced > 1 || height > 2 * MOST_FULLNESS * room.later,
    demerits({ count, height, forced, left }, first, last) {
      const isFirst = first.slots[0]?.head.first;
      if (isFirst && forced > 0) return Infinity;
      const next = last.slots.at(-1)?.nextMeasure;
      const isAskedFor = !next || next.startsPage;
      const own =
        forced > 0
          ? demeritsOfFullness(left / room.later, true) + demeritsOfFullness((height - left) / room.later, isAskedFor)
          : demeritsOfFullness(height / Math.max(1, isFirst ? room.first : 2 * room.later), isAskedFor);
      return Math.round(SPREAD.each + (count === 1 ? Math.min(OVERFULL, own) : own) + last.turnCost);
    },
    startsRun: () => false,
    tieBreaker: ({ slots }) => hashOfKey((slots[0] as Slot).head.context.measure.key),
  };
}
