import { STRUCTURE, type Scope, type ScoreDocument } from '@tutti/document';
import { sameValue } from '@tutti/score';
import { ObservableV2 } from 'lib0/observable';
import * as Y from 'yjs';
import type { ServerAddress } from '../http/transport';
import { ownershipIn, TOPICS, type Access, type ScoreStatus } from '../protocol/status';
import { SOCKET_VERSION } from '../protocol/version';
import { whyNotWrite, type Refusal } from '../rules/rights';
import { isFromServer, RESET_ORIGIN } from './channel';
import { PresenceExchange } from './presence';
import { endingOf, retryDelayMs } from './retry';
import { SaveCounter } from './save-counter';
import { ScoreSocket, type Refused, type WebSocketClass } from './score-socket';
import type { ConnectionEvents, ConnectionState, Presence } from './state';

export interface ConnectionOptions extends ServerAddress {
  readonly score: string;
  /** The rights as last known, to go by until the server answers. */
  readonly access?: Access;
  /** Node 20 has none of its own: give it that of the `ws` package. */
  readonly WebSocket?: WebSocketClass;
}

const page = globalThis as Partial<Pick<EventTarget, 'addEventListener' | 'removeEventListener'>> & {
  location?: { origin: string };
};

function socketUrl({ url = page.location?.origin ?? '', score, token }: ConnectionOptions): string {
  const query = new URLSearchParams({ version: SOCKET_VERSION, ...(token && { token }) });
  return `${url.replace(/^http/, 'ws')}/sync/${encodeURIComponent(score)}?${query.toString()}`;
}

/**
 * Keeps a `ScoreDocument` in step with a server, over one socket, and comes back by itself after an outage. The
 * document may be empty, or hold edits and layers that were made offline.
 */
export class ScoreConnection {
  readonly #events = new ObservableV2<ConnectionEvents & { state: () => void }>();
  readonly #presence = new PresenceExchange(
    (update) => this.#socket?.announce(update),
    (others) => this.#events.emit('presence', [others]),
  );
  readonly #saves = new SaveCounter();
  readonly #stopWatching: () => void;
  #state: ConnectionState;
  #socket: ScoreSocket | undefined;
  #revisions: ScoreStatus['revisions'] | undefined;
  #retry: ReturnType<typeof setTimeout> | undefined;
  #failures = 0;
  /** Set once the connection has ended for good, to the reason. */
  #finished: string | undefined;

  constructor(
    readonly document: ScoreDocument,
    private readonly options: ConnectionOptions,
  ) {
    this.#state = {
      loaded: false,
      status: 'connecting',
      unsaved: true,
      trouble: undefined,
      ended: undefined,
      access: options.access,
    };
    for (const doc of document.documents.values()) doc.on('afterTransaction', this.#countEdit);
    this.#stopWatching = document.onOpen((name, doc) => {
      doc.on('afterTransaction', this.#countEdit);
      this.#socket?.open(name, doc);
    });
    page.addEventListener?.('online', this.reconnect);
    page.addEventListener?.('offline', this.#onOffline);
    this.reconnect();
  }

  get state(): ConnectionState {
    return this.#state;
  }

  /** Calls back when `state` is another object. Returns the function that stops it. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.#events.on('state', listener);
    return () => this.#events.off('state', listener);
  };

  /** Returns the function that stops it. */
  on<Name extends keyof ConnectionEvents>(name: Name, listener: ConnectionEvents[Name]): () => void {
    const events = this.#events as ObservableV2<ConnectionEvents>;
    events.on(name, listener);
    return () => events.off(name, listener);
  }

  /** Why I may not write a layer, a part or the structure, as far as is known. An admin may write everything. */
  whyNotWrite(scope: Scope): Refusal | undefined {
    const { access, ended } = this.#state;
    if (ended) return { cause: 'role', message: ended.message, scope };
    return access && whyNotWrite(access.role, access.user?.id, scope, ownershipIn(access, this.document));
  }

  /** Sets the rights from a stored copy, unless the server has already sent them. */
  recall(access: Access): void {
    if (!this.#state.access) this.#publish({ access });
  }

  /** The same list until the `presence` event. */
  get others(): readonly Presence[] {
    return this.#presence.others;
  }

  /** Shows the others up to 4 kB of JSON, such as my cursor. Until it is called, or after `undefined`, I am unseen. */
  setPresence(data: unknown): void {
    if (!this.#finished) this.#presence.set(data);
  }

  /** Resolves once the edits made so far are committed. Rejects if one of them is refused, or the connection ends. */
  whenSaved(): Promise<void> {
    return this.#finished && this.#saves.arePending
      ? Promise.reject(new Error(this.#finished))
      : this.#saves.whenSaved();
  }

  /** Resolves once the whole score has arrived. Rejects if the connection ends first. */
  whenLoaded(): Promise<void> {
    return new Promise((resolve, reject) => {
      const check = (): void => {
        if (this.#state.loaded) resolve();
        else if (this.#finished) reject(new Error(this.#finished));
        else this.#events.once('state', check);
      };
      check();
    });
  }

  /** Connects at once, if it is not connected or trying. */
  readonly reconnect = (): void => {
    if (this.#socket || this.#finished) return;
    clearTimeout(this.#retry);
    this.#socket = new ScoreSocket(socketUrl(this.options), this.options.WebSocket ?? WebSocket, {
      status: (status) => this.#onStatus(status),
      saved: (counter) => this.#onSaved(counter),
      refused: (documents) => this.#onRefused(documents),
      awareness: (update) => this.#presence.receive(update),
      received: () => this.#publish(),
      closed: (code, reason) => this.#onClosed(code, reason),
    });
  };

  /** Leaves the document as it is. */
  close(): void {
    this.#finish('The connection was closed.');
    this.#stopWatching();
    for (const doc of this.document.documents.values()) doc.off('afterTransaction', this.#countEdit);
    this.#publish({ status: 'offline' });
  }

  #finish(reason: string): void {
    this.#finished ??= reason;
    clearTimeout(this.#retry);
    page.removeEventListener?.('online', this.reconnect);
    page.removeEventListener?.('offline', this.#onOffline);
    this.#socket?.close();
    this.#socket = undefined;
    this.#presence.close();
    this.#saves.fail(reason);
  }

  readonly #onOffline = (): void => this.#socket?.drop();

  readonly #countEdit = ({ changed, origin }: Y.Transaction): void => {
    if (changed.size === 0 || isFromServer(origin)) return;
    const counter = this.#saves.countEdit();
    this.#socket?.requestSave(counter);
    if (!this.#state.unsaved) this.#publish();
  };

  #onStatus({ access, revisions }: ScoreStatus): void {
    const socket = this.#socket;
    const isFirst = !socket?.has(STRUCTURE);
    for (const { id } of access.layers) this.document.open(id);
    for (const [name, doc] of this.document.documents) if (!socket?.has(name)) socket?.open(name, doc);
    if (isFirst) this.#presence.announce();
    socket?.requestSave(this.#saves.counter);
    const changed = TOPICS.filter((topic) => revisions[topic] !== this.#revisions?.[topic]);
    this.#revisions = revisions;
    this.#publish(sameValue(access, this.#state.access) ? {} : { access });
    for (const topic of changed) this.#events.emit('changed', [topic]);
  }

  #onSaved(counter: number): void {
    this.#failures = 0;
    this.#saves.confirm(counter);
    this.#publish({ trouble: undefined });
  }

  #onRefused(documents: readonly Refused[]): void {
    const local = this.document.score;
    for (const { document, refusal } of documents) {
      this.#saves.fail(refusal.message);
      this.#events.emit('refused', [{ document, refusal, local }]);
    }
    for (const { document, stored } of documents) Y.applyUpdate(this.document.reset(document), stored, RESET_ORIGIN);
    const shared = this.document.score;
    for (const { document, refusal } of documents)
      this.#events.emit('replaced', [{ document, refusal, local, shared }]);
    this.#socket?.requestSave(this.#saves.counter);
  }

  #onClosed(code: number, reason: string): void {
    this.#socket = undefined;
    this.#presence.forgetOthers();
    const ended = endingOf(code, reason);
    if (ended) this.#finish(ended.message);
    else this.#retry = setTimeout(this.reconnect, retryDelayMs(this.#failures++));
    this.#publish({ status: 'offline', ended, trouble: ended ? undefined : reason || undefined });
  }

  #publish(change: Partial<ConnectionState> = {}): void {
    const old = this.#state;
    const unsaved = this.#saves.arePending;
    const status = this.#socket?.isAdmitted ? (unsaved ? 'saving' : 'saved') : old.status;
    const next: ConnectionState = {
      ...old,
      loaded: old.loaded || (this.#socket?.isSynced ?? false),
      status,
      unsaved,
      ...change,
    };
    if ((Object.keys(next) as (keyof ConnectionState)[]).every((field) => next[field] === old[field])) return;
    this.#state = next;
    this.#events.emit('state', []);
  }
}
