import { applyUpdate } from '@tutti/document';
import * as decoding from 'lib0/decoding';
import { Awareness } from 'y-protocols/awareness';
import { messageYjsSyncStep2 } from 'y-protocols/sync';
import { WebsocketProvider } from 'y-websocket';
import * as Y from 'yjs';
import { readBytes } from '../protocol/decoding';
import { MESSAGE } from '../protocol/messages';

/** A stand-in for a WebSocket, with only what a provider uses. */
class ChannelSocket {
  readonly OPEN = 1;
  readonly readyState = 1;
  onopen: (() => void) | null = null;
  onmessage: ((event: { data: Uint8Array }) => void) | null = null;
  send: (message: Uint8Array) => void = () => undefined;
  close: () => void = () => undefined;
}

/** Every provider wants an awareness. Presence has its own, which outlives channels and does not echo the others. */
function silentAwareness(): Awareness {
  const awareness = new Awareness(new Y.Doc({ guid: '' }));
  awareness.destroy();
  return awareness;
}

interface ChannelOptions {
  readonly doc: Y.Doc;
  readonly send: (message: Uint8Array) => void;
  readonly onAwareness: (update: Uint8Array) => void;
  /** The provider has heard nothing for 30 seconds. One channel of a socket is enough to watch for that. */
  readonly onSilence?: () => void;
}

/** One document's stock provider, on its share of a socket. It lives no longer than the socket, and never reconnects. */
export class Channel {
  readonly #provider: WebsocketProvider;
  readonly #socket: ChannelSocket;

  constructor({ doc, send, onAwareness, onSilence }: ChannelOptions) {
    const WebSocketPolyfill = ChannelSocket as unknown as typeof WebSocket;
    // The BroadcastChannel would bypass the server and its rights.
    const provider = new WebsocketProvider('', '', doc, {
      awareness: silentAwareness(),
      WebSocketPolyfill,
      disableBc: true,
    });
    // Node warns of a leak at more than ten of these, and the server sees a client leave anyway.
    (globalThis as { process?: Partial<NodeJS.Process> }).process?.off?.('exit', provider._exitHandler);
    provider.messageHandlers[MESSAGE.awareness] = (_encoder, decoder) => onAwareness(readBytes(decoder));
    doc.on('beforeTransaction', this.#listenIfLocal);
    if (!onSilence) clearInterval(provider._checkInterval as number);
    this.#provider = provider;
    this.#socket = Object.assign(provider.ws as unknown as ChannelSocket, { send, close: () => onSilence?.() });
    this.#socket.onopen?.();
  }

  /** The document has arrived. */
  get isSynced(): boolean {
    return this.#provider.synced;
  }

  /** Yjs encodes whatever it applies if anybody listens for updates, so the provider listens only to local ones. */
  readonly #listenIfLocal = ({ doc, origin }: Y.Transaction): void => {
    if (origin !== this.#provider) doc.on('update', this.#provider._updateHandler);
  };

  receive(message: Uint8Array): void {
    this.#provider.doc.off('update', this.#provider._updateHandler);
    if (message[0] !== MESSAGE.sync || message[1] !== messageYjsSyncStep2)
      return this.#socket.onmessage?.({ data: message });
    // Sync step 2 brings the whole document, and `applyUpdate` takes half the provider's time for it.
    applyUpdate(this.#provider.doc, readBytes(decoding.createDecoder(message.subarray(2))), this.#provider);
    this.#provider.synced = true;
  }

  /** Resets the provider's silence timer. Call it for any message on the socket, whichever document it is for. */
  keepAlive(): void {
    this.#provider.wsLastMessageReceived = Date.now();
  }

  close(): void {
    this.#socket.send = this.#socket.close = () => undefined;
    // `destroy` removes the document's client from the awareness, and throws if that has no entry for it.
    this.#provider.awareness.meta.set(this.#provider.doc.clientID, { clock: 0, lastUpdated: 0 });
    this.#provider.doc.off('beforeTransaction', this.#listenIfLocal);
    this.#provider.destroy();
  }
}

/** Whether a Yjs transaction with this origin came from the server. */
export const isFromServer = (origin: unknown): boolean =>
  origin instanceof WebsocketProvider || origin === RESET_ORIGIN;

/** The origin with which a refused document is filled again. */
export const RESET_ORIGIN = Symbol('as the server has it');
