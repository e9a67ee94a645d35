import { binarySearch, type Element, type ElementId } from '@tutti/score';
import * as Y from 'yjs';
import { isBarKey, type BarKey } from '../schema/bar-key';
import { element } from '../schema/elements';

/** One value of a layer's array, as it was inserted. */
export interface Slot {
  /** Grows along the array, so that two slots can be compared without a search. */
  rank: number;
  /** Absent if the value is no valid element. */
  readonly base: Element | undefined;
  readonly bar: BarKey;
  /** Set by the layer's reader, and only for the first slot of an id. */
  entry: Entry | undefined;
}

/** An element with its changes applied. */
export interface Entry {
  readonly slot: Slot;
  /** Its notes are in the order of their ids, and two writers may have given it one pitch twice. */
  readonly stored: Element;
  readonly value: Element;
  readonly bar: BarKey;
  /** Differs from `bar` for a syllable whose melody element has moved. */
  shownIn?: BarKey;
}

/** The ids that have come or gone, and the slots of the latter. */
interface ListChanges {
  readonly ids: Set<ElementId>;
  readonly gone: Slot[];
}

const noChanges = (): ListChanges => ({ ids: new Set(), gone: [] });

const SMALLEST_RANK_STEP = 1e-6;
/** More would not fit among a call's arguments everywhere. */
const MOST_SPLICED = 1000;

const isShown = (run: Y.Item): boolean => run.countable && !run.deleted;

const firstOf = (found: Slot | Slot[]): Slot =>
  Array.isArray(found) ? found.reduce((a, b) => (a.rank < b.rank ? a : b)) : found;

/** A copy of a layer's Y.Array, decoded once and kept up to date, that finds elements by id. */
export class ElementList {
  #slots: Slot[] = [];
  /** A list only where an id is repeated. */
  readonly #byId = new Map<ElementId, Slot | Slot[]>();
  /** By the client and the clock of its value in Yjs. */
  readonly #byClock = new Map<number, Record<number, Slot | undefined>>();
  /** What is there from the start counts as no change. */
  #changes: ListChanges | undefined;

  constructor(array: Y.Array<unknown>) {
    const runs: Y.Item[] = [];
    for (let run = array._start; run; run = run.right) if (isShown(run)) runs.push(run);
    this.#insert(0, runs);
    this.#changes = noChanges();
    array.observe(({ transaction }) => this.#follow(array, transaction));
  }

  /** Looks only at what the transaction touched. An event's `delta` would walk all that the array has ever held. */
  #follow(array: Y.Array<unknown>, transaction: Y.Transaction): void {
    const isOwn = (struct: Y.Item | Y.GC): struct is Y.Item =>
      struct instanceof Y.Item && struct.parent === array && struct.parentSub === null && struct.countable;
    Y.iterateDeletedStructs(transaction, transaction.deleteSet, (run) => isOwn(run) && this.#delete(run));
    for (const [client, structs] of transaction.doc.store.clients) {
      const known = transaction.beforeState.get(client) ?? 0;
      if (known >= (transaction.afterState.get(client) ?? 0)) continue;
      for (const run of structs.slice(Y.findIndexSS(structs, known)))
        if (isOwn(run) && !run.deleted && !this.#slotAt(run.id)) this.#insert(this.#indexFor(run), [run]);
    }
  }

  #slotAt({ client, clock }: Y.ID): Slot | undefined {
    return this.#byClock.get(client)?.[clock];
  }

  /** Just after the nearest value to its left that has a slot. */
  #indexFor(run: Y.Item): number {
    for (let left = run.left; left; left = left.left) {
      const slot = this.#slotAt(left.lastId);
      if (slot) return this.indexOf(slot) + 1;
    }
    return 0;
  }

  #insert(index: number, runs: readonly Y.Item[]): void {
    const values = runs.flatMap(({ content }) => content.getContent() as unknown[]);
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
        entry: undefined,
      };
      if (slot.base)
        this.#register(slot.base.id, this.#byId.has(slot.base.id) ? [...this.slotsOf(slot.base.id), slot] : slot);
      return slot;
    });
    let next = 0;
    for (const { id, length } of runs) {
      const slots = this.#byClock.get(id.client) ?? {};
      this.#byClock.set(id.client, slots);
      for (let offset = 0; offset < length; offset++) slots[id.clock + offset] = added[next++];
    }
    if (added.length <= MOST_SPLICED) this.#slots.splice(index, 0, ...added);
    else this.#slots = this.#slots.slice(0, index).concat(added, this.#slots.slice(index));
    if (step < SMALLEST_RANK_STEP) this.#slots.forEach((slot, rank) => (slot.rank = rank));
  }

  #delete({ id, length }: Y.Item): void {
    const byClock = this.#byClock.get(id.client) ?? {};
    const gone: Slot[] = [];
    for (let clock = id.clock; clock < id.clock + length; clock++) {
      const slot = byClock[clock];
      if (slot) gone.push(slot);
      byClock[clock] = undefined;
    }
    if (!gone[0]) return;
    for (const slot of this.#slots.splice(this.indexOf(gone[0]), gone.length)) {
      if (!slot.base) continue;
      this.#changes?.gone.push(slot);
      const others = this.slotsOf(slot.base.id).filter((other) => other !== slot);
      this.#register(slot.base.id, others.length > 1 ? others : others[0]);
    }
  }

  #register(id: ElementId, slots: Slot | Slot[] | undefined): void {
    if (slots) this.#byId.set(id, slots);
    else this.#byId.delete(id);
    this.#changes?.ids.add(id);
  }

  /** What has happened since the last call. */
  takeChanges(): ListChanges {
    const changes = this.#changes ?? noChanges();
    this.#changes = noChanges();
    return changes;
  }

  /** Calls back with the first slot of each id. */
  forEach(visit: (slot: Slot) => void): void {
    this.#byId.forEach((found) => visit(firstOf(found)));
  }

  slotsOf(id: ElementId): Slot[] {
    const found = this.#byId.get(id) ?? [];
    return Array.isArray(found) ? found : [found];
  }

  /** A repeated id counts once, where it first stands. */
  first(id: ElementId): Slot | undefined {
    const found = this.#byId.get(id);
    return found && firstOf(found);
  }

  indexOf(slot: Slot): number {
    return this.partition(({ rank }) => rank < slot.rank);
  }

  /** The index at which `isBefore` turns false, by bisection. */
  partition(isBefore: (slot: Slot) => boolean): number {
    return binarySearch(this.#slots.length, (index) => isBefore(this.#slots[index] as Slot));
  }
}
