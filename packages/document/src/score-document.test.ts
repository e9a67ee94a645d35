import {
  cluster,
  elementsAt,
  insertMeasures,
  layer,
  SOLO_SCORE,
  staff,
  syllable,
  updateMeasure,
  withElements,
  withInstrumentation,
  withMusic,
  withSpanner,
  ZERO,
} from '@tutti/score';
import { expect, test } from 'vitest';
import { FORMAT_VERSION, formatVersionOf, ScoreDocument } from '.';
import { addressOf, changeBar, merge, pitchesOf, replicasOf, type } from './replicas.fixture';

const tune = withMusic(SOLO_SCORE, 'melody', 'C4/2 D4 | E4 F4 | G4/1');

function joinFirstTwoBars(document) {
  const { score } = document;
  const [first, second] = [0, 1].map((index) => addressOf(score, 'melody', index));
  const joined = withElements(score, first, [...elementsAt(score, first), ...elementsAt(score, second)]);
  return document.commit(withElements(joined, second, []));
}

test('an edit makes one new bar and shares the rest', () => {
  const document = ScoreDocument.fromScore(tune);
  const before = document.score;
  expect(changeBar(document, 'melody', 1, ([first, second]) => [{ ...first, dots: 1 }, second])).toEqual(['melody']);
  const after = document.score;
  expect(after.measures.map((measure, index) => measure === before.measures[index])).toEqual([true, false, true]);
  expect(after.measures[1].bars[0].elements[1]).toBe(before.measures[1].bars[0].elements[1]);
  for (const field of ['staves', 'layers', 'parts', 'style', 'meter', 'key']) expect(after[field]).toBe(before[field]);
});

test('every document carries the format version', () => {
  const versions = [...ScoreDocument.fromScore(tune).documents.values()].map(formatVersionOf);
  expect(versions).toEqual([FORMAT_VERSION, FORMAT_VERSION]);
});

test('an edit across documents is one change and one undo step', () => {
  const document = ScoreDocument.fromScore(tune);
  let calls = 0;
  document.onChange(() => calls++);
  type(document, 'melody', 3, 'A4/1');
  expect(calls).toBe(1);
  document.undo();
  expect(document.score).toEqual(tune);
  expect(document.nextUndo).toBeUndefined();
});

test('a step that someone else made void does not take an earlier one with it', () => {
  const [ann, ben] = replicasOf(SOLO_SCORE, 2);
  type(ann, 'melody', 0, 'C4/4');
  type(ann, 'melody', 0, 'D4/4');
  merge(ann, ben);
  changeBar(ben, 'melody', 0, ([first]) => [first]);
  merge(ann, ben);
  ann.undo();
  expect(pitchesOf(ann, 'melody')).toEqual(['C4']);
});

test('merged commits undo together, and give back the first note', () => {
  const document = ScoreDocument.fromScore(tune);
  for (const title of ['A', 'B']) {
    document.commit({ ...document.score, credits: { ...tune.credits, title } }, { note: title, merge: title === 'B' });
  }
  expect(document.undo().note).toBe('A');
  expect(document.score.credits.title).toBe('');
});

test('a value that cannot be stored is refused, and nothing is written', () => {
  const document = ScoreDocument.fromScore(tune);
  const tooHigh = cluster({ id: 'x', staff: 'staff', notes: [{ id: '0', pitch: 128, alter: 0 }] });
  const grown = insertMeasures(document.score, 3, 1);
  const address = addressOf(grown, 'melody', 3);
  expect(() => document.commit(withElements(grown, address, [tooHigh]))).toThrow(/128/);
  expect(() => document.commit(withElements(grown, address, tune.measures[0].bars[0].elements))).toThrow(/have the id/);
  expect(document.score).toEqual(tune);
});

test('a change to a note survives while someone else moves its barline', () => {
  const [ann, ben] = replicasOf(tune, 2);
  joinFirstTwoBars(ann);
  changeBar(ben, 'melody', 1, ([first, second]) => [{ ...first, notes: [{ ...first.notes[0], alter: -1 }] }, second]);
  merge(ann, ben);
  expect(pitchesOf(ben, 'melody')).toEqual(['C4 D4 E♭4 F4', '', 'G4']);
});

test('two who add the same pitch add one note, and one deletion removes it', () => {
  const [ann, ben] = replicasOf(tune, 2);
  [ann, ben].forEach((replica, index) =>
    changeBar(replica, 'melody', 2, ([chord]) => [
      { ...chord, notes: [...chord.notes, { id: `n${index}`, pitch: 34, alter: 0 }] },
    ]),
  );
  merge(ann, ben);
  expect(pitchesOf(ann, 'melody')[2]).toBe('G4+B4');
  changeBar(ann, 'melody', 2, ([chord]) => [{ ...chord, notes: chord.notes.slice(0, 1) }]);
  expect(pitchesOf(ann, 'melody')[2]).toBe('G4');
});

test('slurs and syllables follow their notes into another measure, without a write to the verse', () => {
  const anchor = (measure, element) => ({ layer: 'melody', measure, element, onset: ZERO });
  let score = withInstrumentation(tune, {
    staves: [...tune.staves, staff({ id: 'words', part: 'part', name: 'Words', kind: 'lyrics' })],
    layers: [...tune.layers, layer({ id: 'verse', name: 'Verse', staves: ['words'] })],
  });
  const follows = { layer: 'melody', element: 'melody-2', onset: ZERO };
  score = withElements(score, addressOf(score, 'verse', 1), [
    syllable({ id: 'la', staff: 'words', text: 'la', follows }),
  ]);
  score = withSpanner(score, {
    id: 's',
    kind: 'slur',
    staff: 'staff',
    from: anchor('a1', 'melody-2'),
    to: anchor('a2', 'melody-4'),
  });
  const document = ScoreDocument.fromScore(score);
  expect(joinFirstTwoBars(document)).toEqual(['melody']);
  expect(pitchesOf(document, 'verse')).toEqual(['la', '', '']);
  expect(document.score.measures.map(({ spanners }) => spanners.length)).toEqual([1, 0, 0]);

  document.commit({ ...document.score, measures: document.score.measures.slice(0, 2) });
  expect(document.score.measures[0].spanners[0].to.measure).toBe('a1');
});

test('a new measure does not inherit from a deleted one that had its key', () => {
  const document = ScoreDocument.fromScore(updateMeasure(tune, 'a2', (measure) => ({ ...measure, repeatEnd: 2 })));
  document.commit({ ...document.score, measures: document.score.measures.slice(0, 2) });
  document.commit(insertMeasures(document.score, 2, 1));
  expect(document.score.measures[2]).toEqual({ key: 'a2', bars: [], marks: [], spanners: [] });
});

test('a reset document is empty', () => {
  const document = ScoreDocument.fromScore(tune);
  type(document, 'melody', 2, 'A4/4');
  document.reset('melody');
  expect(document.score.layers).toEqual([]);
});
