import Sqlite from 'libsql';
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { onTestFinished } from 'vitest';

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'tutti-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Where a server can keep its data: in SQLite, or under `npm run test:cluster` in PostgreSQL. */
export async function freshStore(postgres = process.env.TUTTI_TEST_POSTGRES) {
  const data = scratchFolder();
  if (!postgres) return { data };
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await query({ databaseUrl: `${postgres}/postgres` }, `create database ${name}`);
  return { data, databaseUrl: `${postgres}/${name}` };
}

/** Goes behind the server's back. */
export async function query({ data, databaseUrl }: { data?; databaseUrl? }, text) {
  if (databaseUrl) {
    const types = new pg.TypeOverrides();
    types.setTypeParser(pg.types.builtins.INT8, Number);
    const client = new pg.Client({ connectionString: databaseUrl, types });
    await client.connect();
    return (await client.query(text).finally(() => client.end())).rows;
  }
  const database = new Sqlite(join(data, 'tutti.db'), { timeout: 5000 });
  try {
    if (!/^select/.test(text)) return void database.exec(text);
    const bytes = ([column, value]) => [column, value instanceof ArrayBuffer ? Buffer.from(value) : value];
    return database
      .prepare(text)
      .all()
      .map((row) => Object.fromEntries(Object.entries(row).map(bytes)));
  } finally {
    database.close();
  }
}

// prettier-ignore
const SCORE_TABLES = [
  'scores', 'members', 'grants', 'links', 'layers', 'requests', 'writers', 'updates', 'versions', 'threads', 'comments',
  'suggestions', 'groups', 'group_members', 'group_grants', 'group_links', 'group_scores', 'setlists', 'folders',
  'folder_scores', 'copies', 'seat_requests', 'pencil_marks', 'calls',
];

/** All that is stored about scores, to show that something has changed nothing. */
export async function dump(store, tables = SCORE_TABLES) {
  const all = {};
  for (const table of tables)
    all[table] = (await query(store, `select * from ${table}`)).map((row) => JSON.stringify(row)).sort();
  return all;
}
