import { STRUCTURE } from '@tutti/document';
import type * as Y from 'yjs';
import { awarenessMessage } from '../protocol/messages';
import {
  decodePackets,
  PACKET,
  NO_BYTES,
  packMessages,
  readCounter,
  readDeflated,
  readRefused,
  readStatus,
  savePacket,
  type Packet,
} from '../protocol/packets';
import type { ScoreStatus } from '../protocol/status';
import type { Refusal } from '../rules/rights';
import { Channel } from './channel';

/** A socket that has had no status by then is dropped, and another is tried. */
const OPEN_TIMEOUT_MS = 20_000;
/** The WebSocket protocol's code for a connection that ended without a close message. */
const ABNORMAL_CLOSURE = 1006;

/** A browser's `WebSocket`, or that of the `ws` package. */
export type WebSocketClass = new (url: string) => unknown;

export interface Refused {
  readonly document: string;
  readonly refusal: Refusal;
  readonly stored: Uint8Array;
}

interface SocketListener {
  status(status: ScoreStatus): void;
  /** The server has committed all that was sent before `requestSave(counter)`. */
  saved(counter: number): void;
  refused(documents: readonly Refused[]): void;
  awareness(update: Uint8Array): void;
  /** After each message. */
  received(): void;
  closed(code: number, reason: string): void;
}

/** One socket, from its opening to its end, with a channel for each document. */
export class ScoreSocket {
  readonly #socket: WebSocket;
  readonly #channels = new Map<string, Channel>();
  readonly #opening = setTimeout(() => this.drop(), OPEN_TIMEOUT_MS);
  #outgoing: Packet[] = [];
  #counter: number | undefined;
  #flushing = false;
  #admitted = false;
  #closed = false;

  constructor(
    url: string,
    Socket: WebSocketClass,
    private readonly listener: SocketListener,
  ) {
    const socket = (this.#socket = new Socket(url) as WebSocket);
    socket.binaryType = 'arraybuffer';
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

  /** The server has sent its first status, so channels can be opened. */
  get isAdmitted(): boolean {
    return this.#admitted;
  }

  get isSynced(): boolean {
    return this.#admitted && [...this.#channels.values()].every(({ isSynced }) => isSynced);
  }

  has(name: string): boolean {
    return this.#channels.has(name);
  }

  /** Syncs a document, in place of any other of that name. */
  open(name: string, doc: Y.Doc): void {
    if (!this.#admitted || this.#closed) return;
    this.#channels.get(name)?.close();
    this.#send({ type: PACKET.open, document: name, payload: NO_BYTES });
    const channel = new Channel({
      doc,
      onAwareness: (update) => this.listener.awareness(update),
      send: (payload) => this.#send({ type: PACKET.message, document: name, payload }),
      onSilence: name === STRUCTURE ? () => queueMicrotask(() => this.drop()) : undefined,
    });
    this.#channels.set(name, channel);
  }

  announce(update: Uint8Array): void {
    if (this.has(STRUCTURE))
      this.#send({ type: PACKET.message, document: STRUCTURE, payload: awarenessMessage(update) });
  }

  requestSave(counter: number): void {
    if (!this.#admitted) return;
    this.#counter = counter;
    this.#flushSoon();
  }

  #send(packet: Packet): void {
    this.#outgoing.push(packet);
    this.#flushSoon();
  }

  /** All that one command wrote leaves in one message, and so shares a commit. */
  #flushSoon(): void {
    if (!this.#flushing) queueMicrotask(() => this.#flush());
    this.#flushing = true;
  }

  #flush(): void {
    const packets = this.#counter === undefined ? this.#outgoing : [...this.#outgoing, savePacket(this.#counter)];
    this.#outgoing = [];
    this.#counter = undefined;
    this.#flushing = false;
    if (this.#closed || this.#socket.readyState !== this.#socket.OPEN) return;
    for (const message of packMessages(packets)) this.#socket.send(message);
  }

  #receive(message: Uint8Array): void {
    for (const channel of this.#channels.values()) channel.keepAlive();
    const refused: Refused[] = [];
    const settleRefused = (): void =>
      void (refused.length > 0 && !this.#closed && this.listener.refused(refused.splice(0)));
    for (const packet of decodePackets(message)) {
      // A refusal is dealt with before the echo that follows it.
      if (packet.type === PACKET.save) settleRefused();
      if (this.#closed) return;
      if (packet.type === PACKET.refused) refused.push({ document: packet.document, ...readRefused(packet) });
      else this.#handle(packet);
    }
    settleRefused();
    if (!this.#closed) this.listener.received();
  }

  #handle(packet: Packet): void {
    const channel = this.#channels.get(packet.document);
    if (packet.type === PACKET.message) channel?.receive(packet.payload);
    if (packet.type === PACKET.deflated) channel?.receive(readDeflated(packet));
    if (packet.type === PACKET.save) this.listener.saved(readCounter(packet));
    if (packet.type === PACKET.status) {
      this.#admitted = true;
      clearTimeout(this.#opening);
      this.listener.status(readStatus(packet));
    }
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
    for (const channel of this.#channels.values()) channel.close();
    this.#channels.clear();
    this.#socket.onmessage = this.#socket.onclose = null;
    this.#socket.close();
  }
}
