import type * as Y from 'yjs';
import type { PiecewiseCodec } from '../schema/record';
import type { RootMap } from '../schema/roots';

export const SEPARATOR = '/';

/** The key `ID` alone says that a row exists. Deleting it leaves the row's fields, in case the row has to be shown. */
const MARKER = '';

/** Sorts a Y.Map with keys like `ID/path` by id, and notes which ids change. */
export class ChangeIndex {
  readonly #rows = new Map<string, Map<string, unknown>>();
  #touched = new Set<string>();

  constructor(
    doc: Y.Doc,
    readonly root: RootMap,
  ) {
    const map = doc.getMap(root);
    map.forEach((stored, key) => this.#read(key, stored));
    map.observe((event) => {
      // Yjs reports a change to the list part of a root as the key `null`.
      for (const key of event.keysChanged as Set<string | null>) if (key !== null) this.#read(key, map.get(key));
    });
  }

  #read(key: string, stored: unknown): void {
    const cut = key.indexOf(SEPARATOR);
    const [id, path] = cut < 0 ? [key, MARKER] : [key.slice(0, cut), key.slice(cut + 1)];
    if (cut >= 0 && path === MARKER) return;
    const row = this.#rows.get(id) ?? new Map<string, unknown>();
    if (stored === undefined) row.delete(path);
    else row.set(path, stored);
    if (row.size > 0) this.#rows.set(id, row);
    else this.#rows.delete(id);
    this.#touched.add(id);
  }

  /** The ids that have changed since the last call. */
  takeTouched(): Set<string> {
    const touched = this.#touched;
    this.#touched = new Set();
    return touched;
  }

  exists(id: string): boolean {
    return this.get(id) !== undefined;
  }

  existingIds(): string[] {
    return [...this.#rows.keys()].filter((id) => this.exists(id));
  }

  get(id: string, path = MARKER): unknown {
    return this.#rows.get(id)?.get(path);
  }

  pathsOf(id: string): string[] {
    return [...(this.#rows.get(id)?.keys() ?? [])].filter((path) => path !== MARKER);
  }

  /** `base` with the changes of `id`. They apply in the order of their paths, so an item comes before its fields. */
  applied<T>(id: string, codec: PiecewiseCodec<T>, base: T): T {
    if (!this.#rows.has(id)) return base;
    return this.pathsOf(id)
      .sort()
      .reduce((value, path) => codec.apply(value, path.split(SEPARATOR), this.get(id, path)), base);
  }
}
