// The thread that copies a database to a backup or from one.
import { Kysely, sql } from 'kysely';
import { parentPort, workerData } from 'node:worker_threads';
import type { Config } from '../base/config';
import { messageOf } from '../base/errors';
import { Store } from './store';
import { PRIMARY_KEYS, type Queries, type Tables } from './tables';

/** `scratch` is the SQLite file to fill, or to read. `backup` is the name of the file to restore, for messages. */
export type CopyRequest = { readonly config: Config; readonly scratch: string } & (
  { readonly kind: 'backup' } | { readonly kind: 'restore'; readonly backup: string }
);

export type CopyResult = { readonly scores: number } | { readonly message: string };

/** How many rows are copied at a time: few, where one row can be a whole score. */
const rowsAtOnce = (table: string): number => (['snapshots', 'suggestions'].includes(table) ? 8 : 200);

type AnyTables = Kysely<Record<string, Record<string, unknown>>>;

async function copyTable(from: AnyTables, to: AnyTables, table: string, key: readonly string[]): Promise<void> {
  const columns = sql.join(key.map((column) => sql.ref(column)));
  const page = from.selectFrom(table).selectAll().orderBy(columns).limit(rowsAtOnce(table));
  for (let rows = await page.execute(); rows.length > 0;) {
    await to.insertInto(table).values(rows).execute();
    const last = sql.join(key.map((column) => rows.at(-1)?.[column]));
    rows = await page.where(sql<boolean>`(${columns}) > (${last})`).execute();
  }
}

/** Copies all or nothing, and gives the number of scores. */
const copyStore = (source: Store, target: Store): Promise<number> =>
  source.readOnlyTransaction((from) =>
    target.transaction(async (to) => {
      if ((await count(to, 'users')) > 0) throw new Error('The database already has users. Restore into an empty one.');
      for (const [table, key] of Object.entries(PRIMARY_KEYS)) {
        await copyTable(from as unknown as AnyTables, to as unknown as AnyTables, table, key);
      }
      return count(to, 'scores');
    }),
  );

const count = async (db: Queries, table: 'users' | 'scores'): Promise<number> =>
  (await db.selectFrom(table).select(db.fn.countAll<number>().as('rows')).executeTakeFirstOrThrow()).rows;

async function using<T>(opening: Promise<Store>, work: (store: Store) => Promise<T>): Promise<T> {
  const store = await opening;
  return work(store).finally(() => store.close());
}

async function isTuttiDatabase(file: string): Promise<boolean> {
  const db = new Kysely<Tables>({ dialect: (await import('./sqlite')).sqliteDialect(file) });
  const found = await count(db, 'scores').then(
    () => true,
    () => false,
  );
  await db.destroy().catch(() => undefined);
  return found;
}

async function copy(request: CopyRequest): Promise<number> {
  const openOwn = (): Promise<Store> => Store.open(request.config, { timeouts: false });
  const openScratch = (): Promise<Store> => Store.openFile(request.scratch);
  if (request.kind === 'restore' && !(await isTuttiDatabase(request.scratch)))
    throw new Error(`${request.backup} is not a backup of Tutti.`);
  const [openSource, openTarget] = request.kind === 'backup' ? [openOwn, openScratch] : [openScratch, openOwn];
  return using(openSource(), (source) => using(openTarget(), (target) => copyStore(source, target)));
}

const answer = (result: CopyResult): void => parentPort?.postMessage(result);

copy(workerData as CopyRequest).then(
  (scores) => answer({ scores }),
  (error: unknown) => answer({ message: messageOf(error) }),
);
