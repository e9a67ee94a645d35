import { elementsAt, insertMeasures, rest, SOLO_SCORE, withElements, withMusic } from '@tutti/score';
import { expect, test } from 'vitest';
import { ScoreDocument } from '.';

test('undo brings back a deleted measure whose key was used again in between', () => {
  const start = insertMeasures(SOLO_SCORE, 1, 1);
  const document = ScoreDocument.fromScore(start);
  document.commit(SOLO_SCORE);
  document.commit(start);
  document.undo();
  document.undo();
  expect(document.score.measures).toHaveLength(2);
});

test('it does so too after a new command has ended the chance to redo', () => {
  const document = ScoreDocument.fromScore(SOLO_SCORE);
  const entitle = (title) => document.commit({ ...document.score, credits: { ...document.score.credits, title } });
  const count = (measures) => document.commit({ ...document.score, measures });
  const two = insertMeasures(SOLO_SCORE, 1, 1).measures;
  count(two);
  count(SOLO_SCORE.measures);
  count(two);
  document.undo();
  entitle('Air');
  document.undo();
  document.undo();
  expect(document.score.measures).toHaveLength(2);
});

test('undo takes back all of a run of elements that was deleted, restored and then parted', () => {
  const document = ScoreDocument.fromScore(SOLO_SCORE);
  const bar = { layer: 'melody', measure: SOLO_SCORE.measures[0].key, slice: 'body' };
  document.commit(withMusic(document.score, 'melody', 'C4/4 D4 E4'));
  document.commit(withElements(document.score, bar, []));
  document.undo();
  const parted = elementsAt(document.score, bar).toSpliced(1, 0, rest({ id: 'between', staff: 'staff' }));
  document.commit(withElements(document.score, bar, parted));
  document.undo();
  document.undo();
  expect(elementsAt(document.score, bar)).toEqual([]);
});
