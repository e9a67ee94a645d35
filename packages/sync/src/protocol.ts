import { inflateSync } from 'fflate';
import * as decoding from 'lib0/decoding';
import * as encoding from 'lib0/encoding';
import type { Person, Refusal, Role } from './rights';

/** A page that speaks another version is told to reload. */
export const PROTOCOL_VERSION = 1;

/** The message types on one document's channel. All but `save` are y-websocket's. */
export const MESSAGE = { sync: 0, awareness: 1, auth: 2, queryAwareness: 3, save: 100 } as const;

/** What a socket that carries a whole score sends. One socket message holds any number of frames. */
export const FRAME = {
  /** Opens a document's channel. */
  open: 0,
  /** A y-websocket message for a document. */
  message: 1,
  /** The same as its length and its bytes in raw deflate. Only the server sends it. */
  deflated: 2,
  /** A counter, which the server echoes once all before it is committed. */
  save: 3,
  /** A `ScoreStatus` as JSON, at the start and after each change. */
  status: 4,
  /** A `Refusal` and the document as it is stored. The channel is closed. */
  refused: 5,
} as const;

export interface Frame {
  readonly type: number;
  /** Empty in frames about the whole score. */
  readonly document: string;
  readonly payload: Uint8Array;
}

/** Codes from 4400 to 4499 are final. After any other, the client comes back. */
export const CLOSE = {
  malformed: 4400,
  signedOut: 4401,
  revoked: 4403,
  notFound: 4404,
  trashed: 4410,
  outdated: 4426,
  busy: 4529,
  unavailable: 4503,
} as const;

/** What changes outside the documents. `members` also covers owners, links and requests for layers. */
export const TOPICS = ['members', 'comments', 'suggestions', 'versions'] as const;
export type Topic = (typeof TOPICS)[number];

export interface OwnedLayer {
  readonly id: string;
  readonly owner: Person | null;
}

/** Who I am in a score, and whose its layers are. It is plain JSON, so a page can keep it for offline use. */
export interface Access {
  /** Null for somebody who came by a view link and gave no name. */
  readonly user: Person | null;
  readonly role: Role;
  /** Every layer document on the server, those of deleted layers included, in no particular order. */
  readonly layers: readonly OwnedLayer[];
}

export interface ScoreStatus {
  readonly access: Access;
  /** Each rises whenever its topic changes, so that no change is missed between two connections. */
  readonly revisions: Readonly<Record<Topic, number>>;
}

export const NO_BYTES = new Uint8Array(0);

const encodeFrames = (frames: readonly Frame[]): Uint8Array<ArrayBuffer> =>
  encoding.encode((encoder) => {
    for (const { type, document, payload } of frames) {
      encoding.writeVarUint(encoder, type);
      encoding.writeVarString(encoder, document);
      encoding.writeVarUint8Array(encoder, payload);
    }
  });

/** A larger message would look like silence on a slow line. */
const GATHERED_BYTES = 256 * 1024;

/** Puts frames into as few socket messages as is wise. */
export function* packFrames(frames: readonly Frame[]): Generator<Uint8Array<ArrayBuffer>> {
  let gathered: Frame[] = [];
  let bytes = 0;
  for (const frame of frames) {
    gathered.push(frame);
    bytes += frame.payload.length;
    if (bytes < GATHERED_BYTES) continue;
    yield encodeFrames(gathered);
    [gathered, bytes] = [[], 0];
  }
  if (gathered.length > 0) yield encodeFrames(gathered);
}

/** Reads a length and that many bytes. lib0's own reader runs on into whatever shares the message's buffer. */
export function readBytes(decoder: decoding.Decoder): Uint8Array {
  const length = decoding.readVarUint(decoder);
  if (!(decoder.pos + length <= decoder.arr.length)) throw new RangeError('The message ends too soon.');
  return decoding.readUint8Array(decoder, length);
}

const utf8 = new TextDecoder();
export const readText = (decoder: decoding.Decoder): string => utf8.decode(readBytes(decoder));

export function* decodeFrames(message: Uint8Array): Generator<Frame> {
  const decoder = decoding.createDecoder(message);
  while (decoding.hasContent(decoder)) {
    yield { type: decoding.readVarUint(decoder), document: readText(decoder), payload: readBytes(decoder) };
  }
}

export const awarenessMessage = (update: Uint8Array): Uint8Array =>
  encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, MESSAGE.awareness);
    encoding.writeVarUint8Array(encoder, update);
  });

export const saveFrame = (counter: number): Frame => ({
  type: FRAME.save,
  document: '',
  payload: encoding.encode((encoder) => encoding.writeVarUint(encoder, counter)),
});

export const readCounter = (frame: Frame): number => decoding.readVarUint(decoding.createDecoder(frame.payload));

export const deflatedPayload = (length: number, deflated: Uint8Array): Uint8Array =>
  encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, length);
    encoding.writeUint8Array(encoder, deflated);
  });

/** Knowing the length more than halves the time. */
export function readDeflated({ payload }: Frame): Uint8Array {
  const decoder = decoding.createDecoder(payload);
  const out = new Uint8Array(decoding.readVarUint(decoder));
  return inflateSync(payload.subarray(decoder.pos), { out });
}

export const statusFrame = (status: ScoreStatus): Frame => ({
  type: FRAME.status,
  document: '',
  payload: new TextEncoder().encode(JSON.stringify(status)),
});

export const readStatus = (frame: Frame): ScoreStatus => JSON.parse(utf8.decode(frame.payload)) as ScoreStatus;

export const refusedFrame = (document: string, refusal: Refusal, stored: Uint8Array): Frame => ({
  type: FRAME.refused,
  document,
  payload: encoding.encode((encoder) => {
    encoding.writeVarString(encoder, JSON.stringify(refusal));
    encoding.writeVarUint8Array(encoder, stored);
  }),
});

export function readRefused(frame: Frame): { refusal: Refusal; stored: Uint8Array } {
  const decoder = decoding.createDecoder(frame.payload);
  return { refusal: JSON.parse(readText(decoder)) as Refusal, stored: readBytes(decoder) };
}
