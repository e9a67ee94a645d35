import type { FastifyBaseLogger } from 'fastify';
import { Redis } from 'ioredis';
import { newId } from '../access/secrets';
import { codeOf, messageOf } from '../base/errors';
import type { Bus, BusMessage } from './bus';

const CHANNEL_PREFIX = 'tutti:';
/** Between attempts to reconnect. It is short, since cursors do not cross servers meanwhile. */
const RETRY_MS = 500;
/** Messages are dropped while this many are waiting for a Redis that has stopped reading. */
const MOST_UNANSWERED = 10_000;

/** One Redis channel for each open score. Nothing is queued while Redis is away. */
export class RedisBus implements Bus {
  readonly #server = newId();
  readonly #listeners = new Map<string, (message: BusMessage) => void>();
  readonly #publisher: Redis;
  readonly #subscriber: Redis;
  #reachable = true;

  constructor(
    url: string,
    private readonly log: FastifyBaseLogger,
  ) {
    const options = {
      enableOfflineQueue: false,
      autoResubscribe: false,
      maxRetriesPerRequest: 0,
      retryStrategy: () => RETRY_MS,
    };
    this.#publisher = new Redis(url, options);
    this.#subscriber = new Redis(url, options);
    for (const connection of [this.#publisher, this.#subscriber]) {
      connection.on('error', (error) => this.#onError(error)).on('ready', () => this.#onReady());
    }
    this.#subscriber.on('message', (channel: string, text: string) => this.#receive(channel, text));
  }

  publish(score: string, message: BusMessage): void {
    if (this.#publisher.commandQueue.length >= MOST_UNANSWERED) return;
    this.#publisher.publish(CHANNEL_PREFIX + score, JSON.stringify([this.#server, message])).catch(() => undefined);
  }

  subscribe(score: string, listener: (message: BusMessage) => void): () => void {
    this.#listeners.set(score, listener);
    this.#listen(score);
    return () => {
      if (this.#listeners.get(score) !== listener) return;
      this.#listeners.delete(score);
      this.#subscriber.unsubscribe(CHANNEL_PREFIX + score).catch(() => undefined);
    };
  }

  close(): void {
    this.#publisher.disconnect();
    this.#subscriber.disconnect();
  }

  #listen(score: string): void {
    const announce = (): void => {
      this.publish(score, { kind: 'opened' });
      // Others may have subscribed first, and missed this server's people.
      this.#listeners.get(score)?.({ kind: 'opened' });
    };
    this.#subscriber.subscribe(CHANNEL_PREFIX + score).then(announce, () => undefined);
  }

  #receive(channel: string, text: string): void {
    try {
      const [server, message] = JSON.parse(text) as [string, BusMessage];
      if (server !== this.#server) this.#listeners.get(channel.slice(CHANNEL_PREFIX.length))?.(message);
    } catch (error) {
      this.log.warn({ reason: messageOf(error) }, 'Ignored a message from Redis');
    }
  }

  #onError(error: unknown): void {
    if (this.#reachable) this.log.warn({ reason: messageOf(error) || codeOf(error) }, 'Redis cannot be reached');
    this.#reachable = false;
  }

  #onReady(): void {
    if (this.#publisher.status !== 'ready' || this.#subscriber.status !== 'ready') return;
    if (!this.#reachable) this.log.info('Redis is back');
    this.#reachable = true;
    for (const score of this.#listeners.keys()) this.#listen(score);
  }
}
