import type { Element } from './element';
import type { LayerId } from './id';
import { compareKeys } from './order-key';

/**
 * Head and tail bars belong to the first measure of a segment. A head is that segment's pickup: it ends where the
 * measure starts, over the measure before. A tail is the previous segment running on: it starts with the measure.
 */
export const SLICES = ['head', 'body', 'tail'] as const;
export type Slice = (typeof SLICES)[number];

/** One layer's share of a measure. It may be shorter or longer than the meter, but it is never empty. */
export interface Bar {
  readonly layer: LayerId;
  readonly slice: Slice;
  readonly elements: readonly Element[];
}

/** The order of a measure's bars. It does not depend on the layers' order, so that reordering parts changes no measure. */
export const compareBars = (a: Bar, b: Bar): number => compareKeys(a.layer, b.layer) || compareKeys(a.slice, b.slice);
