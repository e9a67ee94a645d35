import {
  orderNotes,
  type Bar,
  type Element,
  type ElementId,
  type Layer,
  type LayerId,
  type MelodyLink,
} from '@tutti/score';
import type * as Y from 'yjs';
import { BAR_PATH, isBarKey, sliceOf, type BarKey } from '../schema/bar-key';
import { element } from '../schema/elements';
import { elementsOf, LAYER_ROW } from '../schema/roots';
import { layerRow } from '../schema/rows';
import { ChangeIndex } from './change-index';
import { Dependents, type Touched } from './dependents';
import { ElementList, type Entry, type Slot } from './element-list';

/** Finds the bar of a melody element in any layer. */
export type BarFinder = (link: Pick<MelodyLink, 'layer' | 'element'>) => BarKey | undefined;

function tidy(stored: Element): Element {
  return stored.kind === 'cluster' && stored.notes.length > 1 ? { ...stored, notes: orderNotes(stored.notes) } : stored;
}

/** Reads one layer's document, and again only what changes. */
export class LayerReader {
  readonly list: ElementList;
  readonly changes: ChangeIndex;
  readonly settings: ChangeIndex;
  readonly spanners: ChangeIndex;
  readonly conflicts: ChangeIndex;
  readonly #bars = new Map<BarKey, Entry[]>();
  readonly #followers = new Dependents();
  /** Syllables that have been read, and wait for their melody. */
  readonly #unplaced: ElementId[] = [];
  #damaged = new Set<BarKey>();

  constructor(
    readonly id: LayerId,
    doc: Y.Doc,
  ) {
    this.list = new ElementList(elementsOf(doc));
    this.changes = new ChangeIndex(doc, 'changes');
    this.settings = new ChangeIndex(doc, 'layer');
    this.spanners = new ChangeIndex(doc, 'spanners');
    this.conflicts = new ChangeIndex(doc, 'conflicts');
    this.changes.takeTouched();
    this.list.forEach(this.#read);
  }

  get row(): Omit<Layer, 'id'> {
    return this.settings.applied(LAYER_ROW, layerRow, layerRow.defaults);
  }

  entry(id: ElementId): Entry | undefined {
    return this.list.first(id)?.entry;
  }

  /** The first step of an update. Returns the ids of the elements that came, went or changed. */
  readElements(): Set<ElementId> {
    const { ids, gone } = this.list.takeChanges();
    for (const id of this.changes.takeTouched()) ids.add(id);
    gone.forEach(this.#forget);
    for (const id of ids) {
      this.list.slotsOf(id).forEach(this.#forget);
      const slot = this.list.first(id);
      if (slot) this.#read(slot);
    }
    return ids;
  }

  readonly #forget = (slot: Slot): void => {
    if (slot.entry) this.#show(slot.entry, undefined);
    slot.entry = undefined;
  };

  readonly #read = (slot: Slot): void => {
    if (!slot.base) return;
    const { id } = slot.base;
    const stored = this.changes.applied(id, element, slot.base);
    const moved = this.changes.get(id, BAR_PATH);
    const entry = { slot, stored, value: tidy(stored), bar: isBarKey(moved) ? moved : slot.bar, shownIn: undefined };
    slot.entry = entry;
    if (stored.kind !== 'syllable' || !stored.follows) return this.#show(entry, entry.bar);
    this.#followers.add(stored.follows.layer, stored.follows.element, id);
    this.#unplaced.push(id);
  };

  /** The second step, once all layers have had the first: syllables go where their melody elements are. */
  followMelody(touched: Touched, findBar: BarFinder): void {
    for (const id of this.#unplaced.splice(0).concat(this.#followers.of(touched))) {
      const entry = this.entry(id);
      if (entry?.value.kind !== 'syllable' || !entry.value.follows) continue;
      this.#show(entry, findBar(entry.value.follows) ?? entry.bar);
    }
  }

  #show(entry: Entry, bar: BarKey | undefined): void {
    const { shownIn } = entry;
    if (shownIn === bar) return;
    entry.shownIn = bar;
    if (shownIn !== undefined) {
      const left = this.#bars.get(shownIn)?.filter((other) => other !== entry) ?? [];
      if (left.length > 0) this.#bars.set(shownIn, left);
      else this.#bars.delete(shownIn);
      this.#damaged.add(shownIn);
    }
    if (bar === undefined) return;
    const entries = this.#bars.get(bar);
    if (entries) entries.push(entry);
    else this.#bars.set(bar, [entry]);
    this.#damaged.add(bar);
  }

  /** The last step: each bar that has changed, or nothing for one that is now empty. */
  *takeBars(): Generator<[BarKey, Bar | undefined]> {
    const damaged = this.#damaged;
    this.#damaged = new Set();
    for (const key of damaged) {
      const entries = this.#bars.get(key)?.sort((a, b) => a.slot.rank - b.slot.rank);
      yield [key, entries && { layer: this.id, slice: sliceOf(key), elements: entries.map(({ value }) => value) }];
    }
  }
}
