import * as decoding from 'lib0/decoding';
import * as Y from 'yjs';

/** Two of lib0's marks for the type of a value. */
const TYPE = { array: 117, string: 119 };
const FIRST_NON_ASCII = 0x80;
const LONGEST_SHORT_STRING = 32;
/** A count is not trusted with more memory than this. */
const LONGEST_SHORT_LIST = 64;

/** The last string read for each hash. Most elements name the same staff and measure as the one before. */
const recentStrings = new Array<string>(1024).fill('');

function spells(text: string, bytes: Uint8Array, start: number, length: number): boolean {
  if (text.length !== length) return false;
  for (let index = 0; index < length; index++) if (text.charCodeAt(index) !== bytes[start + index]) return false;
  return true;
}

/** A score is mostly short ids, and a browser's `TextDecoder` takes longer to call than they take to read. */
function readString(decoder: decoding.Decoder): string {
  const bytes = decoder.arr;
  const length = bytes[decoder.pos] ?? Infinity;
  if (length > LONGEST_SHORT_STRING) return decoding.readVarString(decoder);
  const start = decoder.pos + 1;
  let hash = 0;
  for (let index = 0; index < length; index++) {
    const code = bytes[start + index] ?? FIRST_NON_ASCII;
    if (code >= FIRST_NON_ASCII) return decoding.readVarString(decoder);
    hash = (hash * 31 + code) % recentStrings.length;
  }
  decoder.pos = start + length;
  const recent = recentStrings[hash] ?? '';
  if (spells(recent, bytes, start, length)) return recent;
  const codes = new Array<number>(length);
  for (let index = 0; index < length; index++) codes[index] = bytes[start + index] ?? 0;
  return (recentStrings[hash] = String.fromCharCode(...codes));
}

function readValue(decoder: decoding.Decoder): unknown {
  const type = decoder.arr[decoder.pos];
  if (type !== TYPE.array && type !== TYPE.string) return decoding.readAny(decoder);
  decoder.pos++;
  if (type === TYPE.string) return readString(decoder);
  const count = decoding.readVarUint(decoder);
  // An array that grows keeps room for 17 values, and most of these have two.
  const values = new Array<unknown>(Math.min(count, LONGEST_SHORT_LIST));
  for (let index = 0; index < count; index++) values[index] = readValue(decoder);
  return values;
}

class ScoreDecoder extends Y.UpdateDecoderV1 {
  override readString(): string {
    return readString(this.restDecoder);
  }

  override readAny(): unknown {
    return readValue(this.restDecoder);
  }
}

/**
 * `Y.applyUpdate`, but quick for a whole document. Yjs encodes all that it has applied again for the `update`
 * listeners; where the document was empty, they get the update itself instead.
 */
export function applyUpdate(doc: Y.Doc, update: Uint8Array, origin?: unknown): void {
  const { store, _observers: observers } = doc;
  const isEmpty = store.clients.size === 0 && !store.pendingStructs && !store.pendingDs;
  const listeners = isEmpty ? observers.get('update') : undefined;
  if (!listeners) return Y.applyUpdateV2(doc, update, origin, ScoreDecoder);
  // This is the last event before Yjs looks for listeners, and the next is the first after that.
  doc.once('afterTransactionCleanup', () => observers.delete('update'));
  doc.once('afterAllTransactions', (_doc, [transaction]) => {
    observers.set('update', listeners);
    if (transaction && store.clients.size > 0) doc.emit('update', [update, origin, doc, transaction]);
  });
  Y.applyUpdateV2(doc, update, origin, ScoreDecoder);
}
