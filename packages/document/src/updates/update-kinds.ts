import * as Y from 'yjs';
import { INSERTION_STAMP, type RootMap } from '../schema/roots';

type Decoded = ReturnType<typeof Y.decodeUpdate>;

/**
 * Whether an update of the structure only adds new measures, as typing past the end does. Such updates come all the
 * time, and merge with anything.
 */
export const onlyAddsMeasures = ({ structs, ds }: Decoded): boolean =>
  ds.clients.size === 0 &&
  structs.every(
    (struct) =>
      struct instanceof Y.Item && (struct.parent as unknown) === 'measures' && !struct.parentSub?.includes('/'),
  );

/** The roots whose rows hold music in place. */
const OUTLINE: readonly RootMap[] = ['parts', 'staves', 'measures'];

/** Whether a transaction made a score-wide command, inserted measures, or deleted a part, staff or measure: it then concerns every layer. */
export function isScoreWide({ doc, changed }: Y.Transaction): boolean {
  const keysIn = (root: RootMap | 'format'): (string | null)[] => {
    const type = doc.share.get(root);
    return [...((type && changed.get(type)) ?? [])];
  };
  const isDeleted = (root: RootMap, key: string | null): boolean =>
    key !== null && !key.includes('/') && !doc.getMap(root).has(key);
  return (
    keysIn('operations').length > 0 ||
    keysIn('format').includes(INSERTION_STAMP) ||
    OUTLINE.some((root) => keysIn(root).some((key) => isDeleted(root, key)))
  );
}

/** What a server has of one document. */
export interface Holdings {
  readonly vector: ReadonlyMap<number, number>;
  /** It has every insertion that this replica has, which spares looking into each update. */
  readonly hasAllInsertions: boolean;
  /** Asked for only where an update holds nothing but deletions. */
  readonly deletions: () => Decoded['ds'];
}

/** Whether a server has all of an update, none of it, or a part, as of a whole state that has unsent edits in it. */
export function shareHeld(update: Uint8Array, holdings: Holdings): 'all' | 'none' | 'some' {
  const { vector, deletions, hasAllInsertions } = holdings;
  const reached = (client: number): number => vector.get(client) ?? 0;
  // An update starts with the number of clients whose insertions it has.
  if (update[0] !== 0) {
    if (hasAllInsertions) return 'all';
    const { from, to } = Y.parseUpdateMeta(update);
    if ([...to].every(([client, end]) => end <= reached(client))) return 'all';
    return [...from].every(([client, start]) => start >= reached(client)) ? 'none' : 'some';
  }
  const isDeleted = (client: number, { clock, len }: { clock: number; len: number }): boolean =>
    deletions()
      .clients.get(client)
      ?.some((range) => range.clock <= clock && clock + len <= range.clock + range.len) ?? false;
  const { clients } = Y.decodeUpdate(update).ds;
  return [...clients].every(([client, ranges]) => ranges.every((range) => isDeleted(client, range))) ? 'all' : 'none';
}
