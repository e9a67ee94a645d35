import { decodeFrames, deflatedPayload, FRAME, MESSAGE, NO_BYTES, packFrames, type Frame } from '@tutti/sync';
import { deflateRawSync } from 'node:zlib';
import { presenceMessage } from './messages';

const LEAST_DEFLATED_BYTES = 4096;

/** How frames travel on a socket. The room's code is the same for both kinds. */
export interface Wire {
  /** The only document of a stock client's socket. */
  readonly document?: string;
  /** Clients cannot see pings, and take 30 seconds of silence for a dead line. */
  readonly heartbeat: Uint8Array;
  read(message: Uint8Array): Iterable<Frame>;
  write(frames: readonly Frame[]): Iterable<Uint8Array>;
}

/** Everybody who opens a score gets the same payloads. */
const deflations = new WeakMap<Uint8Array, Uint8Array>();

function deflated(frame: Frame): Frame {
  if (frame.type !== FRAME.message || frame.payload.length < LEAST_DEFLATED_BYTES) return frame;
  const payload =
    deflations.get(frame.payload) ?? deflatedPayload(frame.payload.length, deflateRawSync(frame.payload, { level: 3 }));
  deflations.set(frame.payload, payload);
  return { ...frame, type: FRAME.deflated, payload };
}

/** All of a score's documents on one socket. */
export const SCORE_WIRE: Wire = {
  heartbeat: NO_BYTES,
  read: decodeFrames,
  write: (frames) => packFrames(frames.map(deflated)),
};

const EMPTY_AWARENESS = presenceMessage([]);

/** y-websocket's plain protocol, with one more message type for the save counter. */
export const documentWire = (document: string): Wire => ({
  document,
  heartbeat: EMPTY_AWARENESS,
  read: (message) => [
    message[0] === MESSAGE.save
      ? { type: FRAME.save, document: '', payload: message.subarray(1) }
      : { type: FRAME.message, document, payload: message },
  ],
  *write(frames) {
    for (const { type, payload } of frames) {
      if (type === FRAME.message) yield payload;
      if (type === FRAME.save) yield Uint8Array.of(MESSAGE.save, ...payload);
    }
  },
});
