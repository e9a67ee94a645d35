import type { FastifyBaseLogger } from 'fastify';
import { Redis } from 'ioredis';
import { newId } from '../access/secrets';
import { codeOf, messageOf } from '../failure';
import type { Bus, Note } from './bus';

const CHANNEL_PREFIX = 'tutti:';
const RETRY_MS = 500;
/** Notes are dropped while so much is waiting for a Redis that has stopped reading. */
const MOST_UNANSWERED = 10_000;

/** One Redis channel for each open score. Nothing is queued while Redis is away. */
export class RedisBus implements Bus {
  readonly #server = newId();
  readonly #listeners = new Map<string, (note: Note) => void>();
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
      connection.on('error', (error) => this.#lost(error)).on('ready', () => this.#found());
    }
    this.#subscriber.on('message', (channel: string, text: string) => this.#hear(channel, text));
  }

  publish(score: string, note: Note): void {
    if (this.#publisher.commandQueue.length >= MOST_UNANSWERED) return;
    this.#publisher.publish(CHANNEL_PREFIX + score, JSON.stringify([this.#server, note])).catch(() => undefined);
  }

  subscribe(score: string, listener: (note: Note) => void): () => void {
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
    const greet = (): void => {
      this.publish(score, { kind: 'opened' });
      // Others may have subscribed first, and missed this server's people.
      this.#listeners.get(score)?.({ kind: 'opened' });
    };
    this.#subscriber.subscribe(CHANNEL_PREFIX + score).then(greet, () => undefined);
  }

  #hear(channel: string, text: string): void {
    try {
      const [server, note] = JSON.parse(text) as [string, Note];
      if (server !== this.#server) this.#listeners.get(channel.slice(CHANNEL_PREFIX.length))?.(note);
    } catch (error) {
      this.log.warn({ reason: messageOf(error) }, 'Ignored a message from Redis');
    }
  }

  #lost(error: unknown): void {
    if (this.#reachable) this.log.warn({ reason: messageOf(error) || codeOf(error) }, 'Redis cannot be reached');
    this.#reachable = false;
  }

  #found(): void {
    if (this.#publisher.status !== 'ready' || this.#subscriber.status !== 'ready') return;
    if (!this.#reachable) this.log.info('Redis is back');
    this.#reachable = true;
    for (const score of this.#listeners.keys()) this.#listen(score);
  }
}
