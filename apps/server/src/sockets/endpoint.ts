import websocket from '@fastify/websocket';
import { FORMAT_VERSION, STRUCTURE } from '@tutti/document';
import { isId } from '@tutti/score';
import { atLeast, CLOSE, PROTOCOL_VERSION } from '@tutti/sync';
import type { FastifyRequest } from 'fastify';
import type { WebSocket } from 'ws';
import { NO_SUCH_SCORE } from '../access/gate';
import { Failure, messageOf } from '../failure';
import { callerOf, isFromOtherSite } from '../http/credentials';
import { SECOND_MS } from '../limits';
import { isDocumentName } from '../rooms/peer';
import type { App, Services } from '../services';
import { Line } from './line';
import { documentWire, SCORE_WIRE } from './wire';

const BEAT_MS = 10 * SECOND_MS;

interface Address {
  Params: { '*': string };
  Querystring: Partial<Record<'token' | 'version', unknown>>;
}

/** Gives the reason to close the socket, if it is not let in. A refused upgrade would only make the client try again. */
async function admit(
  line: Line,
  request: FastifyRequest<Address>,
  { store, gate, rooms, config }: Services,
): Promise<[number, string] | undefined> {
  const { token, version } = request.query;
  const [id = ''] = request.params['*'].split('/');
  const { document } = line.wire;
  if (isFromOtherSite(request, config) && !config.origins.includes(request.headers.origin ?? '')) {
    return [CLOSE.revoked, 'Pages of other sites may not connect.'];
  }
  if (version !== undefined && version !== `${PROTOCOL_VERSION}.${FORMAT_VERSION}`) {
    return [CLOSE.outdated, 'Tutti has been updated. Reload the page to go on.'];
  }
  if (!isId(id) || (document !== undefined && !isDocumentName(document))) return [CLOSE.notFound, NO_SUCH_SCORE];
  try {
    const caller = await callerOf(store.db, request, typeof token === 'string' ? token : undefined);
    const { score, roster, role } = await gate.visit({ caller, params: { id } });
    if (score.format > FORMAT_VERSION) return [CLOSE.unavailable, 'This score needs a newer server.'];
    const isNewLayer = document !== undefined && document !== STRUCTURE && !roster.owners.has(document);
    if (isNewLayer && !atLeast(role, 'edit')) return [CLOSE.notFound, 'The score has no such layer.'];
    await rooms.open(id).admit(line, caller);
    return undefined;
  } catch (error) {
    if (error instanceof Failure && error.statusCode === 410) return [CLOSE.trashed, error.message];
    if (error instanceof Failure && error.statusCode < 500) return [CLOSE.notFound, NO_SUCH_SCORE];
    request.log.warn({ reason: messageOf(error) }, 'Could not open a score');
    return [CLOSE.unavailable, 'The server cannot open the score at the moment.'];
  }
}

/** `/sync/SCORE` carries a whole score, and `/sync/SCORE/DOCUMENT` one document for a stock client. */
export async function socketEndpoint(app: App, services: Services): Promise<void> {
  const { limits } = services.config;
  const lines = new Set<Line>();
  const byAddress = new Map<string, number>();
  const count = (address: string, change: number): number => {
    const sockets = (byAddress.get(address) ?? 0) + change;
    if (sockets > 0) byAddress.set(address, sockets);
    else byAddress.delete(address);
    return sockets;
  };
  const heart = setInterval(() => lines.forEach((line) => line.beat()), BEAT_MS);
  services.metrics.gauge('tutti_sockets', 'Open sockets.', () => lines.size);

  await app.register(websocket, {
    options: { maxPayload: limits.messageBytes },
    // ws has already begun to close the socket, with the code that says why.
    errorHandler: () => undefined,
    async preClose() {
      clearInterval(heart);
      await services.rooms.close();
      for (const line of lines) line.close(CLOSE.unavailable, 'The server is restarting.');
    },
  });

  async function wsHandler(socket: WebSocket, request: FastifyRequest<Address>): Promise<void> {
    const { ip } = request;
    const document = /\/(.*)/s.exec(request.params['*'])?.[1];
    const line = new Line(socket, document === undefined ? SCORE_WIRE : documentWire(document), limits);
    lines.add(line);
    line.onClose(() => lines.delete(line) && count(ip, -1));
    if (count(ip, 1) > limits.socketsPerAddress || lines.size > limits.sockets)
      return line.close(CLOSE.busy, 'Too many connections.');
    const refusal = await admit(line, request, services);
    if (refusal) line.close(...refusal);
  }

  app.route<Address>({
    method: 'GET',
    url: '/sync/*',
    schema: { hide: true },
    wsHandler,
    handler() {
      throw new Failure(400, 'This address takes only WebSockets. A proxy must pass the Upgrade header on.');
    },
  });
}
