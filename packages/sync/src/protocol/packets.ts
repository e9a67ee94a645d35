import { inflateSync } from 'fflate';
import * as decoding from 'lib0/decoding';
import * as encoding from 'lib0/encoding';
import type { Refusal } from '../rules/rights';
import { readBytes, readText } from './decoding';
import type { ScoreStatus } from './status';

/** The types of packet on a socket that carries a whole score. One socket message holds any number of packets. */
export const PACKET = {
  /** Opens a document's channel. */
  open: 0,
  /** A y-websocket message for a document. */
  message: 1,
  /** A y-websocket message, compressed: its length, then its bytes in raw deflate. Only the server sends it. */
  deflated: 2,
  /** A counter, which the server echoes once all before it is committed. */
  save: 3,
  /** A `ScoreStatus` as JSON, at the start and after each change. */
  status: 4,
  /** A `Refusal` and the document as it is stored. */
  refused: 5,
  /** The client has named what it has of each document, and asks for the rest and for all that follows. */
  join: 6,
  /** A `Commit`: the updates that the client has sent since its last one are to be saved, all or none. */
  commit: 7,
  /** The updates since the last such packet belong together. */
  relayed: 8,
  /** A commit was not saved, because it had not seen an edit that concerns it. */
  stale: 9,
} as const;

export interface Packet {
  readonly type: number;
  /** Empty in packets about the whole score. */
  readonly document: string;
  readonly payload: Uint8Array;
}

export const NO_BYTES = new Uint8Array(0);

const encodePackets = (packets: readonly Packet[]): Uint8Array<ArrayBuffer> =>
  encoding.encode((encoder) => {
    for (const { type, document, payload } of packets) {
      encoding.writeVarUint(encoder, type);
      encoding.writeVarString(encoder, document);
      encoding.writeVarUint8Array(encoder, payload);
    }
  });

/** A larger message would look like silence on a slow connection. */
const MESSAGE_TARGET_BYTES = 256 * 1024;

/** Joins packets into socket messages. A message ends once it has `MESSAGE_TARGET_BYTES`. */
export function* packMessages(packets: readonly Packet[]): Generator<Uint8Array<ArrayBuffer>> {
  let gathered: Packet[] = [];
  let bytes = 0;
  for (const packet of packets) {
    gathered.push(packet);
    bytes += packet.payload.length;
    if (bytes < MESSAGE_TARGET_BYTES) continue;
    yield encodePackets(gathered);
    gathered = [];
    bytes = 0;
  }
  if (gathered.length > 0) yield encodePackets(gathered);
}

export function* decodePackets(message: Uint8Array): Generator<Packet> {
  const decoder = decoding.createDecoder(message);
  while (decoding.hasContent(decoder)) {
    yield { type: decoding.readVarUint(decoder), document: readText(decoder), payload: readBytes(decoder) };
  }
}

export const savePacket = (counter: number): Packet => ({
  type: PACKET.save,
  document: '',
  payload: encoding.encode((encoder) => encoding.writeVarUint(encoder, counter)),
});

export const readCounter = (packet: Packet): number => decoding.readVarUint(decoding.createDecoder(packet.payload));

/** A packet about the whole score that has no payload. */
export const signalPacket = (type: number): Packet => ({ type, document: '', payload: NO_BYTES });

export interface Commit {
  /** Comes back in a `save` packet. */
  readonly counter: number;
  /** How many `relayed` packets the client had taken in when it made these updates. */
  readonly seen: number;
  /** It has all unsaved edits again, after a stale or refused commit. Until such a one, the server drops all commits. */
  readonly isRetry: boolean;
  /** Any edit that it has not seen makes it stale, and not only one of the same document. */
  readonly isScoreWide: boolean;
}

const RETRY_FLAG = 1;
const SCORE_WIDE_FLAG = 2;

export const commitPacket = ({ counter, seen, isRetry, isScoreWide }: Commit): Packet => ({
  type: PACKET.commit,
  document: '',
  payload: encoding.encode((encoder) => {
    const flags = (isRetry ? RETRY_FLAG : 0) | (isScoreWide ? SCORE_WIDE_FLAG : 0);
    for (const value of [counter, seen, flags]) encoding.writeVarUint(encoder, value);
  }),
});

export function readCommit({ payload }: Packet): Commit {
  const decoder = decoding.createDecoder(payload);
  const next = (): number => decoding.readVarUint(decoder);
  const [counter, seen, flags] = [next(), next(), next()];
  return { counter, seen, isRetry: (flags & RETRY_FLAG) !== 0, isScoreWide: (flags & SCORE_WIDE_FLAG) !== 0 };
}

export const deflatedPayload = (length: number, deflated: Uint8Array): Uint8Array =>
  encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, length);
    encoding.writeUint8Array(encoder, deflated);
  });

/** The length is sent ahead, since inflating into a buffer of the right size is over twice as fast. */
export function readDeflated({ payload }: Packet): Uint8Array {
  const decoder = decoding.createDecoder(payload);
  const out = new Uint8Array(decoding.readVarUint(decoder));
  return inflateSync(payload.subarray(decoder.pos), { out });
}

export const statusPacket = (status: ScoreStatus): Packet => ({
  type: PACKET.status,
  document: '',
  payload: new TextEncoder().encode(JSON.stringify(status)),
});

export const readStatus = (packet: Packet): ScoreStatus =>
  JSON.parse(new TextDecoder().decode(packet.payload)) as ScoreStatus;

export const refusedPacket = (document: string, refusal: Refusal, stored: Uint8Array): Packet => ({
  type: PACKET.refused,
  document,
  payload: encoding.encode((encoder) => {
    encoding.writeVarString(encoder, JSON.stringify(refusal));
    encoding.writeVarUint8Array(encoder, stored);
  }),
});

export function readRefused(packet: Packet): { refusal: Refusal; stored: Uint8Array } {
  const decoder = decoding.createDecoder(packet.payload);
  return { refusal: JSON.parse(readText(decoder)) as Refusal, stored: readBytes(decoder) };
}
