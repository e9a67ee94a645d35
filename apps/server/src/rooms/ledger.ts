import { sameValue } from '@tutti/score';
import { CLOSE } from '@tutti/sync';
import type { FastifyBaseLogger } from 'fastify';
import { NO_SUCH_SCORE, TRASHED } from '../access/gate';
import { Roster } from '../access/roster';
import { Failure, messageOf } from '../failure';
import type { Limits } from '../limits';
import { Batch, type Verdict, type Writers } from '../log/batch';
import { Replica } from '../log/replica';
import { changesNothing, isEmpty } from '../log/update-check';
import type { Metrics } from '../metrics';
import type { Store } from '../storage/store';
import type { Queries, ScoreRow } from '../storage/tables';
import { revisionsOf, type Audience } from './audience';
import type { Bus } from './bus';
import { STORE_FAILED, type PendingWrite } from './peer';
import type { PresenceBoard } from './presence';

export interface RoomServices {
  readonly store: Store;
  readonly bus: Bus;
  readonly limits: Limits;
  readonly log: FastifyBaseLogger;
  readonly metrics: Metrics;
}

/** The database's word on a score, as last read. */
interface Known {
  readonly score: ScoreRow;
  readonly roster: Roster;
  readonly replica: Replica;
  readonly writers: Writers;
}

/**
 * A room's dealings with the database, which alone is the truth. It relays what is in the log, whoever put it there,
 * and adds to the log in transactions that first catch up with it. Call its methods one at a time.
 */
export class Ledger {
  #known: Known | undefined;

  constructor(
    private readonly id: string,
    private readonly services: RoomServices,
    private readonly peers: Audience,
    private readonly presence: PresenceBoard,
  ) {}

  get known(): Known | undefined {
    return this.#known;
  }

  async refresh(): Promise<Known> {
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
    this.presence.restamp((user) => roster.person(user));
    return { roster, writers: new Map() };
  }

  /** Settles each write, after one commit for all. If the store fails, they all do. */
  async save(writes: readonly PendingWrite[], replica: Replica): Promise<void> {
    const real = writes.filter(
      ({ document, update }) => !isEmpty(update) && !changesNothing(update, replica.document(document).doc),
    );
    const verdicts = real.length > 0 ? await this.#commit(real) : undefined;
    for (const write of writes) {
      const verdict = verdicts?.has(write) ? verdicts.get(write) : 'saved';
      if (verdict) write.settle(verdict, replica);
      else write.fail();
    }
  }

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

  async snapshot(): Promise<void> {
    const { store, log } = this.services;
    await this.#known?.replica.snapshot(store.db).catch((error: unknown) => {
      log.warn({ reason: messageOf(error), score: this.id }, 'Could not write a snapshot');
    });
  }
}
