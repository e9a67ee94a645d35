import type { CurveShape, Shift } from './adjustment';
import type { Fraction } from './fraction';
import type { LayerId } from './id';
import type { OrderKey } from './order-key';
import type { Style } from './style';

export const PART_BREAKS = ['line', 'page'] as const;

/** A forced break in one part, before the measure whose key is its id. */
export interface PartBreak {
  readonly id: OrderKey;
  readonly kind: (typeof PART_BREAKS)[number];
}

/** Where a part puts a mark or spanner, in place of what the full score does. Its id names that item. */
export interface PartAdjustment {
  readonly id: string;
  readonly shift?: Shift;
  readonly curve?: CurveShape;
}

/**
 * What a player chose for the cue before an entry, whose measure's key is its id. It holds no notes: a cue is a view
 * of another layer. Without `source`, the entry has no cue.
 */
export interface CueChoice {
  readonly id: OrderKey;
  readonly source?: LayerId;
  /** How long before the entry's measure it starts. Absent for the usual. */
  readonly length?: Fraction;
}

/** The pages of one part. It belongs to the part's owner. Its lists are in the order of their ids. */
export interface PartLayout {
  /** Absent for what suits a part, whatever paper the full score has. */
  readonly style?: Style;
  readonly breaks?: readonly PartBreak[];
  readonly adjustments?: readonly PartAdjustment[];
  readonly cues?: readonly CueChoice[];
  /** Only the cues in `cues` are shown. */
  readonly noAutomaticCues?: boolean;
}
