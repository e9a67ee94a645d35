// `Y.applyUpdate` is not atomic, and keeps what it cannot place for later. So an update is decoded and checked first.
import { FORMAT_VERSION } from '@tutti/document';
import { sameValue } from '@tutti/score';
import * as Y from 'yjs';

/** Yjs draws client ids below this, and no honest client counts that far. */
const CLOCK_LIMIT = 2 ** 32;
/** Levels of nesting. Yjs reads values by recursion, so a very deep one would overflow the stack. */
const DEEPEST_VALUE = 32;
/** A struct of three bytes takes hundreds in memory, so size alone is no bound. */
const MOST_STRUCTS = 500_000;

type Decoded = ReturnType<typeof Y.decodeUpdate>;

export interface Update extends Decoded {
  readonly bytes: Uint8Array;
  /** It has only what a score's documents may hold: plain values in root types. */
  readonly isWellFormed: boolean;
}

class CountingDecoder extends Y.UpdateDecoderV1 {
  #structs = 0;

  override readInfo(): number {
    if (++this.#structs > MOST_STRUCTS) throw new RangeError(`An update can have at most ${MOST_STRUCTS} structs.`);
    return super.readInfo();
  }
}

/** Throws if the bytes are no update. */
export function readUpdate(message: Uint8Array): Update {
  // A copy, because a false length would let lib0 read on into whatever shares the message's buffer.
  const bytes = new Uint8Array(message);
  const { structs, ds } = Y.decodeUpdateV2(bytes, CountingDecoder);
  return {
    bytes,
    structs,
    ds,
    isWellFormed: structs.every(isValidStruct) && [...ds.clients.values()].every(areInOrder),
  };
}

function isShallow(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null || value instanceof Uint8Array) return true;
  if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) return false;
  return depth > 0 && Object.values(value).every((inner) => isShallow(inner, depth - 1));
}

function isPlainValue({ content, parent }: Y.Item): boolean {
  if (content instanceof Y.ContentType || content instanceof Y.ContentDoc || parent instanceof Y.ID) return false;
  // A `ContentFormat` has no index in an array but counts in its events, so open pages would get wrong indexes.
  return !(content instanceof Y.ContentFormat) && isShallow(content.getContent(), DEEPEST_VALUE);
}

function isValidStruct(struct: Decoded['structs'][number]): boolean {
  if (!(struct.id.client < CLOCK_LIMIT && struct.length > 0 && struct.id.clock + struct.length < CLOCK_LIMIT))
    return false;
  // Only the contents of a nested type turn into GC structs.
  if (struct instanceof Y.GC) return false;
  if (!(struct instanceof Y.Item)) return true;
  const comesBefore = (id: Y.ID | null): boolean => id?.client !== struct.id.client || id.clock < struct.id.clock;
  const holdsValues = !(struct.content instanceof Y.ContentDeleted);
  return comesBefore(struct.origin) && comesBefore(struct.rightOrigin) && (!holdsValues || isPlainValue(struct));
}

const areInOrder = (ranges: readonly { clock: number; len: number }[]): boolean =>
  ranges.every(({ clock, len }, index) => len > 0 && clock + len <= (ranges[index + 1]?.clock ?? CLOCK_LIMIT));

export const isEmpty = ({ structs, ds }: Update): boolean => structs.length === 0 && ds.clients.size === 0;

/** An edit that only deletes still writes one number, by which it can be told that the server has had it. */
export const onlyDeletes = ({ structs, ds }: Update): boolean =>
  structs.length === 0 ||
  (ds.clients.size > 0 &&
    structs.length === 1 &&
    structs.every((struct) => struct instanceof Y.Item && sameValue(struct.content.getContent(), [FORMAT_VERSION])));

/** The clients in whose name it adds something to the document. */
export function clientsWriting({ structs }: Update, { store }: Y.Doc): Set<number> {
  const added = structs.filter(({ id, length }) => id.clock + length > Y.getState(store, id.client));
  return new Set(added.map(({ id }) => id.client));
}

function isDeleted(store: Y.Doc['store'], client: number, clock: number, end: number): boolean {
  const structs = store.clients.get(client);
  if (!structs || end > Y.getState(store, client)) return false;
  for (let index = Y.findIndexSS(structs, clock); (structs[index]?.id.clock ?? end) < end; index++) {
    if (!structs[index]?.deleted) return false;
  }
  return true;
}

/** A client's answer to sync step 1 lists every deletion that it knows of, a viewer's too. That alone is no write. */
export const changesNothing = (update: Update, doc: Y.Doc): boolean =>
  update.isWellFormed &&
  clientsWriting(update, doc).size === 0 &&
  [...update.ds.clients].every(([client, ranges]) =>
    ranges.every(({ clock, len }) => isDeleted(doc.store, client, clock, clock + len)),
  );

/** Whether it builds on something that neither the document nor the update itself has. */
export function hasGap({ structs, ds }: Update, { store }: Y.Doc): boolean {
  const clocks = new Map<number, number>();
  const reached = (client: number): number => clocks.get(client) ?? Y.getState(store, client);
  const items = structs.filter((struct) => struct instanceof Y.Item);
  for (const { id, length } of items) {
    if (id.clock > reached(id.client)) return true;
    clocks.set(id.client, Math.max(reached(id.client), id.clock + length));
  }
  const isMissing = (id: Y.ID | null): boolean => id !== null && id.clock >= reached(id.client);
  return (
    items.some(({ origin, rightOrigin }) => isMissing(origin) || isMissing(rightOrigin)) ||
    [...ds.clients].some(([client, ranges]) => ranges.some(({ clock, len }) => clock + len > reached(client)))
  );
}
