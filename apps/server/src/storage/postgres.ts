import { PostgresAdapter, PostgresDialect, type Dialect, type PostgresPool, type PostgresPoolClient } from 'kysely';
import pg from 'pg';
import { SECOND_MS } from '../base/units';

/** Connections for each server. Several servers fit in PostgreSQL's default of 100. */
const POOL_SIZE = 16;
/** To connect, or to get one of the pool's connections. */
const LONGEST_CONNECT_MS = 10 * SECOND_MS;
/** A PostgreSQL that is alive ends a slow statement itself. Its error gets this long to arrive. */
const GRACE_MS = SECOND_MS;

const BEGINS_TRANSACTION = /^(begin|start transaction)\b/;

const ignore = (): void => undefined;

/**
 * A pool that gives up on connections that go silent, as in a failover. pg's own `query_timeout` leaves such a
 * connection open, so the rollback would wait on it too, and it cannot tell silence from a long answer.
 */
class WatchedPool implements PostgresPool {
  readonly #idle = new Set<pg.Client>();

  constructor(
    private readonly pool: pg.Pool,
    private readonly timeoutMs: number,
  ) {
    pool.on('release', (_error, client) => this.#idle.add(client));
    pool.on('acquire', (client) => this.#idle.delete(client));
    pool.on('remove', (client) => this.#idle.delete(client));
  }

  async connect(): Promise<PostgresPoolClient> {
    const client = await this.pool.connect();
    const query = (text: string, values: unknown[]) => this.#query(client, this.#withTimeouts(text), values);
    return { query, release: () => client.release() } as unknown as PostgresPoolClient;
  }

  end(): Promise<void> {
    return this.pool.end();
  }

  /**
   * A server that hangs or is cut off must not keep a score locked against the others. The limits are set in each
   * transaction, since PgBouncer refuses them as startup parameters, and shares sessions among its clients.
   */
  #withTimeouts(text: string): string {
    if (!BEGINS_TRANSACTION.test(text)) return text;
    return `${text}; set local statement_timeout = ${this.timeoutMs};
      set local idle_in_transaction_session_timeout = ${this.timeoutMs}`;
  }

  async #query(client: pg.Client, text: string, values: unknown[]): Promise<pg.QueryResult> {
    const { stream } = client.connection;
    const timer = setTimeout(() => this.#giveUp(client), this.timeoutMs + GRACE_MS);
    const onData = (): void => void timer.refresh();
    stream.on('data', onData);
    try {
      return await client.query(text, values);
    } finally {
      clearTimeout(timer);
      stream.off('data', onData);
    }
  }

  /** The idle connections go too. They lead to the same place, and each would cost another wait. */
  #giveUp(silent: pg.Client): void {
    const error = Object.assign(new Error('The database did not answer.'), { code: 'ETIMEDOUT' });
    for (const { connection } of [...this.#idle, silent]) connection.stream.destroy(error);
  }
}

/** Kysely's lock on migrations belongs to a session, and so fails behind PgBouncer. `migrate` takes its own. */
class AdapterWithoutLock extends PostgresAdapter {
  override acquireMigrationLock = (): Promise<void> => Promise.resolve();
  override releaseMigrationLock = (): Promise<void> => Promise.resolve();
}

/** Without `timeoutSeconds`, statements take as long as they need, as those of a migration or a backup must. */
export function postgresDialect(url: string, timeoutSeconds?: number): Dialect {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const timeoutMs = timeoutSeconds && timeoutSeconds * SECOND_MS;
  const pool = new pg.Pool({
    connectionString: url,
    types,
    max: POOL_SIZE,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10 * SECOND_MS,
    connectionTimeoutMillis: Math.min(LONGEST_CONNECT_MS, (timeoutMs ?? Infinity) + GRACE_MS),
  });
  // A lost connection also fails its next query, which is where it is handled. Without a listener, it would end the process.
  pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
  const dialect = new PostgresDialect({ pool: timeoutMs ? new WatchedPool(pool, timeoutMs) : pool });
  return Object.assign(dialect, { createAdapter: () => new AdapterWithoutLock() });
}
