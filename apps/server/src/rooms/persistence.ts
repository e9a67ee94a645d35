import { sameValue } from '@tutti/score';
import { CLOSE } from '@tutti/sync';
import type { FastifyBaseLogger } from 'fastify';
import { NO_SUCH_SCORE, TRASHED } from '../access/authorizer';
import { Roster } from '../access/roster';
import { HttpError, messageOf } from '../base/errors';
import type { Limits } from '../base/limits';
import type { Metrics } from '../base/metrics';
import { Batch, type Writers } from '../log/batch';
import { Replica } from '../log/replica';
import { changesNothing, isEmpty } from '../log/update-check';
import type { DiskQuota } from '../storage/disk-quota';
import type { Store } from '../storage/store';
import type { Queries, ScoreRow } from '../storage/tables';
import type { Bus } from './bus';
import type { MemoryQuota } from './memory-quota';
import { STORE_FAILED, type Outcome, type PendingWrite } from './peer';
import { revisionsOf, type PeerSet } from './peer-set';
import type { RoomPresence } from './presence';

export interface RoomServices {
  readonly store: Store;
  readonly bus: Bus;
  readonly limits: Limits;
  readonly diskQuota: DiskQuota;
  readonly memoryQuota: MemoryQuota;
  readonly log: FastifyBaseLogger;
  readonly metrics: Metrics;
}

/** A score as it was last read from the database. */
interface LoadedScore {
  readonly score: ScoreRow;
  readonly roster: Roster;
  readonly replica: Replica;
  readonly writers: Writers;
}

/**
 * Loads and saves a room's score. It relays every new log entry to the peers, whichever server wrote it, and appends
 * in transactions that first catch up with the log. Call its methods one at a time, through the room's `WorkQueue`.
 */
export class RoomPersistence {
  #loaded: LoadedScore | undefined;

  constructor(
    private readonly id: string,
    private readonly services: RoomServices,
    private readonly peers: PeerSet,
    private readonly presence: RoomPresence,
  ) {}

  get loaded(): LoadedScore | undefined {
    return this.#loaded;
  }

  async refresh(): Promise<LoadedScore> {
    const { store } = this.services;
    return this.#catchUp(store.db, await store.findScore(this.id));
  }

  /** Rights come first, so that nobody is sent an edit that was made after their access ended. */
  async #catchUp(db: Queries, score: ScoreRow | undefined): Promise<LoadedScore> {
    if (!score || score.trashed_at !== null) {
      this.peers.close(score ? CLOSE.trashed : CLOSE.notFound, score ? TRASHED : NO_SUCH_SCORE);
      throw score ? new HttpError(410, TRASHED) : new HttpError(404, NO_SUCH_SCORE);
    }
    if (score.head < (this.#loaded?.replica.head ?? 0)) {
      // The log got shorter, as after a failover to a lagging standby. Clients resend what it lacks as they reconnect.
      this.peers.close(CLOSE.unavailable, STORE_FAILED);
      this.#loaded = undefined;
    }
    const old = this.#loaded;
    const { roster, writers } =
      old?.score.members_revision === score.members_revision ? old : await this.#readRights(db);
    const replica = old?.replica ?? (await Replica.load(db, this.id, score.head));
    this.peers.relay(await replica.catchUp(db, score.head));
    if (old && !sameValue(revisionsOf(old.score), revisionsOf(score))) this.peers.sendStatus(score, roster);
    return (this.#loaded = { score, roster, replica, writers });
  }

  async #readRights(db: Queries): Promise<Pick<LoadedScore, 'roster' | 'writers'>> {
    const roster = await Roster.read(db, this.id);
    await this.peers.closeSignedOut(db);
    this.peers.closeUnauthorized(roster);
    this.presence.refreshNames((user) => roster.person(user));
    return { roster, writers: new Map() };
  }

  /** Commits the writes together, then tells each its outcome. If the store fails, they all fail. */
  async save(writes: readonly PendingWrite[], replica: Replica): Promise<void> {
    const real = writes.filter(({ updates }) =>
      updates.some(
        ({ document, update }) => !isEmpty(update) && !changesNothing(update, replica.document(document).doc),
      ),
    );
    const outcomes = real.length > 0 ? await this.#commit(real) : undefined;
    for (const write of writes) {
      const outcome = outcomes?.has(write) ? outcomes.get(write) : 'saved';
      if (outcome) write.settle(outcome, replica);
      else write.fail();
    }
  }

  async #commit(writes: readonly PendingWrite[]): Promise<Map<PendingWrite, Outcome | undefined>> {
    const { store, limits, bus, metrics, log } = this.services;
    const outcomes = new Map<PendingWrite, Outcome | undefined>();
    const stopTimer = metrics.commitSeconds.startTimer();
    let batch: Batch<PendingWrite> | undefined;
    try {
      const score = await store.withScore(this.id, async (tx, row) => {
        batch = new Batch({ tx, limits, ...(await this.#catchUp(tx, row)) });
        for (const write of writes) outcomes.set(write, write.isStale?.(outcomes) ? 'stale' : await batch.take(write));
        return batch.append();
      });
      stopTimer();
      const entries = batch?.committed() ?? [];
      this.peers.relay(entries.map(({ document, update, source }) => ({ document, update, peer: source.peer })));
      if (entries.length > 0) bus.publish(this.id, { kind: 'changed' });
      await this.#catchUp(store.db, score).catch(() => undefined);
    } catch (error) {
      batch?.failed();
      if (!(error instanceof HttpError)) log.error({ reason: messageOf(error), score: this.id }, 'Could not save');
      for (const write of writes) outcomes.set(write, undefined);
    }
    for (const outcome of outcomes.values()) metrics.countWrite(outcome);
    return outcomes;
  }

  async snapshot(): Promise<void> {
    const { store, log } = this.services;
    await this.#loaded?.replica.snapshot(store.db).catch((error: unknown) => {
      log.warn({ reason: messageOf(error), score: this.id }, 'Could not write a snapshot');
    });
  }
}
