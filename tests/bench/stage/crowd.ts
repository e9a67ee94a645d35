import * as decoding from 'lib0/decoding';
import * as encoding from 'lib0/encoding';
import { once } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import { WebSocket } from 'ws';
import { messageYjsUpdate, writeSyncStep1, writeUpdate } from 'y-protocols/sync';
import * as Y from 'yjs';

const MESSAGE_SYNC = 0;
const SYNCED_MS = 300;

function syncMessage(write) {
  const encoder = encoding.createEncoder();
  encoding.writeVarUint(encoder, MESSAGE_SYNC);
  write(encoder);
  return encoding.toUint8Array(encoder);
}

function updateIn(message) {
  const decoder = decoding.createDecoder(message);
  const isUpdate = decoding.readVarUint(decoder) === MESSAGE_SYNC && decoding.readVarUint(decoder) === messageYjsUpdate;
  return isUpdate ? decoding.readVarUint8Array(decoder) : undefined;
}

/** A client of the stock protocol that notes what arrives and applies nothing, so that the server is the slow part. */
class Client {
  doc = new Y.Doc();
  /** For each edit sent: when, how many others still lack it, and what to call when none does. */
  sent = [];
  #heard = new Map();

  constructor(
    url,
    readonly crowd,
  ) {
    this.socket = new WebSocket(url);
    this.socket.on('message', (message) => this.#hear(updateIn(message)));
    this.doc.on('update', (update) => this.socket.send(syncMessage((encoder) => writeUpdate(encoder, update))));
  }

  #hear(update) {
    for (const [id, end] of update ? Y.parseUpdateMeta(update).to : []) {
      const writer = id === this.doc.clientID ? undefined : this.crowd.clients.get(id);
      for (const edit of writer?.sent.slice(this.#heard.get(id) ?? 0, end) ?? []) {
        this.crowd.delays.push(performance.now() - edit.at);
        if (--edit.lacking === 0) edit.resolve();
      }
      this.#heard.set(id, end);
    }
  }

  /** Resolves once everybody else has the edit. */
  edit(value) {
    return new Promise((resolve) => {
      this.sent.push({ at: performance.now(), lacking: this.crowd.clients.size - 1, resolve });
      // Before its own last value. At the very end, each edit would conflict with all that the others ever wrote.
      const elements = this.doc.getArray('elements');
      elements.insert(Math.max(0, elements.length - 1), [value]);
    });
  }
}

/** Clients that all write `value` to one document. */
export class Crowd {
  clients = new Map();
  delays = [];

  constructor(readonly value) {}

  async connect(url, count) {
    for (let left = count; left > 0; left--) {
      const client = new Client(url, this);
      this.clients.set(client.doc.clientID, client);
      await once(client.socket, 'open');
      client.socket.send(syncMessage((encoder) => writeSyncStep1(encoder, client.doc)));
    }
    await pause(SYNCED_MS);
  }

  /** Edits a second, when each client sends its next as soon as all have its last. */
  async throughput(editsEach) {
    const start = performance.now();
    await Promise.all(
      Array.from(this.clients.values(), async (client) => {
        for (let left = editsEach; left > 0; left--) await client.edit(this.value);
      }),
    );
    return (1000 * editsEach * this.clients.size) / (performance.now() - start);
  }

  /** The delay of each delivery, when the clients take turns at a steady pace. */
  async delaysAt(intervalMs, edits) {
    const clients = [...this.clients.values()];
    const arrivals = [];
    this.delays = [];
    for (let round = 0; round < edits; round++) {
      arrivals.push(clients[round % clients.length].edit(this.value));
      await pause(intervalMs);
    }
    await Promise.all(arrivals);
    return this.delays;
  }

  close() {
    for (const { socket } of this.clients.values()) socket.terminate();
  }
}
