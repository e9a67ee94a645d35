import { onlyAddsMeasures, STRUCTURE } from '@tutti/document';
import {
  PACKET,
  readCommit,
  refusedPacket,
  savePacket,
  signalPacket,
  syncStep1Message,
  type Commit,
  type Packet,
} from '@tutti/sync';
import * as Y from 'yjs';
import { SECOND_MS } from '../base/units';
import { INVALID, type DocumentWrite } from '../log/batch';
import type { Replica } from '../log/replica';
import { changesNothing } from '../log/update-check';
import { readMessage } from '../sockets/messages';
import { isDocumentName, Peer, syncStep2For, type Outcome, type PendingWrite, type Relay } from './peer';

/** How long the others wait for a score-wide edit to come again. Merging a symphony takes about this long. */
const TURN_MS = 3 * SECOND_MS;
/** A score-wide edit gets a turn when it has been stale so often in a row, and no longer after so many more. */
const STALE_BEFORE_TURN = 2;
const MOST_TURNS = 3;

const NO_VECTOR = Y.encodeStateVector(new Map());

const isStructural = ({ document, update }: DocumentWrite): boolean =>
  document === STRUCTURE && !onlyAddsMeasures(update);

/**
 * A page or a program of ours. It sends each command as one commit, which is saved whole, and only if it has seen all
 * that concerns it. So the log never holds two edits that spoil each other: the later writer merges them first.
 */
export class CommitPeer extends Peer {
  /** What the client has of each document, until it joins. */
  readonly #vectors = new Map<string, Uint8Array>();
  #isFollowing = false;
  #hasJoined = false;
  #gathered: DocumentWrite[] = [];
  /** The number of `relayed` packets sent, and that of the latest with each document and with a structural change. */
  #relays = 0;
  readonly #relayOf = new Map<string, number>();
  #structuralRelay = 0;
  /** Commits that follow a failed one build on it, and are dropped. A retry starts the next run of commits. */
  #run = 0;
  #failedRun = -1;
  readonly #runOf = new WeakMap<PendingWrite['updates'], number>();
  #timesStale = 0;

  follows(): boolean {
    return this.#isFollowing;
  }

  relayed({ documents, isStructural }: Relay): void {
    this.#relays++;
    for (const name of documents) this.#relayOf.set(name, this.#relays);
    if (isStructural) this.#structuralRelay = this.#relays;
    this.connection.send(signalPacket(PACKET.relayed));
  }

  protected receive(packet: Packet): void {
    if (packet.type === PACKET.message) this.#receiveMessage(packet);
    else if (packet.type === PACKET.join && !this.#hasJoined) this.#join();
    else if (packet.type === PACKET.commit && this.#isFollowing) this.#commit(readCommit(packet));
    else throw new RangeError(`A client cannot send packet ${packet.type} now.`);
  }

  #receiveMessage({ document, payload }: Packet): void {
    const message = readMessage(payload);
    if (message.kind === 'awareness') return this.room.announce(this, message.entries);
    if (message.kind === 'query-awareness') return this.room.sendPresence(this);
    if (!isDocumentName(document) || this.#vectors.size + this.#gathered.length >= this.room.mostChannels)
      throw new RangeError('No such document.');
    if (message.kind === 'step1') return void this.#vectors.set(document, message.vector);
    if (this.#gathered.some((each) => each.document === document))
      throw new RangeError('A commit names a document twice.');
    this.#gathered.push({ document, update: message.update });
    const bytes = this.#gathered.reduce((sum, { update }) => sum + update.bytes.length, 0);
    if (bytes > this.room.mostBytes) throw new RangeError('A commit is larger than a score can be.');
  }

  #join(): void {
    this.#hasJoined = true;
    this.later((replica) => {
      for (const name of replica.names) {
        const [document, vector] = [replica.document(name), this.#vectors.get(name)];
        if (vector) this.send(name, syncStep1Message(document.vector));
        this.send(name, syncStep2For(document, vector ?? NO_VECTOR));
      }
      this.#vectors.clear();
      this.#isFollowing = true;
      this.relayed({ documents: [], isStructural: false });
      this.room.sendPresence(this);
    });
  }

  #commit(commit: Commit): void {
    const updates = this.#gathered.splice(0);
    const run = commit.isRetry ? ++this.#run : this.#run;
    this.#runOf.set(updates, run);
    this.write({
      updates,
      isStale: (earlier) =>
        this.#followsFailure(run, earlier) || this.#waitsForTurn() || this.#hasMissed(commit, updates, earlier),
      settle: (outcome, replica) => run > this.#failedRun && this.#settle(commit, run, updates, outcome, replica),
    });
  }

  #followsFailure(run: number, earlier: ReadonlyMap<PendingWrite, Outcome | undefined>): boolean {
    const hasFailed = ([write, outcome]: [PendingWrite, Outcome | undefined]): boolean =>
      outcome !== 'saved' && this.#runOf.get(write.updates) === run;
    return run <= this.#failedRun || [...earlier].some(hasFailed);
  }

  #waitsForTurn(): boolean {
    const { turn } = this.room;
    return (
      turn !== undefined &&
      turn.peer !== this &&
      turn.peer?.connection.isOpen !== false &&
      performance.now() < turn.until
    );
  }

  /** Whether somebody else has written what this commit writes, or changed the structure, since it was made. */
  #hasMissed(
    { seen, isScoreWide }: Commit,
    updates: readonly DocumentWrite[],
    earlier: ReadonlyMap<PendingWrite, Outcome | undefined>,
  ): boolean {
    const unrelayed = [...earlier].flatMap(([write, outcome]) =>
      write.peer !== this && outcome === 'saved' ? write.updates : [],
    );
    if (isScoreWide) return this.#relays > seen || unrelayed.length > 0;
    const isMissed = (name: string): boolean =>
      (this.#relayOf.get(name) ?? 0) > seen || unrelayed.some(({ document }) => document === name);
    return (
      this.#structuralRelay > seen ||
      unrelayed.some(isStructural) ||
      updates.some(({ document }) => document !== STRUCTURE && isMissed(document))
    );
  }

  #settle(commit: Commit, run: number, updates: readonly DocumentWrite[], outcome: Outcome, replica: Replica): void {
    const { room, connection } = this;
    if (room.turn?.peer === this) room.turn = undefined;
    this.#timesStale = outcome === 'stale' ? this.#timesStale + Number(!this.#waitsForTurn()) : 0;
    if (outcome === 'saved') return connection.send(savePacket(commit.counter));
    this.#failedRun = run;
    if (outcome !== 'stale') {
      for (const { document: name, update } of updates) {
        const document = replica.document(name);
        if (!changesNothing(update, document.doc))
          connection.send(refusedPacket(name, outcome === 'gap' ? INVALID : outcome, document.state.update));
      }
    }
    const turns = this.#timesStale - STALE_BEFORE_TURN;
    if (commit.isScoreWide && turns >= 0 && turns < MOST_TURNS && !this.#waitsForTurn())
      room.turn = { peer: this, until: performance.now() + TURN_MS };
    connection.send(signalPacket(PACKET.stale));
  }
}
