import type { Element, ElementId } from '@tutti/score';
import { SEPARATOR } from '../read/change-index';
import type { Entry } from '../read/element-list';
import type { LayerReader } from '../read/layer-reader';
import { BAR_PATH, type BarKey } from '../schema/bar-key';
import { element as elementCodec } from '../schema/elements';
import { elementsOf } from '../schema/roots';
import type { DocumentPlan } from './plan';

export interface BarChange {
  readonly key: BarKey;
  readonly before: readonly Element[];
  readonly after: readonly Element[];
}

/** Insertions and deletions in a layer's array, all at the indices that it has before any of them. */
class Splices {
  readonly #inserted = new Map<number, unknown[]>();
  readonly #deleted = new Set<number>();

  insert(index: number, packed: unknown): void {
    const run = this.#inserted.get(index);
    if (run) run.push(packed);
    else this.#inserted.set(index, [packed]);
  }

  delete(index: number): void {
    this.#deleted.add(index);
  }

  /** From the end backwards, so that no index shifts before it is used. */
  addTo(plan: DocumentPlan): void {
    const indices = [...new Set([...this.#inserted.keys(), ...this.#deleted])].sort((a, b) => b - a);
    let count = 0;
    for (const index of indices) {
      const run = this.#inserted.get(index);
      if (this.#deleted.has(index)) count++;
      if (!run && this.#deleted.has(index - 1)) continue;
      const deleted = count;
      count = 0;
      plan.writes.push((doc) => {
        if (deleted > 0) elementsOf(doc).delete(index, deleted);
        if (run) elementsOf(doc).insert(index, run);
      });
    }
  }
}

/** For each element, its entry if it can stay where it is in the array: it is there already, and in the right order. */
function entriesThatStay(reader: LayerReader, elements: readonly Element[]): (Entry | undefined)[] {
  let rank = -Infinity;
  return elements.map(({ id, kind }) => {
    const entry = reader.entry(id);
    if (entry?.value.kind !== kind || entry.slot.rank < rank) return undefined;
    rank = entry.slot.rank;
    return entry;
  });
}

/** Where a bar's first element goes. The array is kept about in the order of time, so that barlines can move cheaply. */
function startOfBar(reader: LayerReader, key: BarKey, staying: Entry | undefined): number {
  if (staying) return reader.list.indexOf(staying.slot);
  return reader.list.partition((slot) => ((slot.base && reader.entry(slot.base.id)?.bar) ?? slot.bar) < key);
}

/** Writes the changed bars of one layer. An element that keeps its id keeps its place, and only its changes are stored. */
export function writeElements(plan: DocumentPlan, reader: LayerReader, bars: readonly BarChange[]): void {
  const leaving = new Set<ElementId>(bars.flatMap(({ before }) => before.map(({ id }) => id)));
  const written = new Set<ElementId>();
  const splices = new Splices();
  for (const { key, after } of bars) {
    const entries = entriesThatStay(reader, after);
    let index = startOfBar(reader, key, entries.find(Boolean));
    after.forEach((element, place) => {
      const { id } = element;
      if (written.has(id) || (reader.entry(id) && !leaving.has(id))) {
        throw new RangeError(`Two elements of one layer have the id "${id}".`);
      }
      written.add(id);
      const entry = entries[place];
      if (!entry) {
        if (!leaving.has(id)) plan.clearChanges(reader.changes, id);
        splices.insert(index, [key, ...elementCodec.pack(element)]);
        return;
      }
      leaving.delete(id);
      index = reader.list.indexOf(entry.slot) + 1;
      if (entry.shownIn !== key) plan.set(reader.changes, id + SEPARATOR + BAR_PATH, key);
      if (entry.value !== element) plan.change(reader.changes, id, elementCodec, entry.stored, element);
    });
  }
  for (const id of leaving) {
    plan.clearChanges(reader.changes, id);
    for (const slot of reader.list.slotsOf(id)) splices.delete(reader.list.indexOf(slot));
  }
  splices.addTo(plan);
}
