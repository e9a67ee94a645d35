import { Kysely, sql } from 'kysely';
import { closeSync, copyFileSync, existsSync, mkdtempSync, openSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { withDefaults, type ServerOptions } from '../base/config';
import { codeOf } from '../base/errors';
import { DATABASE_FILE, Store } from './store';
import { PRIMARY_KEYS, type Queries, type Tables } from './tables';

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

async function withScratchFile<T>(parent: string, work: (file: string) => Promise<T>): Promise<T> {
  let folder: string;
  try {
    folder = mkdtempSync(join(parent, '.tutti-'));
  } catch (error) {
    throw new Error(`Cannot write to ${parent} (${codeOf(error)}).`, { cause: error });
  }
  return work(join(folder, DATABASE_FILE)).finally(() => rmSync(folder, { recursive: true, force: true }));
}

/** Writes everything to one SQLite file, from either database, while servers go on. Gives the number of scores. */
export async function backUp(options: ServerOptions, file: string): Promise<number> {
  const address = withDefaults(options);
  const own = join(address.data, DATABASE_FILE);
  if (!address.databaseUrl && !existsSync(own)) throw new Error(`There is no Tutti database in ${address.data}.`);
  if (resolve(file) === resolve(own)) throw new Error('A backup cannot take the place of the database itself.');
  return withScratchFile(dirname(file), async (scratch) => {
    // It holds password hashes, so only its owner may read it.
    closeSync(openSync(scratch, 'w', 0o600));
    const scores = await using(Store.open(address), (source) =>
      using(Store.openFile(scratch), (target) => copyStore(source, target)),
    );
    renameSync(scratch, file);
    return scores;
  });
}

/** Fills an empty database of either kind from a backup. Gives the number of scores. */
export async function restore(options: ServerOptions, file: string): Promise<number> {
  const address = withDefaults(options);
  if (!existsSync(file)) throw new Error(`There is no file ${file}.`);
  return withScratchFile(tmpdir(), async (scratch) => {
    // An older backup is migrated as it opens, so a copy is opened.
    copyFileSync(file, scratch);
    if (!(await isTuttiDatabase(scratch))) throw new Error(`${file} is not a backup of Tutti.`);
    return using(Store.openFile(scratch), (source) =>
      using(Store.open(address), (target) => copyStore(source, target)),
    );
  });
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
