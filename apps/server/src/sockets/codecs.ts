import { decodePackets, deflatedPayload, PACKET, MESSAGE, NO_BYTES, packMessages, type Packet } from '@tutti/sync';
import { deflateRawSync } from 'node:zlib';
import { presenceMessage } from './messages';

/** Smaller payloads, such as single edits, are not worth compressing. */
const LEAST_DEFLATED_BYTES = 4096;

/** Turns socket messages into packets and back, for a whole score or for one document. The room's code is the same for both kinds. */
export interface Codec {
  /** The only document of a stock client's socket. */
  readonly document?: string;
  /** The client sends its edits as commits, and not through a channel for each document. */
  readonly hasCommits?: boolean;
  /** Clients cannot see pings, and take 30 seconds of silence for a dead connection. */
  readonly heartbeat: Uint8Array;
  read(message: Uint8Array): Iterable<Packet>;
  write(packets: readonly Packet[]): Iterable<Uint8Array>;
}

/** A cache, since everybody who opens a score gets the same payloads. */
const deflations = new WeakMap<Uint8Array, Uint8Array>();

function deflated(packet: Packet): Packet {
  if (packet.type !== PACKET.message || packet.payload.length < LEAST_DEFLATED_BYTES) return packet;
  const payload =
    deflations.get(packet.payload) ??
    deflatedPayload(packet.payload.length, deflateRawSync(packet.payload, { level: 3 }));
  deflations.set(packet.payload, payload);
  return { ...packet, type: PACKET.deflated, payload };
}

/** All of a score's documents on one socket. */
export const scoreCodec = (hasCommits: boolean): Codec => ({
  hasCommits,
  heartbeat: NO_BYTES,
  read: decodePackets,
  write: (packets) => packMessages(packets.map(deflated)),
});

const EMPTY_AWARENESS = presenceMessage([]);

/** y-websocket's plain protocol, with one more message type for the save counter. */
export const documentCodec = (document: string): Codec => ({
  document,
  heartbeat: EMPTY_AWARENESS,
  read: (message) => [
    message[0] === MESSAGE.save
      ? { type: PACKET.save, document: '', payload: message.subarray(1) }
      : { type: PACKET.message, document, payload: message },
  ],
  *write(packets) {
    for (const { type, payload } of packets) {
      if (type === PACKET.message) yield payload;
      if (type === PACKET.save) yield Uint8Array.of(MESSAGE.save, ...payload);
    }
  },
});
