import { isLayerName, STRUCTURE } from '@tutti/document';
import { CLOSE, FRAME, readCounter, refusedFrame, saveFrame, type Frame, type Refusal } from '@tutti/sync';
import * as Y from 'yjs';
import type { Caller } from '../access/caller';
import { INVALID, type Verdict, type Write } from '../log/batch';
import type { Replica } from '../log/replica';
import type { StoredDocument } from '../log/stored-document';
import type { Update } from '../log/update-check';
import type { Line } from '../sockets/line';
import { answerMessage, deniedMessage, questionMessage, readMessage, type AwarenessEntry } from '../sockets/messages';
import type { DocumentState } from '../storage/log';

export interface PendingWrite extends Write {
  readonly peer?: Peer;
  settle(verdict: Verdict, replica: Replica): void;
  /** The store did not take it, or did not say so. */
  fail(): void;
}

/** What a peer needs of its room. */
export interface Host {
  readonly mostChannels: number;
  write(write: PendingWrite): void;
  /** Runs once the writes that came before are settled, and never while one is uncommitted. */
  later(action: (replica: Replica) => void): void;
  announce(peer: Peer, entries: readonly AwarenessEntry[]): void;
  introduce(peer: Peer): void;
}

interface Channel {
  /** It has been sent the document, and so gets the updates. */
  following: boolean;
  /** It has been sent sync step 1, and has not answered. Until it does, the server may lack some of its edits. */
  asked: boolean;
  refused: boolean;
}

export const isDocumentName = (name: string): boolean => name === STRUCTURE || isLayerName(name);

export const STORE_FAILED = 'The server cannot save at the moment.';

const wholeAnswers = new WeakMap<DocumentState, Uint8Array>();

function answerFor(document: StoredDocument, vector: Uint8Array): Uint8Array {
  if (Y.decodeStateVector(vector).size > 0) return answerMessage(Y.encodeStateAsUpdate(document.doc, vector));
  const { state } = document;
  const answer = wholeAnswers.get(state) ?? answerMessage(state.update);
  wholeAnswers.set(state, answer);
  return answer;
}

/** One client in a room, and where the exchange stands for each of its documents. */
export class Peer {
  readonly #channels = new Map<string, Channel>();
  #unechoed: number | undefined;

  constructor(
    readonly line: Line,
    readonly caller: Caller,
    private readonly host: Host,
  ) {}

  start(): void {
    const { document } = this.line.wire;
    if (document !== undefined) this.#open(document);
    this.line.listen((frame) => this.#receive(frame));
  }

  follows(document: string): boolean {
    return this.#channels.get(document)?.following ?? false;
  }

  send(document: string, payload: Uint8Array): void {
    this.line.send({ type: FRAME.message, document, payload });
  }

  #receive(frame: Frame): void {
    if (frame.type === FRAME.open) this.#open(frame.document);
    else if (frame.type === FRAME.message) this.#receiveMessage(frame);
    else if (frame.type === FRAME.save) this.#receiveCounter(readCounter(frame));
    else throw new RangeError(`A client cannot send frame ${frame.type}.`);
  }

  #later(action: (replica: Replica) => void): void {
    this.host.later((replica) => {
      this.line.caughtUp();
      if (this.line.isOpen) action(replica);
    });
    this.line.throttle();
  }

  #open(name: string): void {
    if (!isDocumentName(name) || this.#channels.size >= this.host.mostChannels)
      throw new RangeError('No such document.');
    this.#channels.set(name, { following: false, asked: true, refused: false });
    this.#later((replica) => this.send(name, questionMessage(replica.document(name).vector)));
  }

  #receiveMessage({ document: name, payload }: Frame): void {
    const message = readMessage(payload);
    // What was on its way when the channel was refused finds none.
    const channel = this.#channels.get(name);
    if (!channel) return;
    switch (message.kind) {
      case 'question':
        return this.#later((replica) => {
          this.send(name, answerFor(replica.document(name), message.vector));
          channel.following = true;
          if (name === STRUCTURE) this.host.introduce(this);
        });
      case 'answer':
      case 'update':
        return this.#write(name, channel, message.update, message.kind === 'answer');
      case 'awareness':
        return name === STRUCTURE ? this.host.announce(this, message.entries) : undefined;
      case 'query-awareness':
        return name === STRUCTURE ? this.host.introduce(this) : undefined;
    }
  }

  #write(name: string, channel: Channel, update: Update, isAnswer: boolean): void {
    const settle = (verdict: Verdict, replica: Replica): void => {
      this.line.caughtUp();
      if (this.#channels.get(name) !== channel) return;
      if (isAnswer) Object.assign(channel, { asked: false, refused: channel.refused && verdict !== 'saved' });
      if (verdict === 'gap' && !isAnswer) this.#askAgain(channel, replica.document(name));
      else if (verdict !== 'saved')
        this.#refuse(channel, replica.document(name), verdict === 'gap' ? INVALID : verdict);
      if (isAnswer) this.#echoIfSaved();
    };
    const fail = (): void => this.line.close(CLOSE.unavailable, STORE_FAILED);
    this.host.write({ peer: this, user: this.caller.user?.id, document: name, update, settle, fail });
    this.line.throttle();
  }

  /** The update is dropped: the client's answer will have it, with all that it builds on. */
  #askAgain(channel: Channel, document: StoredDocument): void {
    if (!channel.asked) this.send(document.name, questionMessage(document.vector));
    channel.asked = true;
  }

  #refuse(channel: Channel, document: StoredDocument, refusal: Refusal): void {
    if (this.line.wire.document === undefined) {
      this.#channels.delete(document.name);
      this.line.send(refusedFrame(document.name, refusal, document.state.update));
    } else if (refusal.cause === 'invalid' || refusal.cause === 'limit') {
      this.line.close(CLOSE.malformed, refusal.message);
    } else if (!channel.refused) {
      // A stock client cannot start over. It goes on reading, and is never told that it is saved.
      channel.refused = true;
      this.send(document.name, deniedMessage(refusal.message));
    }
  }

  #receiveCounter(counter: number): void {
    this.#later(() => {
      this.#unechoed = counter;
      this.#echoIfSaved();
    });
  }

  #echoIfSaved(): void {
    if (this.#unechoed === undefined) return;
    for (const { asked, refused } of this.#channels.values()) if (asked || refused) return;
    this.line.send(saveFrame(this.#unechoed));
    this.#unechoed = undefined;
  }
}
