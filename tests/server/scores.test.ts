import { readTutti, ScoreDocument, writeTutti } from '@tutti/document';
import { readScore } from '@tutti/formats';
import { SOLO_SCORE } from '@tutti/score';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { addNote, eventually, notesIn } from './stage/music';
import { startStage } from './stage/stage';
import { dump } from './stage/store';

const MARKUP = '<img src=x onerror=alert(1)> "Étude"\'; drop table scores; --';

test('templates have their layers from the top down, under their names and others', async () => {
  const { api } = await (await startStage()).user('Ann');
  const layersOf = async (template) =>
    (await api.score((await api.createScore({ title: '', template })).id)).layers.map(({ name }) => name);
  expect(await layersOf(undefined)).toEqual(['Melody']);
  expect(await layersOf('SATB')).toEqual(['Soprano', 'Alto', 'Tenor', 'Bass']);
  for (const name of ['quartet', 'String Quartet'])
    expect(await layersOf(name)).toEqual(['Violin I', 'Violin II', 'Viola', 'Cello']);
  await expect(layersOf('gamelan')).rejects.toThrow('The templates are solo, piano, satb, string-quartet');
});

test('the list follows the structure document, and a rename reaches open pages', async () => {
  const stage = await startStage();
  const { ann, score } = await stage.quartet();
  const page = await stage.connect(ann, score);
  const { document } = page;
  document.commit({ ...document.score, credits: { ...document.score.credits, composer: 'Trad.\0' } });
  await page.whenSaved();
  await ann.api.renameScore(score, MARKUP);
  const parts = ['Violin I', 'Violin II', 'Viola', 'Cello'];
  expect(await ann.api.scores()).toMatchObject([
    { id: score, title: MARKUP, composer: 'Trad.', role: 'admin', parts, trashed: false },
  ]);
  await eventually(() => expect(document.score.credits.title).toBe(MARKUP));
});

test('the trash keeps a score whole, until it is emptied', async () => {
  const stage = await startStage();
  const { ann, score } = await stage.quartet();
  const ben = await stage.invite(ann, score, 'Ben', 'edit');
  await expect(ann.api.deleteScoreForever(score)).rejects.toMatchObject({ status: 409 });
  await ann.api.trashScore(score);
  expect([await ann.api.scores(), await ben.api.scores()]).toMatchObject([[{ trashed: true }], []]);
  await expect(ben.api.score(score)).rejects.toMatchObject({ status: 410 });
  await expect(stage.connect(ben, score)).rejects.toThrow('This score is in the trash.');
  await ann.api.restoreScore(score);
  expect((await stage.fetchScore(ben, score)).layers).toHaveLength(4);
  await ann.api.trashScore(score);
  await ann.api.deleteScoreForever(score);
  expect(Object.values(await dump(stage.options)).flat()).toEqual([]);
});

test('files go out with every saved edit, come in again, and a bad one creates nothing', async () => {
  const stage = await startStage();
  const { ann, score, viola } = await stage.quartet();
  const page = await stage.connect(ann, score);
  const note = addNote(page.document, viola, 'Eb4/1');
  await page.whenSaved();
  await ann.api.renameScore(score, `${MARKUP} 𝄞`);

  const response = await stage.request('GET', `/api/scores/${score}/export/musicxml`, ann);
  expect(response.headers.get('content-type')).toContain('musicxml');
  expect(response.headers.get('content-disposition')).toMatch(
    /^attachment; filename="[\w .-]+\.musicxml"; filename\*=UTF-8''[\w%.-]+$/,
  );
  const file = new Uint8Array(await response.arrayBuffer());
  expect(
    readScore(file).score.measures[0].bars.flatMap(({ elements }) => elements.flatMap(({ notes }) => notes ?? [])),
  ).toMatchObject([{ pitch: 30, alter: -1 }]);
  const { id, warnings } = await ann.api.createScore(file);
  expect([warnings, (await ann.api.score(id)).layers.length]).toEqual([[], 4]);

  const copy = readTutti(await ann.api.exportScore((await ann.api.duplicateScore(score, 'Copy')).id, 'tutti')).score;
  expect([copy.credits.title, notesIn(copy)]).toEqual(['Copy', [note]]);
  for (const wrong of [['docx'], ['musicxml', { part: 'Harp' }]])
    await expect(ann.api.exportScore(score, ...wrong)).rejects.toMatchObject({ status: 400 });

  const nested = ScoreDocument.fromScore(SOLO_SCORE);
  nested.open('melody').getMap('extra').set('inner', new Y.Map());
  const good = writeTutti(ScoreDocument.fromScore(SOLO_SCORE));
  const before = await dump(stage.options);
  for (const bad of [
    new Uint8Array(),
    new TextEncoder().encode('Dear Ann,'),
    good.slice(0, 40),
    good.with(6, 99),
    writeTutti(nested),
  ]) {
    await expect(ann.api.createScore(bad)).rejects.toMatchObject({ status: 400 });
  }
  expect(await dump(stage.options)).toEqual(before);
});
