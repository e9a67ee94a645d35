import { readTutti } from '@tutti/document';
import { backUp, restore, startServer } from '@tutti/server';
import { existsSync, readdirSync, readlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { addNote, eventually, notesIn } from './stage/music';
import { startStage } from './stage/stage';
import { dump, freshStore, query, scratchFolder } from './stage/store';

const metrics = async (stage) => (await stage.request('GET', '/metrics')).text();

test('while the log cannot be written, an edit is neither saved nor relayed, and afterwards it is both', async () => {
  const stage = await startStage();
  const { ann, score, viola } = await stage.quartet();
  const [writer, reader] = [await stage.connect(ann, score), await stage.connect(ann, score)];
  await stage.sql('alter table updates rename to away');
  const note = addNote(writer.document, viola);
  await eventually(() =>
    expect(writer.state).toMatchObject({ status: 'offline', unsaved: true, trouble: expect.any(String) }),
  );
  expect([notesIn(reader.document.score), notesIn(await stage.fetchScore(ann, score))]).toEqual([[], []]);

  await stage.sql('alter table away rename to updates');
  await writer.whenSaved();
  expect(writer.state).toMatchObject({ status: 'saved', trouble: undefined });
  await eventually(() => expect(notesIn(reader.document.score)).toEqual([note]));
});

test('edits that arrive together share a commit', async () => {
  const stage = await startStage();
  const { ann, score, viola } = await stage.quartet();
  const page = await stage.connect(ann, score);
  for (let count = 0; count < 50; count++) addNote(page.document, viola);
  await page.whenSaved();
  expect(await metrics(stage)).toMatch(/^tutti_commit_seconds_count 1$[^]*^tutti_writes_total\{outcome="saved"\} 1$/m);
});

test('an idle score is unloaded with a snapshot, which spares the log and loses no history', async () => {
  const stage = await startStage({ idleSeconds: 0 });
  const { ann, score, viola } = await stage.quartet();
  const page = await stage.connect(ann, score);
  const notes = [addNote(page.document, viola)];
  await page.whenSaved();
  const version = await ann.api.saveVersion(score);
  notes.push(addNote(page.document, viola));
  await page.whenSaved();
  expect(await metrics(stage)).toMatch(/^tutti_rooms 1$/m);
  page.close();
  await eventually(async () => expect(await stage.sql('select seq from snapshots')).toEqual([{ seq: version.id + 1 }]));
  expect(await metrics(stage)).toMatch(/^tutti_rooms 0$/m);

  await stage.sql('alter table updates rename to away');
  expect(notesIn(await stage.fetchScore(ann, score))).toEqual(notes);
  await stage.sql('alter table away rename to updates');
  expect(notesIn(readTutti(await ann.api.versionFile(score, version.id)).score)).toEqual([notes[0]]);
});

test('a backup of a running server restores whole, into an empty database only', async () => {
  const stage = await startStage();
  const { ann, score, viola } = await stage.quartet();
  const ben = await stage.invite(ann, score, 'Ben', 'edit', [viola]);
  await ben.api.startThread(score, {}, 'Bowing?');
  await ben.api.suggest(score, { layer: 'structure', change: [] });
  const page = await stage.connect(ben, score);
  for (let count = 0; count < 450; count++) addNote(page.document, viola, 'C4/4', count % 20);
  await page.whenSaved();

  const file = join(scratchFolder(), 'tutti.backup');
  expect(await backUp(stage.options, file)).toBe(1);
  await expect(restore(stage.options, file)).rejects.toThrow('Restore into an empty one.');
  const store = await freshStore();
  expect(await restore(store, file)).toBe(1);
  expect(await dump(store)).toEqual(await dump(stage.options));
  const restored = await startStage(store);
  expect(await restored.fetchScore(ben, score)).toEqual(page.document.score);
});

// Linux allows what Windows refuses, and shows it: the file stays among those that the process has open.
test.runIf(existsSync('/proc/self/fd'))('backup and restore rename or delete no file that is open', async () => {
  const stage = await startStage();
  await stage.quartet();
  const file = join(scratchFolder(), 'tutti.backup');
  const stillOpen = () =>
    readdirSync('/proc/self/fd')
      .map((number) => `/proc/self/fd/${number}`)
      .filter(existsSync)
      .map((link) => readlinkSync(link))
      .filter((path) => path.startsWith(file) || path.includes('/.tutti-'));
  await backUp(stage.options, file);
  expect(stillOpen()).toEqual([]);
  await restore(await freshStore(), file);
  expect(stillOpen()).toEqual([]);
  await expect(restore(stage.options, file)).rejects.toThrow('Restore into an empty one.');
  expect(stillOpen()).toEqual([]);
});

test('what is no backup restores nothing', async () => {
  const folder = scratchFolder();
  for (const text of ['', 'Dear Ann, '.repeat(100)]) {
    writeFileSync(join(folder, 'letter'), text);
    await expect(restore({ data: join(folder, 'data') }, join(folder, 'letter'))).rejects.toThrow(
      'is not a backup of Tutti',
    );
  }
  await expect(backUp({ data: join(folder, 'data') }, join(folder, 'out'))).rejects.toThrow(
    'There is no Tutti database',
  );
  expect(existsSync(join(folder, 'data'))).toBe(false);
});

test.each([
  ['schema', "insert into kysely_migration values ('9999-future', '2100-01-01T00:00:00.000Z')"],
  ['document format', 'update scores set format = 99'],
])('data with a newer %s is refused and left as it is', async (_what, change) => {
  const stage = await startStage();
  await stage.quartet();
  await stage.server.close();
  await query(stage.options, change);
  const before = await dump(stage.options);
  await expect(startServer({ ...stage.options, port: 0 })).rejects.toThrow('written by a newer version of Tutti');
  expect(await dump(stage.options)).toEqual(before);
});

test('two servers on one database follow each other with no messages at all', async () => {
  const one = await startStage();
  const two = await startStage(one.options);
  const { ann, score, first, viola } = await one.quartet();
  const ben = await one.invite(ann, score, 'Ben', 'edit');
  const pages = [await one.connect(ann, score), await two.connect(ben, score)];
  const notes = [addNote(pages[0].document, first), addNote(pages[1].document, viola)];
  for (const { document } of pages) await eventually(() => expect(notesIn(document.score)).toEqual(notes));
  await ann.api.removeMember(score, ben.id);
  await eventually(() => expect(pages[1].state.ended?.cause).toBe('revoked'));
});

test('when the database goes back in time, the writer brings the lost edit again', async () => {
  const stage = await startStage();
  const { ann, score, viola } = await stage.quartet();
  const page = await stage.connect(ann, score);
  const note = addNote(page.document, viola);
  await page.whenSaved();
  const [{ head }] = await stage.sql('select head from scores');
  await stage.sql(`begin; delete from updates where seq = ${head}; update scores set head = head - 1; commit`);
  await eventually(async () => expect(await stage.sql('select head from scores')).toEqual([{ head }]));
  await stage.restart();
  expect(notesIn(await stage.fetchScore(ann, score))).toEqual([note]);
});
