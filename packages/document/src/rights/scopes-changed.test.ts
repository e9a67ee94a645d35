import {
  CLEFS,
  insertMeasures,
  parseBars,
  scoreFromTemplate,
  uniqueIds,
  updateMeasure,
  withElements,
  withInstrumentation,
  withMusic,
} from '@tutti/score';
import { expect, test, vi } from 'vitest';
import { STRUCTURE } from '../schema/roots';
import { ScoreDocument } from '../score-document';
import { scopesChangedBy } from './scopes-changed';
import { watchUpdates } from './update-effect';

const EMPTY = scoreFromTemplate('string-quartet');
const [violin, , viola] = EMPTY.layers;
const SCORE = withMusic(EMPTY, violin.id, 'C5/1 | D5');
const [violinPart, , violaPart] = SCORE.parts.map(({ id }) => `part:${id}`);
const { length } = SCORE.measures;
const up = { kind: 'transpose', id: 'up', by: { steps: 1, semitones: 2 } };

const withBar = (elements) =>
  withElements(SCORE, { layer: violin.id, measure: SCORE.measures[1].key, slice: 'body' }, elements);
const notesOn = ({ staves }) => withBar(parseBars('E5/1', staves[0], uniqueIds())[0]);
const withThird = (list, change) =>
  withInstrumentation(SCORE, { [list]: SCORE[list].with(2, { ...SCORE[list][2], ...change }) });

test.each([
  ['a note', notesOn(violin), [violin.id]],
  ["a note on another part's staff", notesOn(viola), [violin.id, violaPart]],
  [
    'a clef in a bar',
    withBar([{ kind: 'clef', id: 'c', staff: violin.staves[0], clef: CLEFS.bass }]),
    [violin.id, violinPart],
  ],
  ["a part's name", withThird('parts', { name: 'Alto' }), [violaPart]],
  ["a staff's lines", withThird('staves', { lines: 1 }), [violaPart]],
  ["a layer's name", withThird('layers', { name: 'Alto' }), [viola.id]],
  ['a layer less', { ...SCORE, layers: SCORE.layers.toSpliced(2, 1) }, [viola.id, violaPart]],
  ['the order of parts', withInstrumentation(SCORE, { parts: SCORE.parts.toReversed() }), [STRUCTURE]],
  ['the brackets', { ...SCORE, groups: [] }, [STRUCTURE]],
  ['measures at the end', insertMeasures(SCORE, length, 2), []],
  ['a measure in the middle', insertMeasures(SCORE, 1, 1), [STRUCTURE]],
  ['a repeat', updateMeasure(SCORE, SCORE.measures[1].key, (each) => ({ ...each, repeatEnd: 2 })), [STRUCTURE]],
  ['a recorded command', { ...SCORE, operations: [up] }, [STRUCTURE]],
  ['a recorded command for one layer', { ...SCORE, operations: [{ ...up, layers: [viola.id] }] }, [viola.id]],
  ['a conflict', { ...SCORE, conflicts: [{ id: 'c', layer: viola.id, passages: [] }] }, [viola.id]],
])('the scopes of %s', (_, after, scopes) => {
  expect(scopesChangedBy(SCORE, after)).toEqual(scopes);
});

test('a blank last measure is taken back with no scope', () => {
  expect(scopesChangedBy(insertMeasures(SCORE, length, 1), SCORE)).toEqual([]);
});

test("judging notes opens no other layer's document, also for a layer's first note", () => {
  const document = ScoreDocument.fromScore(EMPTY);
  const open = vi.fn((name) => document.open(name));
  for (const music of ['C5/1', 'C5/2 D5']) {
    const effect = watchUpdates({ layers: () => EMPTY.layers.map(({ id }) => id), open }, [violin.id]);
    document.commit(withMusic(document.score, violin.id, music));
    const { scopes, changesMeasures } = effect();
    expect([scopes, changesMeasures()]).toEqual([[violin.id], false]);
  }
  expect(new Set(open.mock.calls.flat())).toEqual(new Set([violin.id, STRUCTURE]));
});
