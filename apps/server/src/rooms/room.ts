import { sameValue } from '@tutti/score';
import { CLOSE } from '@tutti/sync';
import type { Caller } from '../access/caller';
import type { Replica } from '../log/replica';
import type { Connection } from '../sockets/connection';
import type { AwarenessEntry } from '../sockets/messages';
import type { ScoreRow } from '../storage/tables';
import type { BusMessage } from './bus';
import { ChannelPeer } from './channel-peer';
import { CommitPeer } from './commit-peer';
import { STORE_FAILED, type Peer, type PeerRoom, type PendingWrite, type Turn } from './peer';
import { PeerSet } from './peer-set';
import { RoomPersistence, type RoomServices } from './persistence';
import { RoomPresence } from './presence';
import { WorkQueue } from './work-queue';
import { withinQuotas } from './write-quotas';

type Action = (replica: Replica) => void;

/** One open score on this server: who is in it, and the order in which their work is done. */
export class Room implements PeerRoom {
  readonly peers = new PeerSet();
  turn: Turn | undefined;
  readonly #queue = new WorkQueue<PendingWrite, Action>((writes, actions) => this.#runGroup(writes, actions));
  readonly #presence: RoomPresence;
  readonly #persistence: RoomPersistence;
  readonly #unsubscribe: () => void;
  #waking: Promise<void> | undefined;
  #usedAt = performance.now();
  #closing = false;

  constructor(
    readonly id: string,
    private readonly services: RoomServices,
  ) {
    const { bus, limits } = services;
    this.#presence = new RoomPresence(this.peers, limits.presenceBytes, (updates) =>
      bus.publish(id, { kind: 'presence', sightings: updates }),
    );
    this.#persistence = new RoomPersistence(id, services, this.peers, this.#presence);
    this.#unsubscribe = bus.subscribe(id, (message) => this.#receive(message));
  }

  /** Twice the limit on layers, since a client may bring layers from offline that will be refused, and the structure. */
  get mostChannels(): number {
    return 2 * this.services.limits.layers + 1;
  }

  /** What one commit may hold. It may have much that is deleted again, or that the server has already. */
  get mostBytes(): number {
    return this.services.limits.scoreBytes + this.services.limits.messageBytes;
  }

  /** How long the room has been unused, or -1 while it is in use. */
  get idleMs(): number {
    return this.peers.size > 0 || !this.#queue.isIdle ? -1 : performance.now() - this.#usedAt;
  }

  /** Reads the documents with every saved edit in them. */
  read<T>(reader: (replica: Replica) => T): Promise<T> {
    return this.#queue
      .run(async () => reader((await this.#persistence.refresh()).replica))
      .finally(() => (this.#usedAt = performance.now()));
  }

  admit(connection: Connection, caller: Caller): Promise<void> {
    return this.read(() => {
      if (!connection.isOpen || !this.#persistence.loaded) return;
      const { score, roster, replica } = this.#persistence.loaded;
      const peer = new (connection.codec.hasCommits ? CommitPeer : ChannelPeer)(connection, caller, this);
      this.peers.add(peer);
      connection.scoreBytes = replica.bytes;
      connection.onClose(() => this.#remove(peer));
      this.peers.closeUnauthorized(roster, [peer]);
      this.peers.sendStatus(score, roster, [peer]);
      peer.start();
    });
  }

  #remove(peer: Peer): void {
    this.peers.delete(peer);
    this.#presence.leave(peer);
    this.#usedAt = performance.now();
  }

  write(write: PendingWrite): void {
    if (!this.#closing) this.#queue.nextGroup.writes.push(write);
  }

  later(action: Action): void {
    if (!this.#closing) this.#queue.nextGroup.actions.push(action);
  }

  announce(peer: Peer, entries: readonly AwarenessEntry[]): void {
    const person = this.#persistence.loaded?.roster.person(peer.caller.user?.id);
    if (person) this.#presence.announce(peer, person, entries);
  }

  sendPresence(peer: Peer): void {
    this.#presence.sendPresence(peer);
  }

  #receive(message: BusMessage): void {
    if (message.kind === 'presence') this.#presence.receive(message.sightings);
    if (message.kind === 'opened') this.#presence.publishAll();
    if (message.kind === 'changed') void this.wake();
  }

  /** Catches up with the database. If that is down, the next `check` tries again. */
  wake(): Promise<void> {
    return (this.#waking ??= this.#queue.run(async () => {
      this.#waking = undefined;
      await this.#persistence.refresh().catch(() => undefined);
    }));
  }

  /** Called regularly with the score's row, to notice lost bus messages, expired links and expired presence. */
  check(score: ScoreRow | undefined): void {
    if (!this.#persistence.loaded) return;
    this.#presence.refresh();
    this.peers.closeUnauthorized(this.#persistence.loaded.roster);
    if (!sameValue(score, this.#persistence.loaded.score)) void this.wake();
  }

  async #runGroup(writes: PendingWrite[], actions: Action[]): Promise<void> {
    const replica = this.#persistence.loaded?.replica;
    if (!replica) return writes.forEach((write) => write.fail());
    try {
      await this.#persistence.save(await withinQuotas(writes, this.services), replica);
      for (const action of actions) action(replica);
    } catch (error) {
      this.services.log.error({ err: error, score: this.id }, 'A room failed');
      this.peers.close(CLOSE.unavailable, STORE_FAILED);
      for (const write of writes) write.fail();
    }
    if (replica.isSnapshotDue) await this.#persistence.snapshot();
  }

  /** Commits and confirms all that has arrived, then sends the clients to find another server. */
  close(): Promise<void> {
    this.#closing = true;
    this.#unsubscribe();
    return this.#queue.run(async () => {
      this.peers.close(CLOSE.unavailable, 'The server is restarting.');
      for (const peer of this.peers) this.#presence.leave(peer);
      await this.#persistence.snapshot();
    });
  }
}
