import type * as Y from 'yjs';
import { SEPARATOR, type ChangeIndex } from '../read/change-index';
import type { PiecewiseCodec } from '../schema/record';

export type Write = (doc: Y.Doc) => void;

/** The writes that one edit makes to one document. All are worked out, and so checked, before any is made. */
export class DocumentPlan {
  readonly writes: Write[] = [];

  set({ root }: ChangeIndex, key: string, stored: unknown): void {
    this.writes.push((doc) => doc.getMap(root).set(key, stored));
  }

  delete({ root }: ChangeIndex, key: string): void {
    this.writes.push((doc) => doc.getMap(root).delete(key));
  }

  setExists(index: ChangeIndex, id: string, exists: boolean): void {
    if (exists === index.exists(id)) return;
    if (exists) this.set(index, id, true);
    else this.delete(index, id);
  }

  /** Drops the changes of `id` whose paths start with `prefix`. */
  clearChanges(index: ChangeIndex, id: string, prefix = ''): void {
    for (const path of index.pathsOf(id)) if (path.startsWith(prefix)) this.delete(index, id + SEPARATOR + path);
  }

  /** Writes the pieces in which `after` differs from what is stored. */
  change<T>(index: ChangeIndex, id: string, codec: PiecewiseCodec<T>, stored: T, after: T): void {
    codec.diff(stored, after, (steps, piece) => {
      const path = steps.join(SEPARATOR);
      this.clearChanges(index, id, path + SEPARATOR);
      this.set(index, id + SEPARATOR + path, piece);
    });
  }

  /** Makes a row read as `after`. */
  changeRow<T>(index: ChangeIndex, id: string, codec: PiecewiseCodec<T> & { readonly defaults: T }, after: T): void {
    this.change(index, id, codec, index.applied(id, codec, codec.defaults), after);
  }
}
