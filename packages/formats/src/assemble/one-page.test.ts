import { layOutForPrint } from '@tutti/engraver';
import { withSuitedStyle } from '@tutti/score';
import { expect, it } from 'vitest';
import { attributes, note, partwise, readText } from '../testing/musicxml';

const BAR = note(
  'C5',
  2,
  'quarter',
  [1, 2, 3].map((verse) => `<lyric number="${verse}"><text>night</text></lyric>`).join(''),
).repeat(4);

function choir(measures) {
  const music = [attributes(2) + BAR, ...Array(measures - 1).fill(BAR)];
  return readText(partwise({ Soprano: music, Alto: music, Tenor: music, Bass: music })).score;
}

it('sets an import smaller where that saves a second page of one system, and only there', () => {
  const systemsOf = (score) => layOutForPrint(score).pages.map(({ systems }) => systems.length);
  const [short, spilling, long] = [8, 9, 16].map(choir);
  expect([withSuitedStyle(spilling), spilling].map(systemsOf)).toEqual([[2, 1], [2]]);
  expect([short, long]).toEqual([short, long].map(withSuitedStyle));
});
