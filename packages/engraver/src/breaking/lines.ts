import type { Slot } from '../measure/slot';
import type { CostMethod } from './breaker';
import { demeritsOf, lotOf } from './demerits';

/** The room that lines have. */
export interface LineRoom {
  readonly width: number;
  /** Names and brackets, on the first line and on the others. */
  readonly firstIndent: number;
  readonly indent: number;
  /** Gsharp's w_min. */
  readonly leastWidth: number;
}

interface LineSum {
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
/** What a short last line costs at most. It is not free, so that a piece does not end on a stray measure. */
const shortLastPenalty = (fullness: number): number => Math.max(1.42 - 0.2 * fullness, 1.8 - 1.2 * fullness);
/** A last line that would be this full is stretched to the margin. */
export const FULL_ENOUGH = 0.7;

const indentOf = ({ head }: Slot, room: LineRoom): number => (head.first ? room.firstIndent : room.indent);
export const endsMovement = ({ follower }: Slot): boolean => !follower || follower.break === 'section';

/** What the ends of a line take beyond what its measures would take inside one. */
const edgesOf = (first: Slot, last: Slot, room: LineRoom): number =>
  indentOf(first, room) + first.lineStartWidth - first.inLineWidth + last.courtesyWidth;

export const leastWidthOf = (slots: readonly Slot[], room: LineRoom): number =>
  slots.reduce(
    (sum, slot) => sum + slot.spacing.least + slot.inLineWidth + slot.closingWidth,
    edgesOf(slots[0] as Slot, slots.at(-1) as Slot, room),
  );

/** Gsharp's penalty: max(c, 1/c), where c is a line's natural width over the width that it has. */
export function lineCosts(room: LineRoom): CostMethod<Slot, LineSum> {
  const natural = (sum: LineSum): number =>
    sum.force * sum.coefficient + sum.count * room.leastWidth + sum.surplus + sum.rigid;
  return {
    empty: () => ({ count: 0, coefficient: 0, force: 0, surplus: 0, least: 0, rigid: 0 }),
    add(sum, { spacing, inLineWidth, closingWidth }) {
      sum.count++;
      sum.coefficient += spacing.coefficient;
      sum.force = Math.max(sum.force, spacing.force);
      sum.surplus += spacing.surplus;
      sum.least += spacing.least;
      sum.rigid += inLineWidth + closingWidth;
    },
    overfull: (sum) => natural(sum) > MOST_SQUEEZE * room.width,
    demerits(sum, first, last) {
      const edges = edgesOf(first, last, room);
      if (sum.count > 1 && sum.least + sum.rigid + edges > room.width) return Infinity;
      const fullness = natural(sum) / Math.max(1, room.width - edges);
      const penalty = Math.max(fullness, 1 / fullness);
      return demeritsOf(fullness < 1 && endsMovement(last) ? Math.min(penalty, shortLastPenalty(fullness)) : penalty);
    },
    startsRun: ({ head }) => head.context.measure.break !== undefined,
    lot: ({ head }) => lotOf(head.context.measure.key),
  };
}
