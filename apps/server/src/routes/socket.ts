import websocket from '@fastify/websocket';
import { FORMAT_VERSION, STRUCTURE } from '@tutti/document';
import { isId } from '@tutti/score';
import { CHANNELS_VERSION, CLOSE, roleMay, SOCKET_VERSION } from '@tutti/sync';
import type { FastifyRequest } from 'fastify';
import type { WebSocket } from 'ws';
import { NO_SUCH_SCORE } from '../access/authorizer';
import { HttpError, messageOf } from '../base/errors';
import { SECOND_MS } from '../base/units';
import type { App } from '../http/app';
import { callerOf, isFromOtherSite } from '../http/credentials';
import { isDocumentName } from '../rooms/peer';
import { AdmissionQueue } from '../sockets/admission-queue';
import { documentCodec, scoreCodec } from '../sockets/codecs';
import { Connection } from '../sockets/connection';
import type { Services } from './services';

/** A third of the 30 seconds of silence after which a client reconnects. */
const HEARTBEAT_INTERVAL_MS = 10 * SECOND_MS;
/** Twice PostgreSQL's pool, so that it stays busy and an edit waits behind few. */
const ADMISSIONS_AT_ONCE = 32;
/** Half of the 20 seconds after which a client gives up. */
const LONGEST_ADMISSION_WAIT_MS = 10 * SECOND_MS;

interface Address {
  Params: { '*': string };
  Querystring: Partial<Record<'token' | 'version', unknown>>;
}

/** Puts a connection in its room, or returns the code and reason to close it with. A refused upgrade would only make the client try again. */
async function admit(
  connection: Connection,
  request: FastifyRequest<Address>,
  { store, authorizer, rooms, config }: Services,
  queue: AdmissionQueue,
): Promise<[number, string] | undefined> {
  const { token, version } = request.query;
  const [id = ''] = request.params['*'].split('/');
  const { document } = connection.codec;
  if (isFromOtherSite(request, config) && !config.origins.includes(request.headers.origin ?? '')) {
    return [CLOSE.revoked, 'Pages of other sites may not connect.'];
  }
  // A page has no token in its address. One of the first release would go on spoiling merges, and can reload.
  const isOldProgram = version === CHANNELS_VERSION && token !== undefined;
  if (version !== undefined && version !== SOCKET_VERSION && !isOldProgram) {
    return [CLOSE.outdated, 'Tutti has been updated. Reload the page to go on.'];
  }
  if (!isId(id) || (document !== undefined && !isDocumentName(document))) return [CLOSE.notFound, NO_SUCH_SCORE];
  try {
    // Loading the score takes no place in the queue, or one symphony's players would keep everybody else out.
    const checked = await queue.run(async () => {
      const caller = await callerOf(store.db, request, typeof token === 'string' ? token : undefined);
      return { ...(await authorizer.check({ caller, params: { id } })), caller };
    });
    if (!checked) return [CLOSE.busy, 'The server is busy.'];
    const { caller, score, roster, role } = checked;
    if (score.format > FORMAT_VERSION) return [CLOSE.unavailable, 'This score needs a newer server.'];
    const isNewLayer = document !== undefined && document !== STRUCTURE && !roster.owners.has(document);
    if (isNewLayer && !roleMay(role, 'write')) return [CLOSE.notFound, 'The score has no such layer.'];
    await rooms.admit(id, connection, caller, request.ip);
    return undefined;
  } catch (error) {
    if (error instanceof HttpError && error.statusCode === 410) return [CLOSE.trashed, error.message];
    if (error instanceof HttpError && error.statusCode === 507) return [CLOSE.busy, error.message];
    if (error instanceof HttpError && error.statusCode < 500) return [CLOSE.notFound, NO_SUCH_SCORE];
    request.log.warn({ reason: messageOf(error) }, 'Could not open a score');
    return [CLOSE.unavailable, 'The server cannot open the score at the moment.'];
  }
}

/** `/sync/SCORE` carries a whole score, and `/sync/SCORE/DOCUMENT` one document for a stock client. */
export async function socketRoute(app: App, services: Services): Promise<void> {
  const { limits } = services.config;
  const connections = new Set<Connection>();
  const admissions = new AdmissionQueue(ADMISSIONS_AT_ONCE, LONGEST_ADMISSION_WAIT_MS);
  const byAddress = new Map<string, number>();
  const count = (address: string, change: number): number => {
    const sockets = (byAddress.get(address) ?? 0) + change;
    if (sockets > 0) byAddress.set(address, sockets);
    else byAddress.delete(address);
    return sockets;
  };
  const heartbeats = setInterval(
    () => connections.forEach((connection) => connection.sendHeartbeat()),
    HEARTBEAT_INTERVAL_MS,
  );
  services.metrics.gauge('tutti_sockets', 'Open sockets.', () => connections.size);

  await app.register(websocket, {
    options: { maxPayload: limits.messageBytes },
    // ws has already begun to close the socket, with the code that says why.
    errorHandler: () => undefined,
    async preClose() {
      clearInterval(heartbeats);
      await services.rooms.close();
      for (const connection of connections) connection.close(CLOSE.unavailable, 'The server is restarting.');
    },
  });

  async function wsHandler(socket: WebSocket, request: FastifyRequest<Address>): Promise<void> {
    const { ip } = request;
    const document = /\/(.*)/s.exec(request.params['*'])?.[1];
    const codec =
      document === undefined ? scoreCodec(request.query.version === SOCKET_VERSION) : documentCodec(document);
    const connection = new Connection(socket, codec, limits);
    connections.add(connection);
    connection.onClose(() => connections.delete(connection) && count(ip, -1));
    if (count(ip, 1) > limits.socketsPerAddress || connections.size > limits.sockets)
      return connection.close(CLOSE.busy, 'Too many connections.');
    const refusal = await admit(connection, request, services, admissions);
    if (refusal) connection.close(...refusal);
  }

  app.route<Address>({
    method: 'GET',
    url: '/sync/*',
    schema: { hide: true },
    wsHandler,
    handler() {
      throw new HttpError(400, 'This address takes only WebSockets. A proxy must pass the Upgrade header on.');
    },
  });
}
