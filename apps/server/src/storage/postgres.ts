import { PostgresDialect, type Dialect } from 'kysely';
import pg from 'pg';
import { SECOND_MS } from '../base/units';

/** Connections for each server. Several servers fit in PostgreSQL's default of 100. */
const POOL_SIZE = 16;

export function postgresDialect(url: string): Dialect {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({
    connectionString: url,
    types,
    max: POOL_SIZE,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10 * SECOND_MS,
    connectionTimeoutMillis: 10 * SECOND_MS,
    statement_timeout: 30 * SECOND_MS,
    // A server that hangs must not keep a score locked against the others.
    idle_in_transaction_session_timeout: 20 * SECOND_MS,
  });
  // A lost connection also fails its next query, which is where it is handled. Without a listener, it would end the process.
  const ignore = (): void => undefined;
  pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
  return new PostgresDialect({ pool });
}
