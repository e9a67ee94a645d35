import {
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
  type CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  type Driver,
  type QueryResult,
  type TransactionSettings,
} from 'kysely';
import Sqlite from 'libsql';

/** How long to wait for another process that writes. The wait blocks this one, so it is short. */
const BUSY_TIMEOUT_MS = 2000;
/** Bounds the cache of prepared statements, since lists of different lengths make different SQL. */
const MOST_KEPT_STATEMENTS = 500;

type Row = Record<string, unknown>;

// libsql takes bytes only as a Buffer, and gives them as an ArrayBuffer.
const toParameter = (value: unknown): unknown =>
  value instanceof Uint8Array ? Buffer.from(value.buffer, value.byteOffset, value.byteLength) : value;

function withBytes(row: Row): Row {
  for (const [column, value] of Object.entries(row))
    if (value instanceof ArrayBuffer) row[column] = new Uint8Array(value);
  return row;
}

/** Kysely's own driver does not keep prepared statements, and begins transactions without the write lock. */
class LibsqlDriver implements Driver, DatabaseConnection {
  readonly #statements = new Map<string, Sqlite.Statement>();
  #lock = Promise.resolve();
  #unlock = (): void => undefined;

  constructor(private readonly database: Sqlite.Database) {}

  init(): Promise<void> {
    // In WAL mode, only `synchronous = full` makes a commit outlive a power cut.
    return this.#run(`pragma busy_timeout = ${BUSY_TIMEOUT_MS}; pragma journal_mode = wal;
      pragma synchronous = full; pragma foreign_keys = on`);
  }

  /** There is one connection, which callers have in turn. */
  async acquireConnection(): Promise<DatabaseConnection> {
    const before = this.#lock;
    let unlock = this.#unlock;
    this.#lock = new Promise((resolve) => (unlock = resolve));
    await before;
    this.#unlock = unlock;
    return this;
  }

  releaseConnection(): Promise<void> {
    return Promise.resolve(this.#unlock());
  }

  beginTransaction(_connection: DatabaseConnection, { accessMode }: TransactionSettings): Promise<void> {
    return this.#run(accessMode === 'read only' ? 'begin' : 'begin immediate');
  }

  commitTransaction(): Promise<void> {
    return this.#run('commit');
  }

  async rollbackTransaction(): Promise<void> {
    // SQLite rolls back by itself when the disk is full.
    if (this.database.inTransaction) await this.#run('rollback');
  }

  executeQuery<R>({ sql, parameters }: CompiledQuery): Promise<QueryResult<R>> {
    return new Promise((resolve) => {
      const statement = this.#statements.get(sql) ?? this.database.prepare(sql);
      // A statement that fails is not kept: it would hold its locks until its next use.
      this.#statements.delete(sql);
      const values = parameters.map(toParameter);
      if (statement.reader) resolve({ rows: (statement.all(values) as Row[]).map(withBytes) as R[] });
      else resolve({ rows: [], numAffectedRows: BigInt(statement.run(values).changes) });
      if (this.#statements.size >= MOST_KEPT_STATEMENTS) this.#statements.clear();
      this.#statements.set(sql, statement);
    });
  }

  streamQuery(): never {
    throw new Error('libsql cannot stream.');
  }

  async destroy(): Promise<void> {
    await this.acquireConnection();
    // libsql closes the file only once its statements are collected. A checkpoint empties the WAL into the file now.
    await this.#run('pragma wal_checkpoint(truncate)').catch(() => undefined);
    this.#statements.clear();
    this.database.close();
  }

  #run(statements: string): Promise<void> {
    return new Promise((resolve) => resolve(void this.database.exec(statements)));
  }
}

class TransactionalAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

export const sqliteDialect = (file: string): Dialect => ({
  createDriver: () => new LibsqlDriver(new Sqlite(file)),
  createAdapter: () => new TransactionalAdapter(),
  createQueryCompiler: () => new SqliteQueryCompiler(),
  createIntrospector: (db) => new SqliteIntrospector(db),
});
