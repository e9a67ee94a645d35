import { isOrderKey, NONE, type MeasureAttributes, type MeasureKey, type Operation, type Score } from '@tutti/score';
import * as Y from 'yjs';
import { ChangeIndex } from '../read/change-index';
import { Projection } from '../read/projection';
import { operation } from '../schema/merging';
import type { RootMap } from '../schema/roots';
import { measureRow } from '../schema/rows';

export interface StoredMeasure {
  readonly exists: boolean;
  readonly attributes: MeasureAttributes;
}

/** The rows of parts and staves, deleted ones included. Later edits do not change them. */
export interface StoredRows {
  readonly parts: ChangeIndex;
  readonly staves: ChangeIndex;
}

/** The structure document at one moment. Each field keeps its identity until something in it is written. */
export interface StructureOutline {
  /** The score as this document alone shows it. */
  readonly score: Score;
  readonly rows: StoredRows;
  /** Every measure that it has or ever had. */
  readonly measures: ReadonlyMap<MeasureKey, StoredMeasure>;
  /** Those after a gap in the list included: they show when the gap is filled. */
  readonly operations: readonly Operation[];
}

function copyOf(doc: Y.Doc, root: RootMap): ChangeIndex {
  const copy = new Y.Doc({ guid: root });
  copy.transact(() => doc.getMap(root).forEach((stored, key) => copy.getMap(root).set(key, stored)));
  return new ChangeIndex(copy, root);
}

/** Follows the structure document, and keeps what the projection hides. */
export class StructureOutliner {
  readonly #projection: Projection;
  readonly #indexes: Readonly<Record<'parts' | 'staves' | 'measures' | 'operations', ChangeIndex>>;
  #outline: StructureOutline | undefined;

  constructor(private readonly doc: Y.Doc) {
    this.#projection = new Projection(doc);
    this.#indexes = {
      parts: new ChangeIndex(doc, 'parts'),
      staves: new ChangeIndex(doc, 'staves'),
      measures: new ChangeIndex(doc, 'measures'),
      operations: new ChangeIndex(doc, 'operations'),
    };
  }

  read(): StructureOutline {
    const { parts, staves, operations } = this.#indexes;
    const old = this.#outline;
    const areRowsTouched = parts.takeTouched().size + staves.takeTouched().size > 0;
    const areOperationsTouched = operations.takeTouched().size > 0;
    return (this.#outline = {
      score: this.#projection.update(),
      rows:
        old && !areRowsTouched ? old.rows : { parts: copyOf(this.doc, 'parts'), staves: copyOf(this.doc, 'staves') },
      measures: this.#readMeasures(old?.measures),
      operations: old && !areOperationsTouched ? old.operations : this.#readOperations(),
    });
  }

  #readMeasures(old: StructureOutline['measures'] | undefined): StructureOutline['measures'] {
    const index = this.#indexes.measures;
    const touched = index.takeTouched();
    if (old && touched.size === 0) return old;
    // Yjs keeps the keys that were deleted from a map, but lists them only here.
    const deleted = old ? NONE : this.doc.getMap(index.root)._map.keys();
    const measures = new Map(old);
    for (const key of new Set([...touched, ...deleted])) {
      if (isOrderKey(key))
        measures.set(key, {
          exists: index.exists(key),
          attributes: index.applied(key, measureRow, measureRow.defaults),
        });
    }
    return measures;
  }

  #readOperations(): Operation[] {
    const index = this.#indexes.operations;
    const places = index.existingIds().sort((a, b) => Number(a) - Number(b));
    return places.flatMap((place) => operation.unpack(index.get(place)) ?? []);
  }
}
