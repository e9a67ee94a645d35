import { CLOSE, type Packet } from '@tutti/sync';
import type { WebSocket } from 'ws';
import type { Limits } from '../base/limits';
import { RateLimiter } from '../base/rate-limiter';
import { MIB, SECOND_MS } from '../base/units';
import type { Codec } from './codecs';

/** A socket is not read while so much of what it sent is waiting for the database. */
const MOST_WAITING_BYTES = MIB;
/** What one waiting packet costs in memory, beyond its payload. */
const PACKET_OVERHEAD_BYTES = 500;
/** A client that answers none of this many pings is dropped. */
const MOST_MISSED_HEARTBEATS = 3;
/** How long a client has to answer a close before its socket is cut. */
const CLOSE_GRACE_MS = 3 * SECOND_MS;
/** The WebSocket protocol allows 123. */
const LONGEST_CLOSE_REASON_BYTES = 120;

/** A client's WebSocket, with the limits on what goes in and out of it. Packets sent in one task leave together. */
export class Connection {
  readonly #limiter: RateLimiter;
  #outgoing: Packet[] = [];
  #outgoingBytes = 0;
  #waitingBytes = 0;
  #missedHeartbeats = 0;
  /** The size of the score, which a client may be sent at once. */
  scoreBytes = 0;

  /** Nothing is read until `listen`. */
  constructor(
    private readonly socket: WebSocket,
    readonly codec: Codec,
    private readonly limits: Limits,
  ) {
    this.#limiter = new RateLimiter(limits.messagesPerTenSeconds, 10 * SECOND_MS);
    socket.pause();
    socket.on('pong', () => (this.#missedHeartbeats = 0));
  }

  get isOpen(): boolean {
    return this.socket.readyState === this.socket.OPEN;
  }

  onClose(listener: () => void): void {
    this.socket.once('close', listener);
  }

  /** `receive` throws for a malformed packet. */
  listen(receive: (packet: Packet) => void): void {
    this.socket.on('message', (message: Buffer, isBinary) => {
      this.#missedHeartbeats = 0;
      try {
        if (!isBinary) throw new TypeError('Messages are binary.');
        if (this.#admits(0))
          for (const packet of this.codec.read(message)) {
            if (!this.#admits(packet.payload.length)) return;
            receive(packet);
          }
      } catch {
        this.close(CLOSE.malformed, 'The server got a message that it cannot read.');
      }
    });
    this.socket.resume();
  }

  /** Counts a message or a packet against the limits, and tells whether the connection is still open. */
  #admits(bytes: number): boolean {
    if (!this.#limiter.take()) this.close(CLOSE.busy, 'Too many messages at once.');
    this.#waitingBytes += bytes + PACKET_OVERHEAD_BYTES;
    return this.isOpen;
  }

  /** Stops reading if too much has come since `caughtUp`. */
  throttle(): void {
    if (this.#waitingBytes > MOST_WAITING_BYTES && this.isOpen) this.socket.pause();
  }

  caughtUp(): void {
    this.#waitingBytes = 0;
    if (this.socket.isPaused) this.socket.resume();
  }

  send(packet: Packet): void {
    if (!this.isOpen) return;
    // A reader that is this far behind would not get to a close message either.
    const backlog = this.socket.bufferedAmount + this.#outgoingBytes;
    if (backlog > this.limits.backlogBytes + this.scoreBytes) return this.socket.terminate();
    this.#outgoingBytes += packet.payload.length;
    if (this.#outgoing.push(packet) === 1) queueMicrotask(() => this.#flush());
  }

  #flush(): void {
    const packets = this.#outgoing;
    this.#outgoing = [];
    this.#outgoingBytes = 0;
    if (this.isOpen) for (const message of this.codec.write(packets)) this.socket.send(message);
  }

  /** Shows the client that the connection is alive, and drops it if it has stopped answering. */
  sendHeartbeat(): void {
    if (!this.isOpen) return;
    if (this.#missedHeartbeats++ >= MOST_MISSED_HEARTBEATS) return this.socket.terminate();
    this.socket.ping();
    this.socket.send(this.codec.heartbeat);
  }

  /** `reason` is a short sentence in ASCII. */
  close(code: number, reason: string): void {
    if (!this.isOpen) return;
    this.#flush();
    this.socket.close(code, reason.slice(0, LONGEST_CLOSE_REASON_BYTES));
    this.socket.resume();
    const timer = setTimeout(() => this.socket.terminate(), CLOSE_GRACE_MS);
    this.onClose(() => clearTimeout(timer));
  }
}
