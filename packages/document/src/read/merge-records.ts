import { compareKeys, type Conflict, type Operation } from '@tutti/score';
import { conflict, operation } from '../schema/merging';
import type { ChangeIndex } from './change-index';
import type { LayerReader } from './layer-reader';

const orAbsent = <T>(items: readonly T[]): readonly T[] | undefined => (items.length > 0 ? items : undefined);

/** Each is stored under its index. The list ends at the first that is missing or invalid. */
export function readOperations(stored: ChangeIndex): readonly Operation[] | undefined {
  const operations: Operation[] = [];
  for (let next; (next = operation.unpack(stored.get(`${operations.length}`)));) operations.push(next);
  return orAbsent(operations);
}

export function readConflicts(layers: readonly LayerReader[]): readonly Conflict[] | undefined {
  const all = layers.flatMap(({ id: layer, conflicts }) =>
    conflicts.existingIds().flatMap((id) => {
      const found = conflict.unpack(conflicts.get(id));
      return found?.id === id && found.layer === layer ? found : [];
    }),
  );
  return orAbsent(all.sort((a, b) => compareKeys(a.layer, b.layer) || compareKeys(a.id, b.id)));
}
