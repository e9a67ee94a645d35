// y-websocket's messages. They are read here because y-protocols' own reader applies updates as it goes.
import { awarenessMessage, MESSAGE, readBytes, readText } from '@tutti/sync';
import * as decoding from 'lib0/decoding';
import * as encoding from 'lib0/encoding';
import { writePermissionDenied } from 'y-protocols/auth';
import { messageYjsSyncStep1, messageYjsSyncStep2, messageYjsUpdate } from 'y-protocols/sync';
import * as Y from 'yjs';
import { readUpdate, type Update } from '../log/update-check';

/** One client's state as JSON, which is `null` once it has left. */
export interface AwarenessEntry {
  readonly client: number;
  readonly clock: number;
  readonly json: string;
}

export type Message =
  | { readonly kind: 'step1'; readonly vector: Uint8Array }
  | { readonly kind: 'step2' | 'update'; readonly update: Update }
  | { readonly kind: 'awareness'; readonly entries: readonly AwarenessEntry[] }
  | { readonly kind: 'query-awareness' };

function readSync(decoder: decoding.Decoder): Message {
  const step = decoding.readVarUint(decoder);
  const bytes = readBytes(decoder);
  if (step === messageYjsSyncStep1) return { kind: 'step1', vector: Y.encodeStateVector(Y.decodeStateVector(bytes)) };
  if (step === messageYjsSyncStep2) return { kind: 'step2', update: readUpdate(bytes) };
  if (step === messageYjsUpdate) return { kind: 'update', update: readUpdate(bytes) };
  throw new RangeError(`There is no sync step ${step}.`);
}

function readAwareness(bytes: Uint8Array): Message {
  const decoder = decoding.createDecoder(bytes);
  const entries: AwarenessEntry[] = [];
  for (let left = decoding.readVarUint(decoder); left > 0; left--) {
    entries.push({
      client: decoding.readVarUint(decoder),
      clock: decoding.readVarUint(decoder),
      json: readText(decoder),
    });
  }
  return { kind: 'awareness', entries };
}

/** Throws if it is malformed. */
export function readMessage(bytes: Uint8Array): Message {
  const decoder = decoding.createDecoder(bytes);
  const type = decoding.readVarUint(decoder);
  if (type === MESSAGE.sync) return readSync(decoder);
  if (type === MESSAGE.awareness) return readAwareness(readBytes(decoder));
  if (type === MESSAGE.queryAwareness) return { kind: 'query-awareness' };
  throw new RangeError(`There is no message type ${type}.`);
}

export function presenceMessage(entries: readonly AwarenessEntry[]): Uint8Array {
  const update = encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, entries.length);
    for (const { client, clock, json } of entries) {
      encoding.writeVarUint(encoder, client);
      encoding.writeVarUint(encoder, clock);
      encoding.writeVarString(encoder, json);
    }
  });
  return awarenessMessage(update);
}

export const deniedMessage = (reason: string): Uint8Array =>
  encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, MESSAGE.auth);
    writePermissionDenied(encoder, reason);
  });
