import { expect, onTestFinished, test } from 'vitest';
import { connect, edit, readScore, scoreFromTemplate, writeScore } from '../../apps/cli/src/library';
import { Musician } from '../merging/musicians';
import { stepsIn } from '../server/stage/music';
import { startStage } from '../server/stage/stage';

test('a wrong argument is named, with what would be right', async () => {
  const score = scoreFromTemplate('piano');
  expect(() => scoreFromTemplate('gamelan')).toThrow('The template must be one of solo, piano, satb, string-quartet');
  expect(() => edit(score, { keymap: 'vim' })).toThrow('The keymap must be one of standard, gsharp.');
  expect(() => readScore('quartet.mxl')).toThrow("Give the file's bytes");
  await expect(writeScore(score, 'docx')).rejects.toThrow('one of pdf, musicxml, mxl, mid, svg, wav, tutti.');
  expect(readScore(await writeScore(score, '.Tutti')).score.layers).toHaveLength(2);
});

test('a live score can wait without end', async () => {
  const stage = await startStage();
  const { ann, score } = await stage.quartet();
  const live = await connect((await ann.api.createLink(score, { role: 'edit' })).url, { timeoutSeconds: Infinity });
  onTestFinished(() => live.close());
  live.press('c d');
  await live.saved();
  expect(stepsIn(await stage.fetchScore(ann, score))).toBe('CD');
});

test("a live score says when its notes have followed somebody else's command", async () => {
  const stage = await startStage();
  const { ann, score } = await stage.quartet();
  const live = await connect((await ann.api.createLink(score, { role: 'edit' })).url, { layer: 'Viola' });
  onTestFinished(() => live.close());
  const [other, merges] = [await Musician.join(stage, ann, score), []];
  live.onMerge((merge) => merges.push(...merge.messages));
  other.press('{Transpose To Key D}');
  live.press('c e');
  await Promise.all([live.saved(), other.connection.whenSaved()]);
  expect(stepsIn(await stage.fetchScore(ann, score))).toBe('DF');
  // Whichever of the two reaches the server later merges, and says so.
  expect([...merges, ...other.told].join()).toMatch(/2 (new )?notes .*transposed to D/);
});
