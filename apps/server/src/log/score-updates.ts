import { ScoreDocument } from '@tutti/document';
import * as Y from 'yjs';

/** Each document's updates in order, by its name. It can be sent to a worker. */
export type ScoreUpdates = ReadonlyMap<string, readonly Uint8Array[]>;

export function assemble(updates: ScoreUpdates): ScoreDocument {
  const document = new ScoreDocument();
  for (const [name, all] of updates) {
    const doc = document.open(name);
    doc.transact(() => all.forEach((update) => Y.applyUpdate(doc, update)));
  }
  return document;
}

/** `Y.mergeUpdates` is quadratic in the number of updates, so many are merged as a tree. */
const MOST_MERGED_AT_ONCE = 32;

export function mergeAll(updates: Uint8Array[]): Uint8Array {
  if (updates.length <= MOST_MERGED_AT_ONCE) return Y.mergeUpdates(updates);
  const half = updates.length >> 1;
  return Y.mergeUpdates([mergeAll(updates.slice(0, half)), mergeAll(updates.slice(half))]);
}
