import { sameValue } from '@tutti/score';
import { CLOSE } from '@tutti/sync';
import type { Caller } from '../access/caller';
import type { Replica } from '../log/replica';
import type { Line } from '../sockets/line';
import type { AwarenessEntry } from '../sockets/messages';
import type { ScoreRow } from '../storage/tables';
import { Audience } from './audience';
import type { Note } from './bus';
import { Ledger, type RoomServices } from './ledger';
import { Peer, STORE_FAILED, type Host, type PendingWrite } from './peer';
import { PresenceBoard } from './presence';
import { Turns } from './turns';

type Action = (replica: Replica) => void;

/** One open score on this server: who is in it, and the order in which their work is done. */
export class Room implements Host {
  readonly peers = new Audience();
  readonly #turns = new Turns<PendingWrite, Action>((writes, actions) => this.#runGroup(writes, actions));
  readonly #presence: PresenceBoard;
  readonly #ledger: Ledger;
  readonly #unsubscribe: () => void;
  #waking: Promise<void> | undefined;
  #usedAt = performance.now();
  #closing = false;

  constructor(
    readonly id: string,
    private readonly services: RoomServices,
  ) {
    const { bus, limits } = services;
    this.#presence = new PresenceBoard(this.peers, limits.presenceBytes, (sightings) =>
      bus.publish(id, { kind: 'presence', sightings }),
    );
    this.#ledger = new Ledger(id, services, this.peers, this.#presence);
    this.#unsubscribe = bus.subscribe(id, (note) => this.#hear(note));
  }

  /** Room for layers that were made offline, and that will be refused. */
  get mostChannels(): number {
    return 2 * this.services.limits.layers + 1;
  }

  get idleMs(): number {
    return this.peers.size > 0 || !this.#turns.isIdle ? -1 : performance.now() - this.#usedAt;
  }

  /** Reads the documents with every saved edit in them. */
  read<T>(reader: (replica: Replica) => T): Promise<T> {
    return this.#turns
      .run(async () => reader((await this.#ledger.refresh()).replica))
      .finally(() => (this.#usedAt = performance.now()));
  }

  admit(line: Line, caller: Caller): Promise<void> {
    return this.read(() => {
      if (!line.isOpen || !this.#ledger.known) return;
      const { score, roster, replica } = this.#ledger.known;
      const peer = new Peer(line, caller, this);
      this.peers.add(peer);
      line.scoreBytes = replica.bytes;
      line.onClose(() => this.#dismiss(peer));
      this.peers.expelStrangers(roster, [peer]);
      this.peers.sendStatus(score, roster, [peer]);
      peer.start();
    });
  }

  #dismiss(peer: Peer): void {
    this.peers.delete(peer);
    this.#presence.leave(peer);
    this.#usedAt = performance.now();
  }

  write(write: PendingWrite): void {
    if (!this.#closing) this.#turns.gathering.writes.push(write);
  }

  later(action: Action): void {
    if (!this.#closing) this.#turns.gathering.actions.push(action);
  }

  announce(peer: Peer, entries: readonly AwarenessEntry[]): void {
    const person = this.#ledger.known?.roster.person(peer.caller.user?.id);
    if (person) this.#presence.announce(peer, person, entries);
  }

  introduce(peer: Peer): void {
    this.#presence.introduce(peer);
  }

  #hear(note: Note): void {
    if (note.kind === 'presence') this.#presence.hear(note.sightings);
    if (note.kind === 'opened') this.#presence.publishAll();
    if (note.kind === 'changed') void this.wake();
  }

  /** Catches up with the database. If that is away, the next `check` tries again. */
  wake(): Promise<void> {
    return (this.#waking ??= this.#turns.run(async () => {
      this.#waking = undefined;
      await this.#ledger.refresh().catch(() => undefined);
    }));
  }

  /** Called regularly with the score's row, for what no message tells: a lost one, or the passing of time. */
  check(score: ScoreRow | undefined): void {
    if (!this.#ledger.known) return;
    this.#presence.forgetSilent();
    this.peers.expelStrangers(this.#ledger.known.roster);
    if (!sameValue(score, this.#ledger.known.score)) void this.wake();
  }

  async #runGroup(writes: PendingWrite[], actions: Action[]): Promise<void> {
    const replica = this.#ledger.known?.replica;
    if (!replica) return writes.forEach((write) => write.fail());
    try {
      await this.#ledger.save(writes, replica);
      for (const action of actions) action(replica);
    } catch (error) {
      this.services.log.error({ err: error, score: this.id }, 'A room failed');
      this.peers.close(CLOSE.unavailable, STORE_FAILED);
      for (const write of writes) write.fail();
    }
    if (replica.isSnapshotDue) await this.#ledger.snapshot();
  }

  /** Commits and confirms all that has arrived, then sends the clients to find another server. */
  close(): Promise<void> {
    this.#closing = true;
    this.#unsubscribe();
    return this.#turns.run(async () => {
      this.peers.close(CLOSE.unavailable, 'The server is restarting.');
      for (const peer of this.peers) this.#presence.leave(peer);
      await this.#ledger.snapshot();
    });
  }
}
