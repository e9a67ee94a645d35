import { STRUCTURE } from '@tutti/document';
import * as decoding from 'lib0/decoding';
import { messageYjsSyncStep1 } from 'y-protocols/sync';
import { readBytes } from '../protocol/decoding';
import { awarenessMessage, MESSAGE } from '../protocol/messages';
import {
  decodePackets,
  PACKET,
  packMessages,
  readCounter,
  readDeflated,
  readRefused,
  readStatus,
  type Packet,
} from '../protocol/packets';
import type { ScoreStatus } from '../protocol/status';
import type { Refusal } from '../rules/rights';

/** A socket that has had no status by then is dropped, and another is tried. */
const OPEN_TIMEOUT_MS = 20_000;
/** The server sends something every ten seconds, so a socket that is silent for this long is dead. */
const SILENCE_MS = 30_000;
const SILENCE_CHECK_MS = 3000;
/** The WebSocket protocol's code for a connection that ended without a close message. */
const ABNORMAL_CLOSURE = 1006;

/** A browser's `WebSocket`, or that of the `ws` package. */
export type WebSocketClass = new (url: string) => unknown;

export interface SocketListener {
  opened(): void;
  status(status: ScoreStatus): void;
  /** What the server has of a document that was named in joining. */
  vector(document: string, vector: Uint8Array): void;
  update(document: string, update: Uint8Array): void;
  /** A document of a refused commit, as the server has it. */
  refused(document: string, refusal: Refusal, stored: Uint8Array): void;
  /** The updates and refusals since the last call belong together. */
  relayed(): void;
  saved(counter: number): void;
  stale(): void;
  awareness(update: Uint8Array): void;
  /** After each message. */
  received(): void;
  closed(code: number, reason: string): void;
}

/** One socket, from its opening to its end. It reads and writes packets, and notices when it has gone silent. */
export class ScoreSocket {
  readonly #socket: WebSocket;
  readonly #opening = setTimeout(() => this.drop(), OPEN_TIMEOUT_MS);
  readonly #watching = setInterval(() => Date.now() - this.#heardAt > SILENCE_MS && this.drop(), SILENCE_CHECK_MS);
  #heardAt = Date.now();
  #outgoing: Packet[] = [];
  #admitted = false;
  #closed = false;

  constructor(
    url: string,
    Socket: WebSocketClass,
    private readonly listener: SocketListener,
  ) {
    const socket = (this.#socket = new Socket(url) as WebSocket);
    socket.binaryType = 'arraybuffer';
    socket.onopen = () => listener.opened();
    socket.onmessage = ({ data }) => {
      try {
        this.#receive(new Uint8Array(data as ArrayBuffer));
      } catch (error) {
        // The rest of the message is lost, and only a new socket makes up for that.
        this.drop();
        throw error;
      }
    };
    socket.onclose = ({ code, reason }) => this.drop(code, reason);
    // A close always follows. Without a listener, the error would end a Node process.
    socket.onerror = () => undefined;
  }

  /** The server has sent its first status. */
  get isAdmitted(): boolean {
    return this.#admitted;
  }

  announce(update: Uint8Array): void {
    if (this.#admitted) this.send({ type: PACKET.message, document: STRUCTURE, payload: awarenessMessage(update) });
  }

  /** Packets that are sent in one task leave in one message. */
  send(packet: Packet): void {
    if (this.#outgoing.push(packet) === 1) queueMicrotask(() => this.flush());
  }

  flush(): void {
    const packets = this.#outgoing.splice(0);
    if (this.#closed || this.#socket.readyState !== this.#socket.OPEN) return;
    for (const message of packMessages(packets)) this.#socket.send(message);
  }

  #receive(message: Uint8Array): void {
    this.#heardAt = Date.now();
    for (const packet of decodePackets(message)) if (!this.#closed) this.#handle(packet);
    if (!this.#closed) this.listener.received();
  }

  #handle(packet: Packet): void {
    const { listener } = this;
    switch (packet.type) {
      case PACKET.message:
        return this.#handleMessage(packet.document, packet.payload);
      case PACKET.deflated:
        return this.#handleMessage(packet.document, readDeflated(packet));
      case PACKET.relayed:
        return listener.relayed();
      case PACKET.save:
        return listener.saved(readCounter(packet));
      case PACKET.stale:
        return listener.stale();
      case PACKET.refused: {
        const { refusal, stored } = readRefused(packet);
        return listener.refused(packet.document, refusal, stored);
      }
      case PACKET.status:
        this.#admitted = true;
        clearTimeout(this.#opening);
        return listener.status(readStatus(packet));
    }
  }

  #handleMessage(document: string, message: Uint8Array): void {
    const decoder = decoding.createDecoder(message);
    const type = decoding.readVarUint(decoder);
    if (type === MESSAGE.awareness) return this.listener.awareness(readBytes(decoder));
    if (type !== MESSAGE.sync) return;
    const isVector = decoding.readVarUint(decoder) === messageYjsSyncStep1;
    // A copy, since the journal keeps it, and it would keep the whole socket message alive.
    this.listener[isVector ? 'vector' : 'update'](document, readBytes(decoder).slice());
  }

  /** Closes the socket and tells the listener. `close` does not tell it. */
  drop(code = ABNORMAL_CLOSURE, reason = ''): void {
    if (this.#closed) return;
    this.close();
    this.listener.closed(code, reason);
  }

  /** Packets that were queued in the current task are not sent. */
  close(): void {
    this.#closed = true;
    clearTimeout(this.#opening);
    clearInterval(this.#watching);
    this.#socket.onopen = this.#socket.onmessage = this.#socket.onclose = null;
    this.#socket.close();
  }
}
