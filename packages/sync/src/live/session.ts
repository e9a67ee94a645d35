import { STRUCTURE } from '@tutti/document';
import type * as Y from 'yjs';
import {
  awarenessMessage,
  decodeFrames,
  FRAME,
  NO_BYTES,
  packFrames,
  readCounter,
  readDeflated,
  readRefused,
  readStatus,
  saveFrame,
  type Frame,
  type ScoreStatus,
} from '../protocol';
import type { Refusal } from '../rights';
import { Channel } from './channel';

const OPENING_MS = 20_000;
const NO_CODE = 1006;

/** A browser's `WebSocket`, or that of the `ws` package. */
export type WebSocketClass = new (url: string) => unknown;

export interface Refused {
  readonly document: string;
  readonly refusal: Refusal;
  readonly stored: Uint8Array;
}

interface SessionListener {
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
export class Session {
  readonly #socket: WebSocket;
  readonly #channels = new Map<string, Channel>();
  readonly #opening = setTimeout(() => this.drop(), OPENING_MS);
  #outgoing: Frame[] = [];
  #counter: number | undefined;
  #flushing = false;
  #admitted = false;
  #closed = false;

  constructor(
    url: string,
    Socket: WebSocketClass,
    private readonly listener: SessionListener,
  ) {
    const socket = (this.#socket = new Socket(url) as WebSocket);
    socket.binaryType = 'arraybuffer';
    socket.onmessage = ({ data }) => {
      try {
        this.#receive(new Uint8Array(data as ArrayBuffer));
      } catch (error) {
        // The rest of the message is lost, and only a new session makes up for that.
        this.drop();
        throw error;
      }
    };
    socket.onclose = ({ code, reason }) => this.drop(code, reason);
    // A close always follows. Unheard, the error would end a Node process.
    socket.onerror = () => undefined;
  }

  /** The server has said who I am. */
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
    this.#send({ type: FRAME.open, document: name, payload: NO_BYTES });
    const channel = new Channel({
      doc,
      onAwareness: (update) => this.listener.awareness(update),
      send: (payload) => this.#send({ type: FRAME.message, document: name, payload }),
      onSilence: name === STRUCTURE ? () => queueMicrotask(() => this.drop()) : undefined,
    });
    this.#channels.set(name, channel);
  }

  announce(update: Uint8Array): void {
    if (this.has(STRUCTURE))
      this.#send({ type: FRAME.message, document: STRUCTURE, payload: awarenessMessage(update) });
  }

  requestSave(counter: number): void {
    if (!this.#admitted) return;
    this.#counter = counter;
    this.#flushSoon();
  }

  #send(frame: Frame): void {
    this.#outgoing.push(frame);
    this.#flushSoon();
  }

  /** All that one command wrote leaves in one message, and so shares a commit. */
  #flushSoon(): void {
    if (!this.#flushing) queueMicrotask(() => this.#flush());
    this.#flushing = true;
  }

  #flush(): void {
    const frames = this.#counter === undefined ? this.#outgoing : [...this.#outgoing, saveFrame(this.#counter)];
    [this.#outgoing, this.#counter, this.#flushing] = [[], undefined, false];
    if (this.#closed || this.#socket.readyState !== this.#socket.OPEN) return;
    for (const message of packFrames(frames)) this.#socket.send(message);
  }

  #receive(message: Uint8Array): void {
    for (const channel of this.#channels.values()) channel.keepAlive();
    const refused: Refused[] = [];
    const settleRefused = (): void =>
      void (refused.length > 0 && !this.#closed && this.listener.refused(refused.splice(0)));
    for (const frame of decodeFrames(message)) {
      // A refusal is dealt with before the echo that follows it.
      if (frame.type === FRAME.save) settleRefused();
      if (this.#closed) return;
      if (frame.type === FRAME.refused) refused.push({ document: frame.document, ...readRefused(frame) });
      else this.#handle(frame);
    }
    settleRefused();
    if (!this.#closed) this.listener.received();
  }

  #handle(frame: Frame): void {
    const channel = this.#channels.get(frame.document);
    if (frame.type === FRAME.message) channel?.receive(frame.payload);
    if (frame.type === FRAME.deflated) channel?.receive(readDeflated(frame));
    if (frame.type === FRAME.save) this.listener.saved(readCounter(frame));
    if (frame.type === FRAME.status) {
      this.#admitted = true;
      clearTimeout(this.#opening);
      this.listener.status(readStatus(frame));
    }
  }

  /** Ends the session, and tells the listener. */
  drop(code = NO_CODE, reason = ''): void {
    if (this.#closed) return;
    this.close();
    this.listener.closed(code, reason);
  }

  /** What was written in this very task is not sent. */
  close(): void {
    this.#closed = true;
    clearTimeout(this.#opening);
    for (const channel of this.#channels.values()) channel.close();
    this.#channels.clear();
    this.#socket.onmessage = this.#socket.onclose = null;
    this.#socket.close();
  }
}
