import { noticesAddedBy, type Scope, type ScoreDocument, type SharedNotice } from '@tutti/document';
import { sameValue } from '@tutti/score';
import { ObservableV2 } from 'lib0/observable';
import type * as Y from 'yjs';
import type { ServerAddress } from '../http/transport';
import { ownershipIn, TOPICS, type Access, type ScoreStatus } from '../protocol/status';
import { SOCKET_VERSION } from '../protocol/version';
import { whyNotWrite, type Refusal } from '../rules/rights';
import { Exchange } from './exchange';
import { Journal } from './journal';
import { PresenceExchange } from './presence';
import { Reconciler } from './reconciler';
import { endingOf, retryDelayMs } from './retry';
import { SaveCounter } from './save-counter';
import { ScoreSocket, type WebSocketClass } from './score-socket';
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
  readonly #journal: Journal;
  readonly #reconciler: Reconciler;
  readonly #saves = new SaveCounter(() => this.#journal.counter);
  readonly #stops: (() => void)[];
  #state: ConnectionState;
  #socket: ScoreSocket | undefined;
  #exchange: Exchange | undefined;
  #revisions: ScoreStatus['revisions'] | undefined;
  #retry: ReturnType<typeof setTimeout> | undefined;
  #failures = 0;
  #notices: SharedNotice[] = [];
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
    this.#journal = Journal.of(document);
    this.#reconciler = new Reconciler(this.#journal, {
      access: () => this.#state.access,
      whyNotWrite: (scope) => this.whyNotWrite(scope),
      merged: (report) => this.#events.emit('merged', [report]),
      withheld: (edits) => {
        this.#saves.fail(edits.refusal.message);
        this.#events.emit('withheld', [edits]);
      },
    });
    for (const doc of document.documents.values()) doc.on('afterTransaction', this.#passOnNotices);
    this.#stops = [
      document.onOpen((_name, doc) => doc.on('afterTransaction', this.#passOnNotices)),
      this.#journal.subscribe((_name, _update, source) => source !== 'server' && this.#onEdit()),
    ];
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
    const socket = new ScoreSocket(socketUrl(this.options), this.options.WebSocket ?? WebSocket, {
      opened: () => exchange.join(),
      status: (status) => this.#onStatus(status),
      vector: (document, vector) => exchange.onVector(document, vector),
      update: (document, update) => exchange.onUpdate(document, update),
      refused: (document, refusal, stored) => exchange.onRefused(document, refusal, stored),
      relayed: () => this.#onRelayed(exchange),
      saved: (counter) => this.#onSaved(exchange, counter),
      stale: () => exchange.onStale(),
      awareness: (update) => this.#presence.receive(update),
      received: () => this.#publish(),
      closed: (code, reason) => this.#onClosed(code, reason),
    });
    const exchange: Exchange = new Exchange(this.#journal, this.#reconciler, socket);
    [this.#socket, this.#exchange] = [socket, exchange];
  };

  /** Leaves the document as it is. */
  close(): void {
    this.#finish('The connection was closed.');
    for (const stop of this.#stops) stop();
    for (const doc of this.document.documents.values()) doc.off('afterTransaction', this.#passOnNotices);
    this.#publish({ status: 'offline' });
  }

  #finish(reason: string): void {
    this.#finished ??= reason;
    clearTimeout(this.#retry);
    page.removeEventListener?.('online', this.reconnect);
    page.removeEventListener?.('offline', this.#onOffline);
    this.#socket?.close();
    this.#forgetSocket();
    this.#presence.close();
    this.#saves.fail(reason);
  }

  readonly #onOffline = (): void => this.#socket?.drop();

  #forgetSocket(): void {
    this.#exchange?.close();
    this.#socket = this.#exchange = undefined;
  }

  #onEdit(): void {
    this.#exchange?.sendSoon();
    if (!this.#state.unsaved) this.#publish();
  }

  /** Those that a document has when it first arrives are old. */
  readonly #passOnNotices = (transaction: Y.Transaction): void => {
    if (transaction.local || transaction.beforeState.size === 0) return;
    this.#notices.push(...noticesAddedBy(transaction));
  };

  #onRelayed(exchange: Exchange): void {
    const isFirst = !exchange.isCaughtUp;
    this.#notices = [];
    exchange.onRelayed();
    if (isFirst) this.#presence.announce();
    if (this.#notices.length > 0) this.#events.emit('notices', [this.#notices.splice(0)]);
  }

  #onStatus({ access, revisions }: ScoreStatus): void {
    for (const { id } of access.layers) this.document.open(id);
    const changed = TOPICS.filter((topic) => revisions[topic] !== this.#revisions?.[topic]);
    this.#revisions = revisions;
    this.#publish(sameValue(access, this.#state.access) ? {} : { access });
    for (const topic of changed) this.#events.emit('changed', [topic]);
  }

  #onSaved(exchange: Exchange, counter: number): void {
    this.#failures = 0;
    exchange.onSaved(counter);
    this.#saves.confirm(counter);
    this.#publish({ trouble: undefined });
  }

  #onClosed(code: number, reason: string): void {
    this.#forgetSocket();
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
      loaded: old.loaded || (this.#exchange?.isCaughtUp ?? false),
      status,
      unsaved,
      ...change,
    };
    if ((Object.keys(next) as (keyof ConnectionState)[]).every((field) => next[field] === old[field])) return;
    this.#state = next;
    this.#events.emit('state', []);
  }
}
