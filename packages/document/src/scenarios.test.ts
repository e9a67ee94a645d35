import { insertMeasures, orderNotes, scoreFromTemplate } from '@tutti/score';
import { expect, test } from 'vitest';
import { STRUCTURE } from '.';
import { changeBar, merge, pitchesOf, replicasOf, type } from './replicas.fixture';

const quartet = scoreFromTemplate('string-quartet', 'Quartet');
const [violin, , viola] = quartet.layers.map(({ id }) => id);
const eightBars = insertMeasures(quartet, 1, 7);

test('1. two who type 16 bars offline into an empty score end up aligned', () => {
  const [ann, ben] = replicasOf(quartet, 2);
  type(ann, violin, 0, Array(16).fill('E5/1').join('|'));
  type(ben, viola, 0, Array(16).fill('C4/1').join('|'));
  merge(ann, ben);
  expect(pitchesOf(ann, violin)).toEqual(Array(16).fill('E5'));
  expect(pitchesOf(ann, viola)).toEqual(Array(16).fill('C4'));
  expect(ben.score).toEqual(ann.score);
});

test('2. notes written offline move with measures inserted before them', () => {
  const [ann, ben] = replicasOf(eightBars, 2);
  type(ann, violin, 4, 'C5/1 | D5 | E5 | F5');
  expect(ben.commit(insertMeasures(ben.score, 0, 2))).toEqual([STRUCTURE]);
  merge(ann, ben);
  expect(pitchesOf(ben, violin)).toEqual(['', '', '', '', '', '', 'C5', 'D5', 'E5', 'F5']);
});

test('3. a deleted measure keeps the notes written into it offline', () => {
  const [ann, ben] = replicasOf(eightBars, 2);
  type(ann, violin, 2, 'G4/2 A4');
  ben.commit({ ...ben.score, measures: ben.score.measures.toSpliced(2, 1) });
  expect(ben.score.measures).toHaveLength(7);
  merge(ann, ben);
  expect(pitchesOf(ben, violin)).toEqual(['', '', 'G4 A4', '', '', '', '', '']);
});

test('4. two add notes to a chord while a third dots it, and all three changes hold', () => {
  const [ann, ben, cat] = replicasOf(quartet, 3);
  type(ann, violin, 0, 'C4/4');
  merge(ann, ben, cat);
  const adding =
    (id, pitch) =>
    ([chord]) => [{ ...chord, notes: orderNotes([...chord.notes, { id, pitch, alter: 0 }]) }];
  changeBar(ann, violin, 0, adding('ann', 30));
  changeBar(ben, violin, 0, adding('ben', 32));
  changeBar(cat, violin, 0, ([chord]) => [{ ...chord, dots: 1 }]);
  merge(ann, ben, cat);
  for (const replica of [ann, ben, cat]) {
    expect(pitchesOf(replica, violin)).toEqual(['C4+E4+G4']);
    expect(replica.score.measures[0].bars[0].elements[0].dots).toBe(1);
  }
});

test('5. undo takes back my last command, and nothing that anyone else did', () => {
  const [ann, ben] = replicasOf(quartet, 2);
  type(ann, violin, 0, 'C5/4');
  type(ann, violin, 0, 'D5/4');
  merge(ann, ben);
  type(ben, violin, 0, 'E5/4');
  type(ben, viola, 0, 'C4/4');
  merge(ann, ben);
  ann.undo();
  merge(ann, ben);
  expect([pitchesOf(ben, violin), pitchesOf(ben, viola)]).toEqual([['C5 E5'], ['C4']]);
  ann.redo();
  expect(pitchesOf(ann, violin)).toEqual(['C5 D5 E5']);
});

test('6. with the whole structure erased, every note is still shown', () => {
  const [ann, vandal] = replicasOf(quartet, 2);
  type(ann, viola, 0, 'C4/1 | D4 | E4');
  merge(ann, vandal);
  const structure = vandal.open(STRUCTURE);
  for (const root of [...structure.share.keys()]) structure.getMap(root).clear();
  merge(ann, vandal);
  expect(ann.score.credits.title).toBe('');
  expect(pitchesOf(ann, viola)).toEqual(['C4', 'D4', 'E4']);
  expect(ann.score.parts.map(({ name }) => name).sort()).toEqual(['Cello', 'Viola', 'Violin I', 'Violin II']);
  expect(ann.score.staves.find(({ name }) => name === 'Viola').clef.sign).toBe('c');
});
