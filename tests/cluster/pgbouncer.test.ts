import { backUp, startServer } from '@tutti/server';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { addNote, eventually, notesIn } from '../server/stage/music';
import { startStage } from '../server/stage/stage';
import { freshStore, query } from '../server/stage/store';
import { forThisTest } from './cluster';
import { startPgBouncer } from './daemons';

test.each([
  ['its defaults', {}],
  // In turn, so that one transaction after another really gets another session.
  ['transaction mode', { pool_mode: 'transaction', default_pool_size: 3, server_round_robin: 1 }],
])('two servers start together and share a score behind PgBouncer with %s', async (_mode, settings) => {
  const direct = await freshStore();
  const bouncer = await forThisTest(startPgBouncer(direct.databaseUrl, settings));
  const store = { ...direct, databaseUrl: bouncer.url + new URL(direct.databaseUrl).pathname };
  const [one, two] = await Promise.all([startStage(store), startStage(store)]);
  const { ann, score, first, viola } = await one.quartet();
  const pages = [await one.connect(ann, score), await two.connect(ann, score)];
  const notes = [addNote(pages[0].document, first), addNote(pages[1].document, viola)];
  for (const { document } of pages) await eventually(() => expect(notesIn(document.score)).toEqual(notes));
  expect(await backUp(store, join(store.data, 'backup'))).toBe(1);

  // Nothing stays behind in the sessions, which others get next, even after a start that fails.
  await query(direct, "insert into kysely_migration values ('9999-future', '2100-01-01T00:00:00.000Z')");
  await expect(startServer({ ...store, port: 0 })).rejects.toThrow('newer version');
  const locks = `select pid from pg_locks join pg_database on oid = database
    where locktype = 'advisory' and datname = current_database()`;
  expect(await query(direct, locks)).toEqual([]);
  expect(await query(store, 'show statement_timeout')).toEqual([{ statement_timeout: '0' }]);
});
