import { backUp, restore } from '@tutti/server';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { addNote, eventually } from './stage/music';
import { startStage } from './stage/stage';
import { freshStore, query, scratchFolder } from './stage/store';

const KB = 1024;
const suggestion = (kilobytes) => ({ layer: 'structure', change: 'x'.repeat(kilobytes * KB) });

async function deleteForGood(stage, user, score) {
  for (const place of ['scores', 'trash']) await stage.request('DELETE', `/api/${place}/${score}`, user);
}

/** The table `usage` must say what the other tables hold. */
async function expectRightUsage(store) {
  const rows = await query(
    store,
    `select score_id, user_id, cast(sum(size + 100) as bigint) as bytes from (
      select score_id, user_id, octet_length(data) as size from updates
      union all select score_id, '', octet_length(data) from snapshots
      union all select score_id, user_id, octet_length(text) from comments
      union all select score_id, user_id, octet_length(change) from suggestions
    ) as stored group by 1, 2 order by 1, 2`,
  );
  expect(rows.length).toBeGreaterThan(1);
  expect(await query(store, 'select * from usage where bytes <> 0 order by 1, 2')).toEqual(rows);
}

test("a user's full quota refuses what they add, and nobody else, until they delete a score", async () => {
  const stage = await startStage({ limits: { diskBytesPerUser: 50 * KB } });
  const { ann, score } = await stage.quartet();
  const ben = await stage.invite(ann, score, 'Ben', 'edit');
  const { id: spare } = await ann.api.createScore({ title: 'Spare' });
  await ann.api.suggest(spare, suggestion(40));
  const full = { status: 507, message: 'Your 50 kB on this server are used up. Delete scores for good to make room.' };
  await expect(ann.api.suggest(score, suggestion(20))).rejects.toMatchObject(full);
  const twenty = async (add) => {
    for (let count = 0; count < 20; count++) await add();
  };
  await expect(twenty(() => ann.api.createScore({ template: 'satb' }))).rejects.toMatchObject(full);
  await expect(twenty(() => ann.api.startThread(score, {}, 'x'.repeat(KB)))).rejects.toMatchObject(full);
  await ben.api.suggest(score, suggestion(20));

  await deleteForGood(stage, ann, spare);
  await ann.api.suggest(score, suggestion(20));
});

test('a full server refuses everybody until there is room', async () => {
  const stage = await startStage({ limits: { diskBytes: 50 * KB } });
  const [one, two] = [await stage.quartet(), await stage.quartet()];
  await one.ann.api.suggest(one.score, suggestion(30));
  await expect(two.ann.api.suggest(two.score, suggestion(30))).rejects.toThrow('The server is full.');
  await deleteForGood(stage, one.ann, one.score);
  await eventually(() => two.ann.api.suggest(two.score, suggestion(30)));
});

test('usage follows edits, snapshots, deletions and changes of author, and is counted anew in a restore', async () => {
  const stage = await startStage();
  const { ann, score, viola } = await stage.quartet();
  const ben = await stage.invite(ann, score, 'Ben', 'edit');
  const page = await stage.connect(ben, score);
  addNote(page.document, viola);
  await page.whenSaved();
  for (const { api } of [ann, ben]) await api.startThread(score, {}, 'Più piano');
  await ben.api.suggest(score, suggestion(1));
  await deleteForGood(stage, ann, (await ann.api.createScore({})).id);
  await stage.server.close();
  await stage.sql(`delete from comments where user_id = '${ann.id}'`);
  await stage.sql(`update suggestions set user_id = '${ann.id}'`);
  await expectRightUsage(stage.options);

  const [file, restored] = [join(scratchFolder(), 'backup'), await freshStore()];
  await backUp(stage.options, file);
  await restore(restored, file);
  await expectRightUsage(restored);
});

test('what the first release stored is counted', async () => {
  const data = scratchFolder();
  cpSync(join(import.meta.dirname, 'stored/v1/folder'), data, { recursive: true });
  await startStage({ data, databaseUrl: undefined });
  await expectRightUsage({ data });
});
