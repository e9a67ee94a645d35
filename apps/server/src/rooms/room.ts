import { sameValue } from '@tutti/score';
import { CLOSE } from '@tutti/sync';
import type { FastifyBaseLogger } from 'fastify';
import type { Caller } from '../access/caller';
import { NO_SUCH_SCORE, TRASHED } from '../access/gate';
import { Roster } from '../access/roster';
import { Failure, messageOf } from '../failure';
import type { Limits } from '../limits';
import { Batch, type Verdict, type Writers } from '../log/batch';
import { Replica } from '../log/replica';
import { changesNothing, isEmpty } from '../log/update-check';
import type { Metrics } from '../metrics';
import type { Line } from '../sockets/line';
import type { AwarenessEntry } from '../sockets/messages';
import type { Store } from '../storage/store';
import type { Queries, ScoreRow } from '../storage/tables';
import { Audience, revisionsOf } from './audience';
import type { Bus, Note } from './bus';
import { Peer, STORE_FAILED, type Host, type PendingWrite } from './peer';
import { PresenceBoard } from './presence';
import { Turns } from './turns';

export interface RoomServices {
  readonly store: Store;
  readonly bus: Bus;
  readonly limits: Limits;
  readonly log: FastifyBaseLogger;
  readonly metrics: Metrics;
}

type Action = (replica: Replica) => void;

/** The database's word on a score, as last read. */
interface Known {
  readonly score: ScoreRow;
  readonly roster: Roster;
  readonly replica: Replica;
  readonly writers: Writers;
}

/**
 * One open score on this server. The database is the truth, and a room only follows it: it relays what is in the log,
 * whoever put it there, and adds to the log in transactions that first catch up with it.
 */
export class Room implements Host {
  readonly peers = new Audience();
  readonly #turns = new Turns<PendingWrite, Action>((writes, actions) => this.#runGroup(writes, actions));
  readonly #presence: PresenceBoard;
  readonly #unsubscribe: () => void;
  #known: Known | undefined;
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
      .run(async () => reader((await this.#refresh()).replica))
      .finally(() => (this.#usedAt = performance.now()));
  }

  admit(line: Line, caller: Caller): Promise<void> {
    return this.read(() => {
      if (!line.isOpen || !this.#known) return;
      const { score, roster, replica } = this.#known;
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
    if (this.#known) this.#presence.announce(peer, this.#known.roster.person(peer.caller.user?.id), entries);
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
      await this.#refresh().catch(() => undefined);
    }));
  }

  /** Called regularly with the score's row, for what no message tells: a lost one, or the passing of time. */
  check(score: ScoreRow | undefined): void {
    if (!this.#known) return;
    this.#presence.forgetSilent();
    this.peers.expelStrangers(this.#known.roster);
    if (!sameValue(score, this.#known.score)) void this.wake();
  }

  async #refresh(): Promise<Known> {
    const { store } = this.services;
    return this.#follow(store.db, await store.findScore(this.id));
  }

  /** Rights come first, so that nobody is sent an edit that was made after their access ended. */
  async #follow(db: Queries, score: ScoreRow | undefined): Promise<Known> {
    if (!score || score.trashed_at !== null) {
      this.peers.close(score ? CLOSE.trashed : CLOSE.notFound, score ? TRASHED : NO_SUCH_SCORE);
      throw score ? new Failure(410, TRASHED) : new Failure(404, NO_SUCH_SCORE);
    }
    if (score.head < (this.#known?.replica.head ?? 0)) {
      // The database has gone back, as to a standby that lagged. The clients bring what it lacks when they return.
      this.peers.close(CLOSE.unavailable, STORE_FAILED);
      this.#known = undefined;
    }
    const old = this.#known;
    const { roster, writers } =
      old?.score.members_revision === score.members_revision ? old : await this.#readRights(db);
    const replica = old?.replica ?? (await Replica.load(db, this.id, score.head));
    this.peers.relay(await replica.catchUp(db, score.head));
    if (old && !sameValue(revisionsOf(old.score), revisionsOf(score))) this.peers.sendStatus(score, roster);
    return (this.#known = { score, roster, replica, writers });
  }

  async #readRights(db: Queries): Promise<Pick<Known, 'roster' | 'writers'>> {
    const roster = await Roster.read(db, this.id);
    await this.peers.expelSignedOut(db);
    this.peers.expelStrangers(roster);
    this.#presence.restamp((user) => roster.person(user));
    return { roster, writers: new Map() };
  }

  async #runGroup(writes: PendingWrite[], actions: Action[]): Promise<void> {
    const replica = this.#known?.replica;
    if (!replica) return writes.forEach((write) => write.fail());
    try {
      const real = writes.filter(
        ({ document, update }) => !isEmpty(update) && !changesNothing(update, replica.document(document).doc),
      );
      const verdicts = real.length > 0 ? await this.#commit(real) : new Map<PendingWrite, Verdict | undefined>();
      for (const write of writes) {
        const verdict = verdicts.has(write) ? verdicts.get(write) : 'saved';
        if (verdict) write.settle(verdict, replica);
        else write.fail();
      }
      for (const action of actions) action(replica);
    } catch (error) {
      this.services.log.error({ err: error, score: this.id }, 'A room failed');
      this.peers.close(CLOSE.unavailable, STORE_FAILED);
      for (const write of writes) write.fail();
    }
    if (replica.isSnapshotDue) await this.#snapshot();
  }

  /** Gives each write its verdict, or none at all if the store fails. */
  async #commit(writes: readonly PendingWrite[]): Promise<Map<PendingWrite, Verdict | undefined>> {
    const { store, limits, bus, metrics, log } = this.services;
    const verdicts = new Map<PendingWrite, Verdict | undefined>();
    const stopTimer = metrics.commitSeconds.startTimer();
    let batch: Batch<PendingWrite> | undefined;
    try {
      const score = await store.withScore(this.id, async (tx, row) => {
        batch = new Batch({ tx, limits, ...(await this.#follow(tx, row)) });
        for (const write of writes) verdicts.set(write, await batch.take(write));
        return batch.append();
      });
      stopTimer();
      const entries = batch?.committed() ?? [];
      this.peers.relay(entries.map(({ document, update, source }) => ({ document, update, peer: source.peer })));
      if (entries.length > 0) bus.publish(this.id, { kind: 'changed' });
      await this.#follow(store.db, score).catch(() => undefined);
    } catch (error) {
      batch?.failed();
      if (!(error instanceof Failure)) log.error({ reason: messageOf(error), score: this.id }, 'Could not save');
      for (const write of writes) verdicts.set(write, undefined);
    }
    for (const verdict of verdicts.values()) metrics.countWrite(verdict);
    return verdicts;
  }

  async #snapshot(): Promise<void> {
    const { store, log } = this.services;
    await this.#known?.replica.snapshot(store.db).catch((error: unknown) => {
      log.warn({ reason: messageOf(error), score: this.id }, 'Could not write a snapshot');
    });
  }

  /** Commits and confirms all that has arrived, then sends the clients to find another server. */
  close(): Promise<void> {
    this.#closing = true;
    this.#unsubscribe();
    return this.#turns.run(async () => {
      this.peers.close(CLOSE.unavailable, 'The server is restarting.');
      for (const peer of this.peers) this.#presence.leave(peer);
      await this.#snapshot();
    });
  }
}
