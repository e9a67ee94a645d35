import cookie from '@fastify/cookie';
import fastify, { LogController } from 'fastify';
import { serializerCompiler, validatorCompiler, type ZodTypeProvider } from 'fastify-type-provider-zod';
import type { AddressInfo } from 'node:net';
import { Authorizer } from './access/authorizer';
import { GroupAuthorizer } from './access/group-authorizer';
import { Passwords } from './access/passwords';
import { localUrl, withDefaults, type Config, type ServerOptions } from './base/config';
import { codeOf, messageOf } from './base/errors';
import { Metrics } from './base/metrics';
import { MINUTE_MS, SECOND_MS } from './base/units';
import { Converter } from './conversion/converter';
import type { App } from './http/app';
import { drainRefusedBodies } from './http/bodies';
import { answerError } from './http/error-handler';
import { securityHeaders } from './http/headers';
import { describeApi } from './http/openapi';
import { servePage } from './http/page';
import { Digests } from './news/digests';
import { NewsReader } from './news/news-reader';
import { NO_BUS } from './rooms/bus';
import { LiveScores } from './rooms/live-scores';
import { MemoryQuota } from './rooms/memory-quota';
import { Rooms } from './rooms/rooms';
import { apiRoutes } from './routes/api';
import { operationRoutes } from './routes/operations';
import { scoresWithNews } from './routes/score-list';
import type { Services } from './routes/services';
import { socketRoute } from './routes/socket';
import { DiskQuota } from './storage/disk-quota';
import { Store } from './storage/store';

/** How long a request may go on once the server is closing. */
const DRAIN_MS = 10 * SECOND_MS;
/** How often idle connections are closed meanwhile. */
const SWEEP_MS = 50;

export interface RunningServer {
  /** Such as `http://127.0.0.1:3000`. */
  readonly url: string;
  readonly port: number;
  /** Commits what has arrived, tells the clients, and lets go of the port and the database. */
  close(): Promise<void>;
}

function createApp({ logLevel, proxies }: Config): App {
  const app = fastify({
    logger: { level: logLevel, stream: process.stderr },
    // Fastify's own lines would show addresses, and those hold tokens.
    logController: new LogController({ disableRequestLogging: true }),
    trustProxy: proxies > 0 && ((_address: string, hop: number) => hop < proxies),
    requestTimeout: 10 * MINUTE_MS,
    frameworkErrors: (error, request, reply) => void answerError(error, request, reply),
  });
  app.setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler).setErrorHandler(answerError);
  return app.withTypeProvider<ZodTypeProvider>();
}

function listeningUrl(app: App, config: Config): string {
  const { port } = app.server.address() as AddressInfo;
  return localUrl({ ...config, port });
}

async function createServices(app: App, config: Config, store: Store): Promise<Services> {
  const { limits, redisUrl, smtpUrl } = config;
  const bus = redisUrl ? new (await import('./rooms/redis-bus')).RedisBus(redisUrl, app.log) : NO_BUS;
  const metrics = new Metrics();
  const converter = new Converter(limits);
  const diskQuota = new DiskQuota(limits);
  const memoryQuota = new MemoryQuota(limits);
  const rooms = new Rooms(
    { store, bus, limits, diskQuota, memoryQuota, metrics, log: app.log },
    config.idleSeconds * SECOND_MS,
  );
  metrics.gauge('tutti_rooms', 'Scores in memory.', () => rooms.size);
  metrics.gauge('tutti_open_bytes', 'What open scores count against their quota of memory.', () => memoryQuota.total);
  const origin = (): string => config.publicUrl ?? listeningUrl(app, config);
  const mailer = smtpUrl
    ? new (await import('./mail/mailer')).Mailer(smtpUrl, config.mailFrom, origin, app.log)
    : undefined;
  if (mailer && !config.publicUrl)
    app.log.warn('Without TUTTI_PUBLIC_URL, links in e-mails name the listening address.');
  app.addHook('onClose', async () => {
    bus.close();
    await mailer?.close();
    await Promise.all([converter.close(), store.close()]);
  });
  const authorizer = new Authorizer(store, (score) => rooms.changed(score));
  const groups = new GroupAuthorizer(store, authorizer.onChange);
  const passwords = new Passwords(store, limits);
  const scores = new LiveScores(rooms, converter);
  const news = new NewsReader(store.db, scores);
  return { config, news, store, diskQuota, authorizer, groups, passwords, mailer, rooms, converter, metrics, scores };
}

async function addRoutes(app: App, services: Services): Promise<void> {
  app.addHook('onResponse', async ({ method, routeOptions, log }, { statusCode: status, elapsedTime }) => {
    const labels = { method, route: routeOptions.url ?? 'none', status };
    services.metrics.requestSeconds.observe(labels, elapsedTime / SECOND_MS);
    log.debug({ ...labels, ms: Math.round(elapsedTime) }, 'Answered');
    return Promise.resolve();
  });
  drainRefusedBodies(app, services.config.limits);
  await app.register(cookie);
  await securityHeaders(app, services.config);
  await describeApi(app);
  await socketRoute(app, services);
  await servePage(app, services.config.page);
  operationRoutes(app, services);
  await app.register((scope: App) => Promise.resolve(apiRoutes(scope, services)), { prefix: '/api' });
}

function startDigests(services: Services): Digests | undefined {
  const { store, mailer, config } = services;
  const intervalMs = config.limits.digestSeconds * SECOND_MS;
  return mailer && new Digests(store.db, mailer, intervalMs, (user, after) => scoresWithNews(services, user, after));
}

function whyNotListening(error: unknown, { host, port }: Config): string {
  if (codeOf(error) === 'EADDRINUSE') return `Port ${port} on ${host} is already in use. Choose another with --port.`;
  if (codeOf(error) === 'EACCES') return `This user may not listen on port ${port}. Choose another with --port.`;
  return `Cannot listen on ${host}, port ${port}: ${messageOf(error)}`;
}

async function drain(app: App): Promise<void> {
  // Node closes idle connections only once, and waits for those that a browser opened ahead and never used.
  const sweep = setInterval(() => app.server.closeIdleConnections(), SWEEP_MS);
  const deadline = setTimeout(() => app.server.closeAllConnections(), DRAIN_MS);
  await app.close();
  clearInterval(sweep);
  clearTimeout(deadline);
}

/** Starts a server. For a test, give it `port: 0` and a `data` folder of its own. It fails with a one-line message. */
export async function startServer(options: ServerOptions = {}): Promise<RunningServer> {
  const config = withDefaults(options);
  if (config.redisUrl && !config.databaseUrl)
    throw new Error('REDIS_URL needs DATABASE_URL: servers share scores through PostgreSQL.');
  const app = createApp(config);
  const services = await createServices(app, config, await Store.open(config));
  await addRoutes(app, services);
  await app.ready();
  try {
    // When another server dies, its sockets all come at once. Past Node's backlog of 511, nginx takes this one for dead too.
    await app.listen({ host: config.host, port: config.port, backlog: 4096 });
  } catch (error) {
    await app.close();
    throw new Error(whyNotListening(error, config), { cause: error });
  }
  const { port } = app.server.address() as AddressInfo;
  const digests = startDigests(services);
  let closing: Promise<void> | undefined;
  function close(): Promise<void> {
    digests?.stop();
    return (closing ??= drain(app));
  }
  return { url: listeningUrl(app, config), port, close };
}
