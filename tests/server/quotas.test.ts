import { ScoreDocument, writeTutti } from '@tutti/document';
import { insertMeasures, SOLO_SCORE } from '@tutti/score';
import { backUp, restore } from '@tutti/server';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { addNote, eventually, notesIn } from './stage/music';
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

test('edits past the quota of disk stay with their writer, and are saved once there is room', async () => {
  const stage = await startStage({ limits: { diskBytesPerUser: 50 * KB } });
  const { ann, score, viola, cello } = await stage.quartet();
  const ben = await stage.invite(ann, score, 'Ben', 'edit');
  const { id: spare } = await ann.api.createScore({});
  await ann.api.suggest(spare, suggestion(45));
  const [writer, other] = [await stage.connect(ann, score), await stage.connect(ben, score)];
  const notes = Array.from({ length: 100 }, (_, index) => addNote(writer.document, viola, 'C4/4', index >> 2));
  await eventually(() =>
    expect(writer.state).toMatchObject({ unsaved: true, trouble: expect.stringContaining('Your 50 kB') }),
  );
  const bens = addNote(other.document, cello);
  await other.whenSaved();
  expect(notesIn(writer.document.score, viola)).toEqual(notes);

  await deleteForGood(stage, ann, spare);
  await writer.whenSaved();
  const saved = await stage.fetchScore(ann, score);
  expect([notesIn(saved, viola), notesIn(saved, cello)]).toEqual([notes, [bens]]);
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

/** A score that counts for some hundred kilobytes of memory, and what that is. */
async function longScores(count, limitsFor) {
  const file = writeTutti(ScoreDocument.fromScore(insertMeasures(SOLO_SCORE, 1, 500)));
  const probe = await startStage();
  const user = await probe.user('Ann');
  await probe.connect(user, (await user.api.createScore(file)).id);
  const stage = await startStage({ limits: limitsFor(await metric(probe, 'tutti_open_bytes')) });
  const [ann, scores] = [await stage.user('Ann'), []];
  while (scores.length < count) scores.push((await ann.api.createScore(file)).id);
  return { stage, ann, scores };
}

const metric = async (stage, name) =>
  Number(new RegExp(`^${name} (.*)$`, 'm').exec(await (await stage.request('GET', '/metrics')).text())[1]);

test.each([
  ['openBytesPerUser', 'You have too many large scores open. Close one to go on.'],
  ['openBytes', 'The server has no memory left for this score at the moment.'],
])('past %s a further score waits, and opens when another closes', async (limit, trouble) => {
  const { stage, ann, scores } = await longScores(3, (each) => ({ [limit]: Math.round(2.5 * each) }));
  const [first, second] = [await stage.connect(ann, scores[0]), await stage.connect(ann, scores[1])];
  const third = stage.dial(ann, scores[2]);
  await eventually(() => expect(third.state).toMatchObject({ trouble, loaded: false }));

  // Those that are open go on, and take more people.
  const note = addNote(second.document, 'melody');
  await second.whenSaved();
  expect(notesIn(await stage.fetchScore(await stage.invite(ann, scores[1], 'Ben', 'view'), scores[1]))).toEqual([note]);
  first.close();
  await third.whenLoaded();
  for (const page of [second, third]) page.close();
  await eventually(async () => expect(await metric(stage, 'tutti_open_bytes')).toBe(0));
});

test('edits past the quota of memory wait until another score closes', async () => {
  const { stage, ann, scores } = await longScores(2, (each) => ({ openBytes: Math.round(2.3 * each) }));
  const [idle, writer] = [await stage.connect(ann, scores[0]), await stage.connect(ann, scores[1])];
  const notes = [];
  while (!writer.state.trouble && notes.length < 500) {
    notes.push(addNote(writer.document, 'melody', 'C4/4', notes.length));
    await eventually(() => expect(!writer.state.unsaved || writer.state.trouble).toBeTruthy());
  }
  expect(writer.state.trouble).toContain('no memory left');
  idle.close();
  await writer.whenSaved();
  expect(notesIn(await stage.fetchScore(ann, scores[1]))).toEqual(notes);
});

test('scores that were only read by HTTP leave memory early when it is short', async () => {
  const { stage, ann, scores } = await longScores(6, (each) => ({ openBytes: Math.round(2.5 * each) }));
  for (const score of scores) await ann.api.score(score);
  expect(await metric(stage, 'tutti_rooms')).toBeLessThanOrEqual(3);
});
