import { FORMAT_VERSION, STRUCTURE, type ScoreDocument } from '@tutti/document';
import { sameValue } from '@tutti/score';
import { ObservableV2 } from 'lib0/observable';
import * as Y from 'yjs';
import type { ServerAddress } from '../http/transport';
import { PROTOCOL_VERSION, TOPICS, type Access, type ScoreStatus } from '../protocol';
import { whyNotWrite, type Refusal } from '../rights';
import { isFromServer, STORED } from './channel';
import { PresenceExchange } from './presence';
import { endingOf, retryDelayMs } from './retry';
import { Saves } from './saves';
import { Session, type Refused, type WebSocketClass } from './session';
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
  const query = new URLSearchParams({ version: `${PROTOCOL_VERSION}.${FORMAT_VERSION}`, ...(token && { token }) });
  return `${url.replace(/^http/, 'ws')}/sync/${encodeURIComponent(score)}?${query.toString()}`;
}

/**
 * Keeps a `ScoreDocument` in step with a server, over one socket, and comes back by itself after an outage. The
 * document may be empty, or hold edits and layers that were made offline.
 */
export class ScoreConnection {
  readonly #events = new ObservableV2<ConnectionEvents & { state: () => void }>();
  readonly #presence = new PresenceExchange(
    (update) => this.#session?.announce(update),
    (others) => this.#events.emit('presence', [others]),
  );
  readonly #saves = new Saves();
  readonly #stopWatching: () => void;
  #state: ConnectionState;
  #session: Session | undefined;
  #revisions: ScoreStatus['revisions'] | undefined;
  #retry: ReturnType<typeof setTimeout> | undefined;
  #failures = 0;
  /** Why nothing more will be saved. */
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
      this.#session?.open(name, doc);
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

  /** Why I may not write a layer or the structure, as far as is known. An admin may write everything. */
  whyNotWrite(document: string): Refusal | undefined {
    const { access, ended } = this.#state;
    if (ended) return { cause: 'role', message: ended.message };
    const owner = access?.layers.find(({ id }) => id === document)?.owner ?? undefined;
    return access && whyNotWrite(access.role, access.user?.id, owner);
  }

  /** Gives the rights as last known, if the server has not answered yet. */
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
    if (this.#session || this.#finished) return;
    clearTimeout(this.#retry);
    this.#session = new Session(
      socketUrl(this.options),
      this.options.WebSocket ?? WebSocket,

      {
        status: (status) => this.#onStatus(status),
        saved: (counter) => this.#onSaved(counter),
        refused: (documents) => this.#onRefused(documents),
        awareness: (update) => this.#presence.receive(update),
        received: () => this.#publish(),
        closed: (code, reason) => this.#onClosed(code, reason),
      },
    );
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
    this.#session?.close();
    this.#session = undefined;
    this.#presence.close();
    this.#saves.fail(reason);
  }

  readonly #onOffline = (): void => this.#session?.drop();

  readonly #countEdit = ({ changed, origin }: Y.Transaction): void => {
    if (changed.size === 0 || isFromServer(origin)) return;
    const counter = this.#saves.countEdit();
    this.#session?.requestSave(counter);
    if (!this.#state.unsaved) this.#publish();
  };

  #onStatus({ access, revisions }: ScoreStatus): void {
    const session = this.#session;
    const isFirst = !session?.has(STRUCTURE);
    for (const { id } of access.layers) this.document.open(id);
    for (const [name, doc] of this.document.documents) if (!session?.has(name)) session?.open(name, doc);
    if (isFirst) this.#presence.announce();
    session?.requestSave(this.#saves.counter);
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
    for (const { document, stored } of documents) Y.applyUpdate(this.document.reset(document), stored, STORED);
    const shared = this.document.score;
    for (const { document, refusal } of documents)
      this.#events.emit('replaced', [{ document, refusal, local, shared }]);
    this.#session?.requestSave(this.#saves.counter);
  }

  #onClosed(code: number, reason: string): void {
    this.#session = undefined;
    this.#presence.forgetOthers();
    const ended = endingOf(code, reason);
    if (ended) this.#finish(ended.message);
    else this.#retry = setTimeout(this.reconnect, retryDelayMs(this.#failures++));
    this.#publish({ status: 'offline', ended, trouble: ended ? undefined : reason || undefined });
  }

  #publish(change: Partial<ConnectionState> = {}): void {
    const old = this.#state;
    const unsaved = this.#saves.arePending;
    const status = this.#session?.isAdmitted ? (unsaved ? 'saving' : 'saved') : old.status;
    const next: ConnectionState = {
      ...old,
      loaded: old.loaded || (this.#session?.isSynced ?? false),
      status,
      unsaved,
      ...change,
    };
    if ((Object.keys(next) as (keyof ConnectionState)[]).every((field) => next[field] === old[field])) return;
    this.#state = next;
    this.#events.emit('state', []);
  }
}
