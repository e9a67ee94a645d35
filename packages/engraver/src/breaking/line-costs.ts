import { joinCrowding, type Crowding } from '../measure/captions';
import type { Slot } from '../measure/slot';
import type { CostMethod } from './breaker';
import { demeritsOf, hashOfKey } from './demerits';

/** The room that lines have. */
export interface LineRoom {
  readonly width: number;
  /** Names and brackets, on the first line and on the others. */
  readonly firstIndent: number;
  readonly indent: number;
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

/** No line is pressed to less than its natural width over this. */
const MOST_SQUEEZE = 1.4;
/** As a share of the line. */
const LONGEST_OVERRUN = 0.6;
/** What a short last line costs at most. It is not free, so that a piece does not end on a stray measure. */
const shortLastPenalty = (fullness: number): number => Math.max(1.42 - 0.2 * fullness, 1.8 - 1.2 * fullness);
/** A last line that would be this full is stretched to the margin. */
export const FULL_ENOUGH = 0.7;

const indentOf = ({ head }: Slot, room: LineRoom): number => (head.first ? room.firstIndent : room.indent);
export const endsMovement = ({ nextMeasure }: Slot): boolean => !nextMeasure || nextMeasure.break === 'section';

/** What the ends of a line take beyond what its measures would take inside one. */
const edgesOf = (first: Slot, last: Slot, room: LineRoom): number =>
  indentOf(first, room) + first.lineStartWidth - first.inLineWidth + last.courtesyWidth;

export const leastWidthOf = (slots: readonly Slot[], room: LineRoom): number =>
  slots.reduce(
    (sum, slot) => sum + slot.spacing.least + slot.inLineWidth + slot.closingWidth,
    edgesOf(slots[0] as Slot, slots.at(-1) as Slot, room),
  );

/**
 * Gsharp's penalty: max(c, 1/c), where c is a line's natural width over the width that it has. A `price` on each line
 * makes for fewer. One below zero makes for more, which must then be full to the last.
 */
export function lineCosts(room: LineRoom, price = 0): CostMethod<Slot, LineSum> {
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
      const fullness = (natural(sum) + words) / Math.max(1, room.width - edges);
      // Words do not give as notes do, so a line that is tight for them costs more.
      const penalty = Math.max(words > 0 ? fullness * fullness * fullness : fullness, 1 / fullness);
      const isShortLast = fullness < 1 && price >= 0 && endsMovement(last);
      return price + demeritsOf(isShortLast ? Math.min(penalty, shortLastPenalty(fullness)) : penalty);
    },
    startsRun: ({ head }) => head.context.measure.break !== undefined,
    tieBreaker: ({ head }) => hashOfKey(head.context.measure.key),
  };
}
