import { isLayerName, STRUCTURE } from '@tutti/document';
import { CLOSE, PACKET, syncStep2Message, type Packet } from '@tutti/sync';
import * as Y from 'yjs';
import type { Caller } from '../access/caller';
import type { Write, WriteOutcome } from '../log/batch';
import type { Replica } from '../log/replica';
import type { StoredDocument } from '../log/stored-document';
import type { Connection } from '../sockets/connection';
import type { AwarenessEntry } from '../sockets/messages';
import type { DocumentState } from '../storage/log';

/** `stale`: the write has missed an edit that concerns it, and its client has to merge that first. */
export type Outcome = WriteOutcome | 'stale';

export interface PendingWrite extends Write {
  readonly peer?: Peer;
  /** Asked under the score's lock, with the writes that came before it in the same transaction. */
  isStale?(earlier: ReadonlyMap<PendingWrite, Outcome | undefined>): boolean;
  settle(outcome: Outcome, replica: Replica): void;
  /** The commit failed, or was not confirmed. */
  fail(reason?: string): void;
}

/** Others' updates that have just been sent to a peer. */
export interface Relay {
  readonly documents: readonly string[];
  /** One of them changes the structure, and not only by adding measures. */
  readonly isStructural: boolean;
}

/** A score-wide edit keeps being overtaken, so the others wait for it until a time. */
export interface Turn {
  /** Absent where the server makes the edit itself. */
  readonly peer?: Peer;
  readonly until: number;
}

/** What a peer needs of its room. */
export interface PeerRoom {
  readonly mostChannels: number;
  readonly mostBytes: number;
  turn: Turn | undefined;
  write(write: PendingWrite): void;
  /** Runs once the writes that came before are settled, and never while one is uncommitted. */
  later(action: (replica: Replica) => void): void;
  announce(peer: Peer, entries: readonly AwarenessEntry[]): void;
  sendPresence(peer: Peer): void;
}

export const isDocumentName = (name: string): boolean => name === STRUCTURE || isLayerName(name);

export const STORE_FAILED = 'The server cannot save at the moment.';

const wholeDocumentMessages = new WeakMap<DocumentState, Uint8Array>();

export function syncStep2For(document: StoredDocument, vector: Uint8Array): Uint8Array {
  if (Y.decodeStateVector(vector).size > 0) return syncStep2Message(Y.encodeStateAsUpdate(document.doc, vector));
  const { state } = document;
  const answer = wholeDocumentMessages.get(state) ?? syncStep2Message(state.update);
  wholeDocumentMessages.set(state, answer);
  return answer;
}

/** One client in a room. Its two kinds differ in how they exchange edits. */
export abstract class Peer {
  constructor(
    readonly connection: Connection,
    readonly caller: Caller,
    protected readonly room: PeerRoom,
  ) {}

  start(): void {
    this.connection.listen((packet) => this.receive(packet));
  }

  /** It has been sent the document, and so gets its updates. */
  abstract follows(document: string): boolean;

  abstract relayed(relay: Relay): void;

  /** Throws for a malformed packet. */
  protected abstract receive(packet: Packet): void;

  send(document: string, payload: Uint8Array): void {
    this.connection.send({ type: PACKET.message, document, payload });
  }

  protected later(action: (replica: Replica) => void): void {
    this.room.later((replica) => {
      this.connection.caughtUp();
      if (this.connection.isOpen) action(replica);
    });
    this.connection.throttle();
  }

  protected write(write: Pick<PendingWrite, 'updates' | 'isStale' | 'settle'>): void {
    this.room.write({
      ...write,
      peer: this,
      user: this.caller.user?.id,
      settle: (outcome, replica) => {
        this.connection.caughtUp();
        write.settle(outcome, replica);
      },
      fail: (reason = STORE_FAILED) => this.connection.close(CLOSE.unavailable, reason),
    });
    this.connection.throttle();
  }
}
