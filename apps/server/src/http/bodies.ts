import type { FastifyReply, FastifyRequest } from 'fastify';
import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { Budget } from '../base/budget';
import { HttpError } from '../base/errors';
import type { Limits } from '../base/limits';
import { KIB, SECOND_MS } from '../base/units';
import type { App } from './app';

/** A body up to this size costs less than its connection. It is never refused, so uploads cannot stop a sign-in. */
const SMALL_BODY_BYTES = 16 * KIB;

const isChunked = ({ headers }: FastifyRequest): boolean => 'transfer-encoding' in headers;
const statedBytes = ({ headers }: FastifyRequest): number => Number(headers['content-length'] ?? 0);
const isBodyArriving = (request: FastifyRequest): boolean =>
  !request.raw.complete && (isChunked(request) || statedBytes(request) > 0);

/** Node closes a connection that has been silent for so long. */
const dropWhenStalled = ({ raw }: FastifyRequest, { stalledBodySeconds }: Limits): void =>
  void raw.socket.setTimeout(stalledBodySeconds * SECOND_MS);

/** Refuses a body, before it is read, if those in memory leave no room for it. `holderOf` says whose it is. */
export function budgetBodies(app: App, limits: Limits, holderOf: (request: FastifyRequest) => string): void {
  const budget = new Budget(limits.bodiesBytes, limits.bodiesBytesPerUser);

  function reserve(request: FastifyRequest, reply: FastifyReply, bytes: number): void {
    const release = budget.take(bytes, holderOf(request));
    if (release === 'holder') throw new HttpError(429, 'Your other uploads must finish first. Try again in a moment.');
    if (release === 'total') throw new HttpError(503, 'The server is busy with other uploads. Try again in a moment.');
    // The client may have left already, and an answer that is queued behind another hears nothing of that.
    const { socket } = request.raw;
    if (socket.destroyed) return release();
    const end = (): void => {
      socket.off('close', end);
      reply.raw.off('finish', end);
      release();
    };
    socket.on('close', end);
    reply.raw.on('finish', end);
  }

  app.addHook('preParsing', async (request, reply) => {
    const { bodyLimit } = request.routeOptions;
    const bytes = isChunked(request) ? bodyLimit : statedBytes(request);
    // Fastify refuses a body that is stated to be over the limit without reading it.
    if (bytes <= SMALL_BODY_BYTES || bytes > bodyLimit) return;
    reserve(request, reply, bytes);
    dropWhenStalled(request, limits);
    request.raw.once('end', () => request.raw.socket.setTimeout(0));
    return Promise.resolve();
  });
}

/**
 * Closing a connection that has unread data resets it, and a client that is still sending then sees a broken pipe in
 * place of the answer. So an early error is sent at once, but ended only when the rest of the body has been thrown away.
 */
export function drainRefusedBodies(app: App, limits: Limits): void {
  async function* thenDrain(request: FastifyRequest, answer: string): AsyncGenerator<string> {
    yield answer;
    dropWhenStalled(request, limits);
    await finished(request.raw.resume()).catch(() => undefined);
  }

  app.addHook('onSend', (request, reply, payload, done) => {
    if (reply.statusCode < 400 || typeof payload !== 'string' || !isBodyArriving(request)) return done(null, payload);
    reply.header('content-length', Buffer.byteLength(payload));
    done(null, Readable.from(thenDrain(request, payload)));
  });
}
