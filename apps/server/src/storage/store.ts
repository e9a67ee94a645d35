import { FORMAT_VERSION } from '@tutti/document';
import { Kysely, sql, type Dialect, type Expression, type SelectQueryBuilder } from 'kysely';
import { accessSync, constants, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Config } from '../base/config';
import { codeOf, messageOf } from '../base/errors';
import { migrate, NEWER_DATA } from './migrations';
import type { Queries, ScoreRow, Tables } from './tables';

export const DATABASE_FILE = 'tutti.db';

type Select<Table extends keyof Tables, Row> = SelectQueryBuilder<Tables, Table, Row>;

/** SQLite or PostgreSQL, behind one set of queries. */
export class Store {
  private constructor(
    readonly db: Queries,
    private readonly kind: 'sqlite' | 'postgres',
  ) {}

  /** Without `timeouts`, PostgreSQL may take as long as it needs. */
  static async open({ data, databaseUrl, limits }: Config, { timeouts = true } = {}): Promise<Store> {
    if (databaseUrl) {
      const { postgresDialect } = await import('./postgres');
      const patient = await Store.#migrated('postgres', postgresDialect(databaseUrl), 'the database at DATABASE_URL');
      if (!timeouts) return patient;
      await patient.close();
      return new Store(new Kysely({ dialect: postgresDialect(databaseUrl, limits.databaseSeconds) }), 'postgres');
    }
    try {
      mkdirSync(data, { recursive: true, mode: 0o700 });
      accessSync(data, constants.W_OK);
    } catch (error) {
      throw new Error(`Cannot write to the data folder ${data} (${codeOf(error)}).`, { cause: error });
    }
    return Store.openFile(join(data, DATABASE_FILE));
  }

  static async openFile(file: string): Promise<Store> {
    const { sqliteDialect } = await import('./sqlite');
    return Store.#migrated('sqlite', sqliteDialect(file), file);
  }

  static async #migrated(kind: Store['kind'], dialect: Dialect, place: string): Promise<Store> {
    let db: Queries | undefined;
    try {
      db = new Kysely<Tables>({ dialect });
      await migrate(db, kind);
      const newer = await db.selectFrom('scores').select('id').where('format', '>', FORMAT_VERSION).limit(1).execute();
      if (newer.length > 0) throw new Error(NEWER_DATA);
      return new Store(db, kind);
    } catch (error) {
      await db?.destroy().catch(() => undefined);
      throw new Error(`Cannot open ${place}: ${messageOf(error) || codeOf(error)}`, { cause: error });
    }
  }

  transaction<T>(work: (tx: Queries) => Promise<T>): Promise<T> {
    return this.db.transaction().execute(work);
  }

  /** Reads the data as it was at one moment, without keeping writers waiting in other processes. */
  readOnlyTransaction<T>(work: (tx: Queries) => Promise<T>): Promise<T> {
    return this.db.transaction().setAccessMode('read only').setIsolationLevel('repeatable read').execute(work);
  }

  /**
   * A transaction that locks a score, against other servers too. Edits and changes of rights all go through here, so
   * the rights that it reads hold until it commits.
   */
  withScore<T>(id: string, work: (tx: Queries, score: ScoreRow | undefined) => Promise<T>): Promise<T> {
    return this.transaction(async (tx) => work(tx, await this.locking(selectScore(tx, id)).executeTakeFirst()));
  }

  /** Makes a query lock its rows until the transaction ends. In SQLite, the transaction has locked everything. */
  locking<Table extends keyof Tables, Row>(query: Select<Table, Row>): Select<Table, Row> {
    return this.kind === 'postgres' ? query.forUpdate() : query;
  }

  /** A column that sorts as JavaScript sorts ids, whatever the database's language. */
  inByteOrder(column: string): Expression<string> {
    return this.kind === 'postgres' ? sql`${sql.ref(column)} collate "C"` : sql.ref(column);
  }

  findScore(id: string): Promise<ScoreRow | undefined> {
    return selectScore(this.db, id).executeTakeFirst();
  }

  close(): Promise<void> {
    return this.db.destroy();
  }
}

const selectScore = (db: Queries, id: string) => db.selectFrom('scores').selectAll().where('id', '=', id);

/** Both databases limit the parameters of one statement. */
const ROWS_PER_STATEMENT = 500;

export function* inChunks<T>(rows: readonly T[]): Generator<T[]> {
  for (let start = 0; start < rows.length; start += ROWS_PER_STATEMENT)
    yield rows.slice(start, start + ROWS_PER_STATEMENT);
}

export async function countInScore(db: Queries, table: 'links' | 'comments', score: string): Promise<number> {
  const query = db.selectFrom(table).select(db.fn.countAll<number>().as('rows')).where('score_id', '=', score);
  return (await query.executeTakeFirstOrThrow()).rows;
}

/** How many rows a query gives. */
export async function countRows<Table extends keyof Tables>(query: Select<Table, object>): Promise<number> {
  const [found] = (await query.select(sql<number>`count(*)`.as('rows')).execute()) as { rows: number }[];
  return found?.rows ?? 0;
}
