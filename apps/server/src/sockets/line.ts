import { CLOSE, type Frame } from '@tutti/sync';
import type { WebSocket } from 'ws';
import { SECOND_MS, type Limits } from '../limits';
import { Allowance } from '../rate';
import type { Wire } from './wire';

/** A socket is not read while so much of what it sent is waiting for the database. */
const MOST_WAITING_BYTES = 2 ** 20;
/** What one waiting frame costs in memory, beyond its payload. */
const FRAME_OVERHEAD_BYTES = 500;
const MISSED_BEATS = 3;
const CLOSE_GRACE_MS = 3 * SECOND_MS;
const LONGEST_CLOSE_REASON = 120;

/** A socket, with the limits on what goes in and out of it. Frames sent in one task leave together. */
export class Line {
  readonly #allowance: Allowance;
  #outgoing: Frame[] = [];
  #outgoingBytes = 0;
  #waitingBytes = 0;
  #missedBeats = 0;
  /** The size of the score, which a client may be sent at once. */
  scoreBytes = 0;

  /** Nothing is read until `listen`. */
  constructor(
    private readonly socket: WebSocket,
    readonly wire: Wire,
    private readonly limits: Limits,
  ) {
    this.#allowance = new Allowance(limits.messagesPerTenSeconds, 10 * SECOND_MS);
    socket.pause();
    socket.on('pong', () => (this.#missedBeats = 0));
  }

  get isOpen(): boolean {
    return this.socket.readyState === this.socket.OPEN;
  }

  onClose(listener: () => void): void {
    this.socket.once('close', listener);
  }

  /** `receive` throws for a malformed frame. */
  listen(receive: (frame: Frame) => void): void {
    this.socket.on('message', (message: Buffer, isBinary) => {
      this.#missedBeats = 0;
      try {
        if (!isBinary) throw new TypeError('Messages are binary.');
        if (this.#admits(0))
          for (const frame of this.wire.read(message)) {
            if (!this.#admits(frame.payload.length)) return;
            receive(frame);
          }
      } catch {
        this.close(CLOSE.malformed, 'The server got a message that it cannot read.');
      }
    });
    this.socket.resume();
  }

  #admits(bytes: number): boolean {
    if (!this.#allowance.take()) this.close(CLOSE.busy, 'Too many messages at once.');
    this.#waitingBytes += bytes + FRAME_OVERHEAD_BYTES;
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

  send(frame: Frame): void {
    if (!this.isOpen) return;
    // A reader that is this far behind would not get to a close message either.
    const backlog = this.socket.bufferedAmount + this.#outgoingBytes;
    if (backlog > this.limits.backlogBytes + this.scoreBytes) return this.socket.terminate();
    this.#outgoingBytes += frame.payload.length;
    if (this.#outgoing.push(frame) === 1) queueMicrotask(() => this.#flush());
  }

  #flush(): void {
    const frames = this.#outgoing;
    [this.#outgoing, this.#outgoingBytes] = [[], 0];
    if (this.isOpen) for (const message of this.wire.write(frames)) this.socket.send(message);
  }

  /** Shows the client that the line is alive, and drops it if it has stopped answering. */
  beat(): void {
    if (!this.isOpen) return;
    if (this.#missedBeats++ >= MISSED_BEATS) return this.socket.terminate();
    this.socket.ping();
    this.socket.send(this.wire.heartbeat);
  }

  /** `reason` is a short sentence in ASCII. */
  close(code: number, reason: string): void {
    if (!this.isOpen) return;
    this.#flush();
    this.socket.close(code, reason.slice(0, LONGEST_CLOSE_REASON));
    this.socket.resume();
    const timer = setTimeout(() => this.socket.terminate(), CLOSE_GRACE_MS);
    this.onClose(() => clearTimeout(timer));
  }
}
