import { isId } from '@tutti/score';
import type * as Y from 'yjs';

/** The name of the structure document. Every other document is named by its layer's id. */
export const STRUCTURE = 'structure';

/** Raise it, and add a migration, whenever older code would misread what newer code stores. */
export const FORMAT_VERSION = 1;

export const isLayerName = (name: string): boolean => name !== STRUCTURE && isId(name);

/** The root maps: the first four are in the structure document, and the rest in a layer's. */
export type RootMap = 'score' | 'parts' | 'staves' | 'measures' | 'layer' | 'changes' | 'spanners';

/** The id of the only row in a layer's `layer` map. */
export const LAYER_ROW = 'layer';

export const elementsOf = (doc: Y.Doc): Y.Array<unknown> => doc.getArray('elements');

/** The format version that a document says it has, if it has ever been written. */
export function formatVersionOf(doc: Y.Doc): number | undefined {
  const version = doc.getMap('format').get('version');
  return typeof version === 'number' ? version : undefined;
}

export function stampFormatVersion(doc: Y.Doc): void {
  if (formatVersionOf(doc) === undefined) doc.getMap('format').set('version', FORMAT_VERSION);
}
