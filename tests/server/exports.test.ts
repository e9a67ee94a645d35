import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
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
