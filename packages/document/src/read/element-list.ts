import type { Element, ElementId } from '@tutti/score';
import type * as Y from 'yjs';
import { isBarKey, type BarKey } from '../schema/bar-key';
import { element } from '../schema/elements';

/** One value of a layer's array, as it was inserted. */
export interface Slot {
  /** Grows along the array, so that two slots can be compared without a search. */
  rank: number;
  /** Absent if the value is no valid element. */
  readonly base: Element | undefined;
  readonly bar: BarKey;
}

const SMALLEST_RANK_STEP = 1e-6;

/** A copy of a layer's Y.Array, decoded once and kept up to date, that finds elements by id. */
export class ElementList {
  #slots: Slot[] = [];
  /** A list only where an id is repeated. */
  readonly #byId = new Map<ElementId, Slot | Slot[]>();
  #touched = new Set<ElementId>();

  constructor(array: Y.Array<unknown>) {
    this.#insert(0, array.toArray());
    array.observe((event) => {
      let index = 0;
      for (const { retain = 0, delete: count, insert } of event.delta) {
        if (count) this.#delete(index, count);
        if (Array.isArray(insert)) this.#insert(index, insert);
        index += Array.isArray(insert) ? insert.length : retain;
      }
    });
  }

  #insert(index: number, values: readonly unknown[]): void {
    const after = this.#slots[index]?.rank;
    const before = this.#slots[index - 1]?.rank ?? (after ?? 0) - values.length - 1;
    const step = after === undefined ? 1 : (after - before) / (values.length + 1);
    let bar: BarKey | undefined;
    const added = values.map((stored, offset): Slot => {
      const key: unknown = Array.isArray(stored) ? stored[0] : undefined;
      if (key !== bar) bar = isBarKey(key) ? key : undefined;
      const slot = {
        rank: before + step * (offset + 1),
        base: bar ? element.unpack(stored, 1) : undefined,
        bar: bar ?? '',
      };
      if (slot.base)
        this.#register(slot.base.id, this.#byId.has(slot.base.id) ? [...this.slotsOf(slot.base.id), slot] : slot);
      return slot;
    });
    if (added.length === 1) this.#slots.splice(index, 0, ...added);
    else this.#slots = this.#slots.slice(0, index).concat(added, this.#slots.slice(index));
    if (step < SMALLEST_RANK_STEP) this.#slots.forEach((slot, rank) => (slot.rank = rank));
  }

  #delete(index: number, count: number): void {
    for (const slot of this.#slots.splice(index, count)) {
      if (!slot.base) continue;
      const others = this.slotsOf(slot.base.id).filter((other) => other !== slot);
      this.#register(slot.base.id, others.length > 1 ? others : others[0]);
    }
  }

  #register(id: ElementId, slots: Slot | Slot[] | undefined): void {
    if (slots) this.#byId.set(id, slots);
    else this.#byId.delete(id);
    this.#touched.add(id);
  }

  /** The ids that have come or gone since the last call. */
  takeTouched(): Set<ElementId> {
    const touched = this.#touched;
    this.#touched = new Set();
    return touched;
  }

  slotsOf(id: ElementId): Slot[] {
    const found = this.#byId.get(id) ?? [];
    return Array.isArray(found) ? found : [found];
  }

  /** A repeated id counts once, where it first stands. */
  first(id: ElementId): Slot | undefined {
    const found = this.#byId.get(id);
    return Array.isArray(found) ? found.reduce((a, b) => (a.rank < b.rank ? a : b)) : found;
  }

  indexOf(slot: Slot): number {
    return this.partition(({ rank }) => rank < slot.rank);
  }

  /** The index at which `isBefore` turns false, by bisection. */
  partition(isBefore: (slot: Slot) => boolean): number {
    let low = 0;
    let high = this.#slots.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (isBefore(this.#slots[middle] as Slot)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
