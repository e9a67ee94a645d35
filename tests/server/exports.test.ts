import { readTutti, ScoreDocument, writeTutti } from '@tutti/document';
import { readScore } from '@tutti/formats';
import { scoreFromTemplate, withMusic } from '@tutti/score';
import { unzipSync } from 'fflate';
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { startChoir } from './stage/choir';
import { addNote } from './stage/music';
import { startStage } from './stage/stage';

async function pdfTitled(title) {
  const stage = await startStage();
  const ann = await stage.user('Ann');
  const { id } = await ann.api.createScore({ title });
  return stage.request('GET', `/api/scores/${id}/export/pdf`, ann);
}

test('an export says which characters no font has', async () => {
  // Unicode has not assigned this one.
  const { status, headers } = await pdfTitled('Song \u{50000}');
  expect([status, JSON.parse(headers.get('tutti-warnings'))]).toEqual([
    200,
    ['No font here has the characters "\u{50000}", so the PDF shows boxes for them.'],
  ]);
});

const hasNoto = /NotoSerifCJK/.test(spawnSync('fc-list', [':lang=ja', 'file']).stdout);

test.runIf(hasNoto)("with the image's fonts, a PDF has Japanese", async () => {
  const answer = await pdfTitled('さくら 桜');
  expect(answer.headers.get('tutti-warnings')).toBeNull();
  expect(Buffer.from(await answer.arrayBuffer()).toString('latin1')).toMatch(/BaseFont \S+Noto\w+CJK/);
});

const unzipped = async (answer) => unzipSync(new Uint8Array(await answer.arrayBuffer()));
const bookmarksIn = (pdf) =>
  Buffer.from(pdf)
    .toString('latin1')
    .match(/(?<=\/Title \()\d\. \w+/g);

test('a setlist is one PDF for each player, all my scores are one archive, and a picture follows edits', async () => {
  const stage = await startStage();
  const { dora, group, ave, gloria, enrol } = await startChoir(stage);
  const al = await enrol('Al', 'view');
  await al.library.changeMember(group, al.id, { plays: '../Organ' });
  await dora.library.changeMember(group, dora.id, { plays: 'altos' });
  const { id } = await dora.library.createSetlist({ name: 'Mass', group, scores: [gloria, ave] });
  const books = unzipSync(await al.library.setlistBooks(id));
  expect(Object.keys(books)).toEqual([
    'Soprano.pdf',
    'Alto.pdf',
    'Tenor.pdf',
    'Bass.pdf',
    '.. Organ.pdf',
    'Read me.txt',
  ]);
  expect(bookmarksIn(books['Alto.pdf'])).toEqual(['1. Gloria', '2. Ave']);
  expect((await dora.library.setlistBook(id)).warnings).toEqual([]);
  expect((await al.library.setlistBook(id)).warnings[0]).toBe(
    '"Gloria" has no part "../Organ", so it is a full score.',
  );

  const before = await al.library.picture(ave);
  const page = await stage.connect(dora, ave);
  addNote(page.document, page.document.score.layers.at(-1).id, 'C3/2');
  await page.whenSaved();
  const glyphs = (svg) => ['gClef', 'fClef', 'noteheadHalf'].filter((name) => svg.includes(`href="#${name}"`));
  expect([glyphs(before), glyphs(await al.library.picture(ave))]).toEqual([['gClef'], ['fClef', 'noteheadHalf']]);

  const twin = scoreFromTemplate('solo', 'AVE');
  await al.api.createScore(writeTutti(ScoreDocument.fromScore(withMusic(twin, 'melody', 'C5/1'))));
  await dora.api.createScore({ title: 'Secret' });
  const files = await unzipped(await stage.request('GET', '/api/me/export', al));
  expect(Object.keys(files)).toEqual(['AVE', 'Ave (2)', 'Gloria'].flatMap((name) => [`${name}.tutti`, `${name}.mxl`]));
  expect(readTutti(files['Ave (2).tutti']).score).toEqual(page.document.score);
  expect(readScore(files['Gloria.mxl']).score.parts).toHaveLength(4);
});
