import { insertMeasures, scoreFromTemplate } from '@tutti/score';
import { expect, test } from 'vitest';
import { findMeasure } from './find-measure';

test('a measure is found by its number or its rehearsal mark, in the movement that is in view', () => {
  const score = insertMeasures(scoreFromTemplate('solo', 'Suite'), 0, 8);
  const changes = {
    2: { uncounted: true },
    3: { marks: [{ id: 'b', kind: 'rehearsal', text: 'B' }] },
    5: { number: 1 },
  };
  const suite = { ...score, measures: score.measures.map((measure, index) => ({ ...measure, ...changes[index] })) };
  const calls = [
    ['2', 2],
    ['2', 5],
    [' b', 0],
    ['', 4],
    ['99', 0],
  ];
  expect(calls.map((call) => findMeasure(suite, ...call))).toEqual([1, 6, 3, 0, undefined]);
});
