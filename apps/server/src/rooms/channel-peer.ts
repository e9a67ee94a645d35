import { STRUCTURE } from '@tutti/document';
import {
  CLOSE,
  PACKET,
  readCounter,
  refusedPacket,
  savePacket,
  syncStep1Message,
  type Packet,
  type Refusal,
} from '@tutti/sync';
import { INVALID } from '../log/batch';
import type { Replica } from '../log/replica';
import type { StoredDocument } from '../log/stored-document';
import type { Update } from '../log/update-check';
import { deniedMessage, readMessage } from '../sockets/messages';
import { isDocumentName, Peer, syncStep2For, type Outcome } from './peer';

interface Channel {
  /** It has been sent the document, and so gets the updates. */
  following: boolean;
  /** It has been sent sync step 1, and has not answered. Until it does, the server may lack some of its edits. */
  asked: boolean;
  /** A stock client's write was refused, so its save counter is not echoed. */
  refused: boolean;
}

/** A stock client, or a program of the first release. It syncs each document by itself, and its edits are never stale. */
export class ChannelPeer extends Peer {
  readonly #channels = new Map<string, Channel>();
  /** The save counter that has yet to be echoed. */
  #pendingCounter: number | undefined;

  override start(): void {
    const { document } = this.connection.codec;
    if (document !== undefined) this.#open(document);
    super.start();
  }

  follows(document: string): boolean {
    return this.#channels.get(document)?.following ?? false;
  }

  relayed(): void {
    // It needs no sign that updates belong together.
  }

  protected receive(packet: Packet): void {
    if (packet.type === PACKET.open) this.#open(packet.document);
    else if (packet.type === PACKET.message) this.#receiveMessage(packet);
    else if (packet.type === PACKET.save) this.#receiveCounter(readCounter(packet));
    else throw new RangeError(`A client cannot send packet ${packet.type}.`);
  }

  #open(name: string): void {
    if (!isDocumentName(name) || this.#channels.size >= this.room.mostChannels)
      throw new RangeError('No such document.');
    this.#channels.set(name, { following: false, asked: true, refused: false });
    this.later((replica) => this.send(name, syncStep1Message(replica.document(name).vector)));
  }

  #receiveMessage({ document: name, payload }: Packet): void {
    const message = readMessage(payload);
    // A refusal closes the channel, and messages that were already on their way are dropped.
    const channel = this.#channels.get(name);
    if (!channel) return;
    switch (message.kind) {
      case 'step1':
        return this.later((replica) => {
          this.send(name, syncStep2For(replica.document(name), message.vector));
          channel.following = true;
          if (name === STRUCTURE) this.room.sendPresence(this);
        });
      case 'step2':
      case 'update':
        return this.#write(name, channel, message.update, message.kind === 'step2');
      case 'awareness':
        return name === STRUCTURE ? this.room.announce(this, message.entries) : undefined;
      case 'query-awareness':
        return name === STRUCTURE ? this.room.sendPresence(this) : undefined;
    }
  }

  #write(name: string, channel: Channel, update: Update, isStep2: boolean): void {
    const settle = (outcome: Outcome, replica: Replica): void => {
      if (this.#channels.get(name) !== channel) return;
      if (isStep2) Object.assign(channel, { asked: false, refused: channel.refused && outcome !== 'saved' });
      if (outcome === 'gap' && !isStep2) this.#askAgain(channel, replica.document(name));
      else if (outcome !== 'saved')
        this.#refuse(channel, replica.document(name), typeof outcome === 'string' ? INVALID : outcome);
      if (isStep2) this.#echoIfSaved();
    };
    this.write({ updates: [{ document: name, update }], settle });
  }

  /** The update is dropped: the client's sync step 2 will have it, with all that it builds on. */
  #askAgain(channel: Channel, document: StoredDocument): void {
    if (!channel.asked) this.send(document.name, syncStep1Message(document.vector));
    channel.asked = true;
  }

  #refuse(channel: Channel, document: StoredDocument, refusal: Refusal): void {
    if (this.connection.codec.document === undefined) {
      this.#channels.delete(document.name);
      this.connection.send(refusedPacket(document.name, refusal, document.state.update));
    } else if (refusal.cause === 'invalid' || refusal.cause === 'limit') {
      this.connection.close(CLOSE.malformed, refusal.message);
    } else if (!channel.refused) {
      // A stock client cannot start over. It goes on reading, and is never told that it is saved.
      channel.refused = true;
      this.send(document.name, deniedMessage(refusal.message));
    }
  }

  #receiveCounter(counter: number): void {
    this.later(() => {
      this.#pendingCounter = counter;
      this.#echoIfSaved();
    });
  }

  #echoIfSaved(): void {
    if (this.#pendingCounter === undefined) return;
    for (const { asked, refused } of this.#channels.values()) if (asked || refused) return;
    this.connection.send(savePacket(this.#pendingCounter));
    this.#pendingCounter = undefined;
  }
}
