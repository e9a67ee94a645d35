import { FORMAT_VERSION, readTutti } from '@tutti/document';
import { Api } from '@tutti/sync';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { addNote } from './stage/music';
import { startStage } from './stage/stage';
import { scratchFolder } from './stage/store';

// Each folder was written by `stored/record.ts` when its format was current, and never changes.
const STORED = join(import.meta.dirname, 'stored');
const VERSIONS = readdirSync(STORED).filter((name) => /^v\d+$/.test(name));

const recorded = (version) => JSON.parse(readFileSync(join(STORED, version, 'expected.json'), 'utf8'));

test('the present format has been recorded', () => {
  expect(VERSIONS).toContain(`v${FORMAT_VERSION}`);
});

// `toMatchObject` lets the model gain fields, and nothing else.
test.each(VERSIONS)('a .tutti file of %s opens whole', (version) => {
  expect(readTutti(readFileSync(join(STORED, version, 'score.tutti'))).score).toMatchObject(recorded(version).score);
});

test.each(VERSIONS)('a data folder of %s opens whole, takes edits, and joins a group', async (version) => {
  const { id, score, firstVersion, answers, account } = recorded(version);
  const data = scratchFolder();
  cpSync(join(STORED, version, 'folder'), data, { recursive: true });
  const stage = await startStage({ data });
  const ann = await new Api({ url: stage.url }).signIn(account.username, account.password);
  const api = new Api({ url: stage.url, token: ann.token });

  for (const [method, answer] of Object.entries(answers)) expect(await api[method](id), method).toMatchObject(answer);
  expect(readTutti(await api.versionFile(id, firstVersion.id)).score).toMatchObject(firstVersion.score);
  const page = await stage.connect(ann, id);
  expect(page.document.score).toMatchObject(score);
  addNote(page.document, score.layers[0].id);
  await page.whenSaved();

  const { library } = stage.as(ann.token);
  const [{ id: group }, newcomer] = [await library.createGroup('Choir'), await stage.user('Newcomer')];
  await library.addToGroup(group, id);
  await newcomer.api.followLink((await library.createGroupLink(group, { role: 'view' })).token);
  expect(await newcomer.api.scores()).toMatchObject([{ id, groups: [group] }]);
});
