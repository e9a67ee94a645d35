import { STRUCTURE } from '@tutti/document';
import * as Y from 'yjs';
import { HttpError } from '../base/errors';
import { SECOND_MS } from '../base/units';
import type { Converter } from '../conversion/converter';
import type { Agreement } from '../log/batch';
import { retitle } from '../log/new-score';
import { outlineOf, type Outline } from '../log/outline';
import type { Replica } from '../log/replica';
import { assemble, type ScoreUpdates } from '../log/score-updates';
import { readUpdate } from '../log/update-check';
import { STORE_FAILED, type Outcome, type PendingWrite } from './peer';
import type { Rooms } from './rooms';

/** A score up to this size is read in less time than it takes to start a worker. */
const MOST_BYTES_READ_IN_PLACE = 64 * 1024;

/** How often an edit is prepared anew because somebody has written meanwhile, and how long the others wait for each. */
const MOST_ATTEMPTS = 4;
const TURN_MS = 10 * SECOND_MS;

interface Prepared {
  readonly updates: ReadonlyMap<string, Uint8Array>;
  readonly agreement: Agreement;
}

/** What HTTP routes do with a score's documents. It goes through the rooms, and so has every saved edit. */
export class LiveScores {
  readonly #outlines = new WeakMap<Replica, { readonly head: number; readonly outline: Outline }>();

  constructor(
    private readonly rooms: Rooms,
    private readonly converter: Converter,
  ) {}

  updates(score: string): Promise<ScoreUpdates> {
    return this.rooms.read(score, ({ updates }) => updates);
  }

  async outline(score: string): Promise<Outline> {
    const { replica, head, bytes, updates } = await this.rooms.read(score, (replica) => ({
      replica,
      head: replica.head,
      bytes: replica.bytes,
      updates: replica.updates,
    }));
    const known = this.#outlines.get(replica);
    if (known?.head === head) return known.outline;
    const outline =
      bytes <= MOST_BYTES_READ_IN_PLACE
        ? outlineOf(assemble(updates).score)
        : await this.converter.run('outline', updates);
    this.#outlines.set(replica, { head, outline });
    return outline;
  }

  /** The title is in the structure document, so this is an edit like any other, in the user's name. */
  async rename(score: string, user: string, title: string): Promise<void> {
    const structure = await this.rooms.read(score, (replica) => replica.document(STRUCTURE).updates);
    const document = assemble(new Map([[STRUCTURE, structure]]));
    const before = Y.encodeStateVector(document.open(STRUCTURE));
    retitle(document, title);
    const update = readUpdate(Y.encodeStateAsUpdate(document.open(STRUCTURE), before));
    await this.#write(score, { user, updates: [{ document: STRUCTURE, update }] });
  }

  /** Saves an edit that `prepare` makes from the score, unless that gives none. No other edit comes in between. */
  async writePrepared(
    score: string,
    user: string,
    prepare: (updates: ScoreUpdates) => Promise<Prepared | undefined>,
  ): Promise<boolean> {
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      const room = this.rooms.open(score);
      const turn = attempt > 0 ? (room.turn = { until: performance.now() + TURN_MS }) : undefined;
      try {
        const read = await this.rooms.read(score, (replica) => ({ replica, head: replica.head, all: replica.updates }));
        const prepared = await prepare(read.all);
        if (!prepared) return false;
        const updates = [...prepared.updates].map(([document, update]) => ({ document, update: readUpdate(update) }));
        const isStale: PendingWrite['isStale'] = (earlier) =>
          this.rooms.open(score) !== room || read.replica.head !== read.head || [...earlier.values()].includes('saved');
        if ((await this.#write(score, { user, updates, isStale, agreement: prepared.agreement })) === 'saved')
          return true;
      } finally {
        if (room.turn === turn) room.turn = undefined;
      }
    }
    throw new HttpError(503, 'Others keep writing in the score. Try again in a moment.');
  }

  async #write(score: string, write: Omit<PendingWrite, 'settle' | 'fail'>): Promise<'saved' | 'stale'> {
    const room = this.rooms.open(score);
    const outcome = await new Promise<Outcome | HttpError | undefined>((settle) =>
      room.write({ ...write, settle, fail: (reason) => settle(reason ? new HttpError(507, reason) : undefined) }),
    );
    if (outcome instanceof HttpError) throw outcome;
    if (typeof outcome === 'object') throw new HttpError(outcome.cause === 'limit' ? 413 : 403, outcome.message);
    if (outcome !== 'saved' && outcome !== 'stale') throw new HttpError(503, STORE_FAILED);
    return outcome;
  }
}
