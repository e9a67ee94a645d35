import type { Holdings } from '@tutti/document';
import * as Y from 'yjs';
import { syncStep1Message, updateMessage } from '../protocol/messages';
import { commitPacket, PACKET, signalPacket, type Packet } from '../protocol/packets';
import type { Refusal } from '../rules/rights';
import type { DocumentUpdate, Journal, UnsentUpdate } from './journal';
import type { Reconciler } from './reconciler';

/** More unsent updates of a document go as its difference from the server's, which leaves out what they deleted again. */
const MOST_JOINED_UPDATES = 50;
/** A commit that was stale though nothing new has come has to let somebody else's through first. */
const TURN_WAIT_MS = 100;

const NO_VECTOR = Y.encodeStateVector(new Map());

interface Sender {
  send(packet: Packet): void;
  flush(): void;
}

/**
 * The exchange of edits over one socket. It reads first, and then sends each command as a commit that names what it has
 * seen. The server saves no commit that has missed an edit which concerns it; that one is merged here, and sent again.
 */
export class Exchange {
  /** What the server had of each document that was not empty here, when this socket joined. */
  readonly #vectors = new Map<string, Uint8Array>();
  #incoming: DocumentUpdate[] = [];
  #refused: { refusal: Refusal; stored: Map<string, Uint8Array> } | undefined;
  /** Documents that may hold deletions which the server lacks. They go with every commit until one is saved. */
  #doubtful = new Set<string>();
  #seen = 0;
  #seenAtRetry = 0;
  #sentCounter = 0;
  #isFlushDue = false;
  #waiting: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly journal: Journal,
    private readonly reconciler: Reconciler,
    private readonly socket: Sender,
  ) {}

  /** The whole score has arrived. */
  get isCaughtUp(): boolean {
    return this.#seen > 0;
  }

  join(): void {
    for (const [document, doc] of this.journal.document.documents) {
      if (doc.store.clients.size === 0) continue;
      this.#doubtful.add(document);
      this.socket.send({ type: PACKET.message, document, payload: syncStep1Message(Y.encodeStateVector(doc)) });
    }
    this.socket.send(signalPacket(PACKET.join));
  }

  onVector(document: string, vector: Uint8Array): void {
    this.#vectors.set(document, vector);
  }

  onUpdate(document: string, update: Uint8Array): void {
    // A score that is opened for the first time has nothing to merge, and is read while the rest is on its way.
    const isOpening = !this.isCaughtUp && this.#doubtful.size === 0 && this.journal.unsent.length === 0;
    if (isOpening) this.reconciler.takeIn([{ document, update }], false);
    else this.#incoming.push({ document, update });
  }

  onRefused(document: string, refusal: Refusal, stored: Uint8Array): void {
    (this.#refused ??= { refusal, stored: new Map() }).stored.set(document, stored.slice());
  }

  onRelayed(): void {
    const [updates, isFirst] = [this.#incoming.splice(0), !this.isCaughtUp];
    if (isFirst && this.#doubtful.size > 0) this.#compare(updates);
    this.reconciler.takeIn(updates, isFirst);
    this.#seen++;
    if (isFirst) this.#sendAll(false);
  }

  #compare(updates: readonly DocumentUpdate[]): void {
    const { document } = this.journal;
    const holdings = new Map<string, Holdings>();
    for (const [name, doc] of document.documents) {
      const vector = Y.decodeStateVector(this.#vectors.get(name) ?? NO_VECTOR);
      const answer = updates.find((each) => each.document === name)?.update;
      let deletions: ReturnType<Holdings['deletions']> | undefined;
      holdings.set(name, {
        vector,
        hasAllInsertions: [...doc.store.clients.keys()].every(
          (id) => Y.getState(doc.store, id) <= (vector.get(id) ?? 0),
        ),
        // The answer to a vector lists every deletion that the server knows.
        deletions: () => (deletions ??= answer ? Y.decodeUpdate(answer).ds : Y.createDeleteSet()),
      });
    }
    this.journal.compareWith((name) => holdings.get(name) as Holdings);
  }

  onSaved(counter: number): void {
    this.#doubtful.clear();
    this.journal.confirm(counter);
    this.reconciler.onSaved();
  }

  /** Follows the refusals, if there were any. Whatever the commit had missed has been merged already. */
  onStale(): void {
    const refused = this.#refused;
    this.#refused = undefined;
    if (refused) {
      this.#doubtful.clear();
      this.reconciler.rewriteRefused(refused.refusal, refused.stored);
    }
    const retry = (): void => {
      [this.#waiting, this.#seenAtRetry] = [undefined, this.#seen];
      this.#sendAll(true);
    };
    if (refused || this.#seen > this.#seenAtRetry) retry();
    else this.#waiting = setTimeout(retry, TURN_WAIT_MS);
  }

  /** All that one command wrote leaves as one commit. */
  sendSoon(): void {
    if (this.#isFlushDue || !this.isCaughtUp) return;
    this.#isFlushDue = true;
    queueMicrotask(() => {
      this.#isFlushDue = false;
      const { unsent, counter } = this.journal;
      if (this.#waiting || counter === this.#sentCounter) return;
      const first = unsent.findLastIndex((each) => each.counter <= this.#sentCounter) + 1;
      this.#commit(unsent.slice(first), [], false);
    });
  }

  #sendAll(isRetry: boolean): void {
    this.#commit(this.journal.unsent, [...this.#doubtful], isRetry);
  }

  #commit(updates: readonly UnsentUpdate[], doubtful: readonly string[], isRetry: boolean): void {
    const { counter, document: replica } = this.journal;
    for (const document of new Set([...doubtful, ...updates.map((each) => each.document)])) {
      const own = updates.filter((each) => each.document === document).map(({ update }) => update);
      const update =
        doubtful.includes(document) || own.length > MOST_JOINED_UPDATES
          ? Y.encodeStateAsUpdate(replica.open(document), this.#vectors.get(document) ?? NO_VECTOR)
          : Y.mergeUpdates(own);
      this.socket.send({ type: PACKET.message, document, payload: updateMessage(update) });
    }
    const isScoreWide = updates.some((each) => each.isScoreWide);
    this.socket.send(commitPacket({ counter, seen: this.#seen, isRetry, isScoreWide }));
    this.socket.flush();
    this.#sentCounter = counter;
  }

  close(): void {
    clearTimeout(this.#waiting);
  }
}
