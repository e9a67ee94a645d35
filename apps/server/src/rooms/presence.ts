import { STRUCTURE } from '@tutti/document';
import type { Person } from '@tutti/sync';
import { SECOND_MS } from '../base/units';
import { presenceMessage, type AwarenessEntry } from '../sockets/messages';
import type { Peer } from './peer';

/**
 * Clients renew their state every 15 seconds, and drop another's after 30. A hidden tab's timers may run only once a
 * minute, so the server renews a state that is this old for as long as its socket is open.
 */
const RENEWAL_MS = 20 * SECOND_MS;
/** A client of another server is dropped after two missed renewals, since that server must be gone. */
const EXPIRY_MS = 45 * SECOND_MS;

/**
 * The server uses the time as an entry's clock, and clients count from 0. Stock clients send back every entry that
 * they receive, so one with a clock beyond this is such an echo.
 */
const LEAST_SERVER_CLOCK = 2 ** 40;

/** A client's state, with its user as the server knows it. `json` is null once it has left. */
export interface PresenceUpdate {
  readonly client: number;
  readonly user: string;
  readonly json: string | null;
}

interface Entry extends PresenceUpdate {
  /** Absent for a client of another server. */
  readonly peer?: Peer;
  readonly seenAt: number;
}

/** Who is in a room, on any server. It travels as the structure document's awareness. */
export class RoomPresence {
  readonly #entries = new Map<number, Entry>();
  readonly #clients = new Map<Peer, number>();
  #clock = 0;

  constructor(
    private readonly peers: ReadonlySet<Peer>,
    private readonly mostBytes: number,
    private readonly publish: (updates: readonly PresenceUpdate[]) => void,
  ) {}

  /** Takes a peer's own state, and ignores its entries for other clients. Throws if its state is not JSON. */
  announce(peer: Peer, person: Person, entries: readonly AwarenessEntry[]): void {
    const isOwn = ({ client, clock }: AwarenessEntry): boolean =>
      clock < LEAST_SERVER_CLOCK &&
      (this.#clients.get(peer) ?? client) === client &&
      (this.#entries.get(client)?.user ?? person.id) === person.id;
    const own = entries.findLast(isOwn);
    if (!own || own.json.length > this.mostBytes) return;
    const state: unknown = JSON.parse(own.json);
    if (state === null) this.leave(peer);
    else this.#place(peer, own.client, person, typeof state === 'object' && !Array.isArray(state) ? state : {});
  }

  #place(peer: Peer, client: number, person: Person, state: object): void {
    const update = { client, user: person.id, json: JSON.stringify({ ...state, user: person }) };
    this.#clients.set(peer, client);
    this.#show(update, peer);
    this.publish([update]);
  }

  /** Sends the states of renamed users again. */
  refreshNames(personOf: (user: string) => Person): void {
    for (const { peer, client, user, json } of this.#entries.values()) {
      const state = JSON.parse(json ?? '{}') as { user?: Person };
      if (peer && state.user?.name !== personOf(user).name) this.#place(peer, client, personOf(user), state);
    }
  }

  leave(peer: Peer): void {
    const entry = this.#entries.get(this.#clients.get(peer) ?? -1);
    this.#clients.delete(peer);
    // The client may be back already, on another socket.
    if (entry?.peer !== peer) return;
    const update = { client: entry.client, user: entry.user, json: null };
    this.#show(update, peer);
    this.publish([update]);
  }

  /** Applies the updates that another server published. */
  receive(updates: readonly PresenceUpdate[]): void {
    for (const update of updates) {
      const known = this.#entries.get(update.client);
      if (known?.peer && (update.json === null || known.user !== update.user)) continue;
      this.#show(update, undefined);
    }
  }

  /** For a server that has only now opened the score. */
  publishAll(): void {
    const own = [...this.#entries.values()].filter(({ peer }) => peer);
    if (own.length > 0) this.publish(own.map(({ client, user, json }) => ({ client, user, json })));
  }

  /** Tells a peer of all the others. */
  sendPresence(peer: Peer): void {
    const others = [...this.#entries.values()].filter((entry) => entry.peer !== peer);
    if (others.length > 0) peer.send(STRUCTURE, this.#message(others));
  }

  /** Renews the states of this server's quiet clients, and drops those of other servers that nobody renews. */
  refresh(): void {
    const renewed: PresenceUpdate[] = [];
    for (const { peer, seenAt, ...update } of this.#entries.values()) {
      const age = performance.now() - seenAt;
      if (!peer && age > EXPIRY_MS) this.#show({ ...update, json: null }, undefined);
      if (!peer || age <= RENEWAL_MS) continue;
      this.#show(update, peer);
      renewed.push(update);
    }
    if (renewed.length > 0) this.publish(renewed);
  }

  #show(update: PresenceUpdate, from: Peer | undefined): void {
    if (update.json === null) this.#entries.delete(update.client);
    else this.#entries.set(update.client, { ...update, peer: from, seenAt: performance.now() });
    const message = this.#message([update]);
    for (const peer of this.peers) {
      if (peer !== from && this.#clients.get(peer) !== update.client && peer.follows(STRUCTURE))
        peer.send(STRUCTURE, message);
    }
  }

  #message(updates: readonly PresenceUpdate[]): Uint8Array {
    const clock = (this.#clock = Math.max(this.#clock + 1, Date.now()));
    return presenceMessage(updates.map(({ client, json }) => ({ client, clock, json: json ?? 'null' })));
  }
}
