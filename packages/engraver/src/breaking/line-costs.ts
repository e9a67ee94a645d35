import { joinCrowding, type Crowding } from '../measure/captions';
import type { Slot } from '../measure/slot';
import { demeritsOfRun, type CostMethod } from './breaker';
import { demeritsOf, hashOfKey } from './demerits';

/** The room that lines have. */
export interface LineRoom {
  readonly width: number;
  /** The room for names and brackets. */
  readonly indents: Readonly<Record<LineStart, number>>;
  /** Gsharp's w_min. */
  readonly leastWidth: number;
}

interface LineSum extends Crowding {
  count: number;
  coefficient: number;
  force: number;
  surplus: number;
  least: number;
  /** Barlines and signs. */
  rigid: number;
}

/** A line's natural width may be at most this many times the width that it gets. */
const MOST_SQUEEZE = 1.4;
/** Words that run past their measure by more than this share of the line are wrapped instead. */
const LONGEST_OVERRUN = 0.6;
/**
 * The most that a last line costs for being short: as much as a line that is stretched by about 30%. It is not free, or
 * the breaker would fill the other lines at its expense. The penalty falls by `slope` from an empty line to a full one.
 */
const SHORT_LAST = { penalty: 1.42, slope: 0.2 };
/** This takes over below 38% full, and rises steeply, so that a piece does not end on a line of one measure. */
const VERY_SHORT_LAST = { penalty: 1.8, slope: 1.2 };

const shortLastPenalty = (fullness: number): number =>
  Math.max(
    SHORT_LAST.penalty - SHORT_LAST.slope * fullness,
    VERY_SHORT_LAST.penalty - VERY_SHORT_LAST.slope * fullness,
  );
/** A last line that fills this share of the width is stretched to the margin. */
export const FULL_ENOUGH = 0.7;

/** A line is worth stretching by a quarter to end with a section, and by a third not to end with an upbeat. */
const BREAK_DEMERITS: Readonly<Record<Slot['breakAfter'], number>> = {
  good: -demeritsOf(1.25),
  plain: 0,
  bad: demeritsOf(1.35),
  // A sign that repeats two or four bars stays on one line if it can.
  'inside-sign': demeritsOf(3),
};

/** What a line starts: a piece in one movement, one of several movements, or neither. */
export type LineStart = 'first' | 'movement' | 'later';

export function lineStartOf({ head: { first, context } }: Slot): LineStart {
  if (first) return context.measure.movementTitle ? 'movement' : 'first';
  return context.measure.break === 'section' ? 'movement' : 'later';
}

export const endsMovement = ({ nextMeasure }: Slot): boolean => !nextMeasure || nextMeasure.break === 'section';

/** What the ends of a line take beyond what its measures would take inside one. */
const edgesOf = (first: Slot, last: Slot, room: LineRoom): number =>
  room.indents[lineStartOf(first)] + first.lineStartWidth - first.inLineWidth + last.courtesyWidth;

export const leastWidthOf = (slots: readonly Slot[], room: LineRoom): number =>
  slots.reduce(
    (sum, slot) => sum + slot.spacing.least + slot.inLineWidth + slot.closingWidth,
    edgesOf(slots[0] as Slot, slots.at(-1) as Slot, room),
  );

/**
 * Gsharp's penalty: max(c, 1/c), where c is a line's natural width over the width that it has. `price` is added for
 * each line: a positive one favours fewer lines. A negative one favours more, and then a short last line gets no
 * discount. `air` widens the spacing that counts as natural.
 */
export function lineCosts(room: LineRoom, price = 0, air = 1): CostMethod<Slot, LineSum> {
  const natural = (sum: LineSum): number =>
    sum.force * sum.coefficient + sum.count * room.leastWidth + sum.surplus + sum.rigid;
  return {
    empty: () => ({
      count: 0,
      coefficient: 0,
      force: 0,
      surplus: 0,
      least: 0,
      rigid: 0,
      lead: 0,
      lack: 0,
      overrun: -Infinity,
    }),
    add(sum, { spacing, inLineWidth, closingWidth, crowding }, atEnd) {
      sum.count++;
      sum.coefficient += spacing.coefficient;
      sum.force = Math.max(sum.force, spacing.force);
      sum.surplus += spacing.surplus;
      sum.least += spacing.least;
      sum.rigid += inLineWidth + closingWidth;
      // Words that no line could hold are wrapped, and ask for no room past their measure.
      const own = crowding.overrun > LONGEST_OVERRUN * room.width ? { ...crowding, overrun: 0 } : crowding;
      joinCrowding(sum, atEnd ? sum : own, atEnd ? own : sum);
    },
    overfull: (sum) => natural(sum) > MOST_SQUEEZE * room.width,
    demerits(sum, first, last) {
      const edges = edgesOf(first, last, room);
      if (sum.count > 1 && sum.least + sum.rigid + edges > room.width) return Infinity;
      const words = sum.lack + Math.max(0, sum.overrun - last.courtesyWidth);
      const fullness = (air * natural(sum) + words) / Math.max(1, room.width - edges);
      // Notes can be squeezed and words cannot, so a line that is too tight for its words costs more.
      const penalty = Math.max(words > 0 ? fullness * fullness * fullness : fullness, 1 / fullness);
      const isShortLast = fullness < 1 && price >= 0 && endsMovement(last);
      return (
        price +
        BREAK_DEMERITS[last.breakAfter] +
        demeritsOf(isShortLast ? Math.min(penalty, shortLastPenalty(fullness)) : penalty)
      );
    },
    startsRun: ({ head }) => head.context.measure.break !== undefined,
    tieBreaker: ({ head }) => hashOfKey(head.context.measure.key),
  };
}

export const demeritsOfLine = (slots: readonly Slot[], room: LineRoom): number => demeritsOfRun(lineCosts(room), slots);
