import { expect, test } from 'vitest';
import { edit, layOut, readScore, scoreFromTemplate, writeScore } from '../../apps/cli/src/library';

function typed(keys, keymap) {
  const editor = edit(scoreFromTemplate('solo'), { keymap });
  editor.press(keys);
  return editor.score;
}

const musicXmlOf = async (score) => new TextDecoder().decode(await writeScore(score, 'musicxml'));
const allOf = (text, pattern) => Array.from(text.matchAll(pattern), ([, found]) => found);

test('the page and the MusicXML export have the same accidentals after a tie over the barline', async () => {
  const score = typed('c d e f # } | f # { f', 'gsharp');
  const drawn = layOut(score)
    .pages[0].systems[0].drawing.items.filter(({ glyph }) => glyph?.startsWith('accidental'))
    .sort((a, b) => a.x - b.x)
    .map(({ glyph }) => glyph.replace('accidental', '').toLowerCase());
  expect(drawn).toEqual(['sharp', 'natural']);
  expect(allOf(await musicXmlOf(score), /<accidental[^>]*>(\w+)/g)).toEqual(drawn);
});

test('a typed Prestissimo exports its tempo', async () => {
  const xml = await musicXmlOf(typed('c M-x Set Tempo Prestissimo RET'));
  expect(allOf(xml, /<sound tempo="(\d+)"/g)).toEqual(['200']);
});

test('Allegro has one speed, whether it is typed or read from a file that gives none', async () => {
  const score = typed('c M-x Set Tempo Allegro RET');
  const xml = await musicXmlOf(score);
  expect(allOf(xml, /<sound tempo="(\d+)"/g)).toEqual(['132']);
  const wordsOnly = readScore(new TextEncoder().encode(xml.replace(/<sound tempo[^>]*\/>/, ''))).score;
  expect(await writeScore(wordsOnly, 'mid')).toEqual(
    await writeScore(readScore(new TextEncoder().encode(xml)).score, 'mid'),
  );
});
