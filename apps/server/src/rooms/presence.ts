import { STRUCTURE } from '@tutti/document';
import type { Person } from '@tutti/sync';
import { SECOND_MS } from '../limits';
import { presenceMessage, type AwarenessEntry } from '../sockets/messages';
import type { Peer } from './peer';

/** Clients renew their state every 15 seconds. One on another server that has not is gone, perhaps with that server. */
const SILENCE_MS = 45 * SECOND_MS;

/**
 * The server stamps entries with the time, and clients count from 0. Clients echo all that they hear, so a clock
 * beyond this marks an echo.
 */
const STAMPED_CLOCKS = 2 ** 40;

/** A client's state with the server's word on who it is, or null once it has left. */
export interface Sighting {
  readonly client: number;
  readonly user: string;
  readonly json: string | null;
}

interface Entry extends Sighting {
  /** Absent for a client of another server. */
  readonly peer?: Peer;
  readonly seenAt: number;
}

/** Who is in a room, on any server. It travels as the structure document's awareness. */
export class PresenceBoard {
  readonly #entries = new Map<number, Entry>();
  readonly #clients = new Map<Peer, number>();
  #clock = 0;

  constructor(
    private readonly peers: ReadonlySet<Peer>,
    private readonly mostBytes: number,
    private readonly publish: (sightings: readonly Sighting[]) => void,
  ) {}

  /** A peer speaks for one client, and for nobody else's. Throws if its state is not JSON. */
  announce(peer: Peer, person: Person, entries: readonly AwarenessEntry[]): void {
    const isOwn = ({ client, clock }: AwarenessEntry): boolean =>
      clock < STAMPED_CLOCKS &&
      (this.#clients.get(peer) ?? client) === client &&
      (this.#entries.get(client)?.user ?? person.id) === person.id;
    const own = entries.findLast(isOwn);
    if (!own || own.json.length > this.mostBytes) return;
    const state: unknown = JSON.parse(own.json);
    if (state === null) this.leave(peer);
    else this.#place(peer, own.client, person, typeof state === 'object' && !Array.isArray(state) ? state : {});
  }

  #place(peer: Peer, client: number, person: Person, state: object): void {
    const sighting = { client, user: person.id, json: JSON.stringify({ ...state, user: person }) };
    this.#clients.set(peer, client);
    this.#show(sighting, peer);
    this.publish([sighting]);
  }

  /** After names may have changed. */
  restamp(personOf: (user: string) => Person): void {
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
    const sighting = { client: entry.client, user: entry.user, json: null };
    this.#show(sighting, peer);
    this.publish([sighting]);
  }

  /** Takes another server's word. */
  hear(sightings: readonly Sighting[]): void {
    for (const sighting of sightings) {
      const known = this.#entries.get(sighting.client);
      if (known?.peer && (sighting.json === null || known.user !== sighting.user)) continue;
      this.#show(sighting, undefined);
    }
  }

  /** For a server that has only now opened the score. */
  publishAll(): void {
    const own = [...this.#entries.values()].filter(({ peer }) => peer);
    if (own.length > 0) this.publish(own.map(({ client, user, json }) => ({ client, user, json })));
  }

  /** Tells a peer of all the others. */
  introduce(peer: Peer): void {
    const others = [...this.#entries.values()].filter((entry) => entry.peer !== peer);
    if (others.length > 0) peer.send(STRUCTURE, this.#message(others));
  }

  forgetSilent(): void {
    for (const entry of this.#entries.values()) {
      if (!entry.peer && performance.now() - entry.seenAt > SILENCE_MS) this.#show({ ...entry, json: null }, undefined);
    }
  }

  #show(sighting: Sighting, from: Peer | undefined): void {
    if (sighting.json === null) this.#entries.delete(sighting.client);
    else this.#entries.set(sighting.client, { ...sighting, peer: from, seenAt: performance.now() });
    const message = this.#message([sighting]);
    for (const peer of this.peers) {
      if (peer !== from && this.#clients.get(peer) !== sighting.client && peer.follows(STRUCTURE))
        peer.send(STRUCTURE, message);
    }
  }

  #message(sightings: readonly Sighting[]): Uint8Array {
    const clock = (this.#clock = Math.max(this.#clock + 1, Date.now()));
    return presenceMessage(sightings.map(({ client, json }) => ({ client, clock, json: json ?? 'null' })));
  }
}
