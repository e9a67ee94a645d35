import { applyAwarenessUpdate, Awareness, encodeAwarenessUpdate, removeAwarenessStates } from 'y-protocols/awareness';
import * as Y from 'yjs';
import type { Person } from '../rules/rights';
import type { Presence } from './state';

/** A cursor goes out at most this often, and a little after the edit that moved it, which waits for its commit. */
const SENDING_DELAY_MS = 40;

/** Sends this client's presence, and keeps the list of the other clients'. */
export class PresenceExchange {
  /** On a document of its own, so that it outlives a reset of the structure. */
  readonly #awareness = new Awareness(new Y.Doc());
  readonly #byState = new WeakMap<object, Presence>();
  #others: readonly Presence[] = [];
  #data: unknown;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly send: (update: Uint8Array) => void,
    onChange: (others: readonly Presence[]) => void,
  ) {
    this.#awareness.setLocalState(null);
    this.#awareness.on('update', (_changes: unknown, origin: unknown) => {
      if (origin === 'local') this.announce();
    });
    this.#awareness.on('change', (_changes: unknown, origin: unknown) => {
      if (origin !== 'local') onChange((this.#others = this.#read()));
    });
  }

  get others(): readonly Presence[] {
    return this.#others;
  }

  set(data: unknown): void {
    this.#data = data;
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.#awareness.setLocalState(this.#data === undefined ? null : { data: this.#data });
    }, SENDING_DELAY_MS);
  }

  announce(): void {
    this.send(encodeAwarenessUpdate(this.#awareness, [this.#awareness.clientID]));
  }

  receive(update: Uint8Array): void {
    applyAwarenessUpdate(this.#awareness, update, 'server');
  }

  /** Also drops their clocks, since the next server's may be behind and its updates would be ignored. */
  forgetOthers(): void {
    const { meta, clientID } = this.#awareness;
    const others = [...meta.keys()].filter((client) => client !== clientID);
    removeAwarenessStates(this.#awareness, others, 'server');
    for (const client of others) meta.delete(client);
  }

  #read(): Presence[] {
    const others = [...this.#awareness.getStates()].filter(([client]) => client !== this.#awareness.clientID);
    return others.map(([client, state]) => {
      const presence = this.#byState.get(state) ?? { client, user: state.user as Person, data: state.data as unknown };
      this.#byState.set(state, presence);
      return presence;
    });
  }

  close(): void {
    clearTimeout(this.#timer);
    this.forgetOthers();
    this.#awareness.destroy();
  }
}
