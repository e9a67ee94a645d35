import type { StemDirection } from './element';
import type { LayerId, StaffId } from './id';
import { PIANO, type Instrument } from './instrument';
import { compareKeys } from './order-key';
import type { Staff } from './staff';

/** A voice or a verse, through the whole score. It is what a musician owns. Its elements are in the measures. */
export interface Layer {
  readonly id: LayerId;
  readonly name: string;
  /** At least one. The first is its home, and makes it a melody or a lyrics layer. */
  readonly staves: readonly StaffId[];
  /** Orders the layers of one home staff, from 1 for the upper voice. */
  readonly voice: number;
  readonly stem: StemDirection;
  readonly instrument: Instrument;
}

export function layer(given: Pick<Layer, 'id' | 'name' | 'staves'> & Partial<Layer>): Layer {
  return { voice: 1, stem: 'auto', instrument: PIANO, ...given };
}

/** Sorts layers as a score holds them: from the top staff down, and by voice on each. */
export function orderLayers(layers: readonly Layer[], staves: readonly Staff[]): Layer[] {
  const ranks = new Map<StaffId | undefined, number>(staves.map(({ id }, index) => [id, index]));
  const rank = (of: Layer): number => ranks.get(of.staves[0]) ?? staves.length;
  return layers.toSorted((a, b) => rank(a) - rank(b) || a.voice - b.voice || compareKeys(a.id, b.id));
}
