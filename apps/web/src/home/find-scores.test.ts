import { expect, test } from 'vitest';
import { searchScores, sortScores } from './find-scores';

const SCORES = [
  ['Dance No. 10', 'Dvořák', 'Violin'],
  ['air', '', 'Flute'],
  ['Dance No. 2', 'Dvořák', 'Piano'],
  ['Élégie', 'Fauré', 'Cello'],
].map(([title, composer, part], changedAt) => ({ id: title, title, composer, parts: [part], changedAt }));
const titles = (scores) => scores.map(({ title }) => title);

test('a search needs every word, anywhere, with or without accents', () => {
  expect(titles(searchScores(SCORES, ' dvorak  PIANO'))).toEqual(['Dance No. 2']);
  expect(titles(searchScores(SCORES, 'elegie'))).toEqual(['Élégie']);
  expect(searchScores(SCORES, '.*')).toEqual([]);
});

test('titles sort by their numbers, and scores without a composer come last', () => {
  expect(titles(sortScores(SCORES, 'title'))).toEqual(['air', 'Dance No. 2', 'Dance No. 10', 'Élégie']);
  expect(titles(sortScores(SCORES, 'composer'))).toEqual(['Dance No. 2', 'Dance No. 10', 'Élégie', 'air']);
});
