import { isId } from '@tutti/score';
import * as Y from 'yjs';

/** The name of the structure document. Every other document is named by its layer's id. */
export const STRUCTURE = 'structure';

/**
 * Raise it whenever older code would misread what newer code stores. Each version has only added roots and tags, so
 * older documents, and older clients' edits, are read as they are.
 */
export const FORMAT_VERSION = 2;

export const isLayerName = (name: string): boolean => name !== STRUCTURE && isId(name);

type StructureRoot = 'score' | 'parts' | 'staves' | 'measures' | 'operations';
type LayerRoot = 'layer' | 'changes' | 'spanners' | 'conflicts';
export type RootMap = StructureRoot | LayerRoot;

/** The id of the only row in a layer's `layer` map. */
export const LAYER_ROW = 'layer';

export const elementsOf = (doc: Y.Doc): Y.Array<unknown> => doc.getArray('elements');

/** The format version that a document says it has, if it has ever been written. */
export function formatVersionOf(doc: Y.Doc): number | undefined {
  const version = doc.getMap('format').get('version');
  return typeof version === 'number' ? version : undefined;
}

/**
 * Ends an edit by raising the format version where needed. It also writes that where the edit has only deleted, since a
 * deletion leaves no trace in a state vector, and nobody could tell whether the server has had the edit.
 */
export function stampEdit({ doc, beforeState }: Y.Transaction): void {
  const onlyDeletes = Y.getState(doc.store, doc.clientID) === (beforeState.get(doc.clientID) ?? 0);
  if (onlyDeletes || (formatVersionOf(doc) ?? 0) < FORMAT_VERSION) doc.getMap('format').set('version', FORMAT_VERSION);
}

/** The key that an edit writes in `format` when it puts measures before others. Its rows alone look like typing past the end. */
export const INSERTION_STAMP = 'insertion';

export const stampInsertion = (doc: Y.Doc): void => void doc.getMap('format').set(INSERTION_STAMP, true);
