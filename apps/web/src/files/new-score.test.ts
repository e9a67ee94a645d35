import { ScoreDocument } from '@tutti/document';
import { fraction, measureNumbers, scoreFromTemplate, TEMPLATES } from '@tutti/score';
import { expect, test } from 'vitest';
import { startScore } from './new-score';

const PLAIN = { title: '', composer: '', key: '0', meter: '4/4', pickup: 'none', tempoWords: '', perMinute: '' };

test.each(TEMPLATES)('a new %s score stores its pickup, and its tempo in the beats of its meter', (template) => {
  const opening = { ...PLAIN, meter: '6/8', pickup: '1/8', tempoWords: 'Allegro', perMinute: '80' };
  const { score } = ScoreDocument.fromScore(startScore(scoreFromTemplate(template), opening, false));
  expect(score.measures[0]).toMatchObject({
    length: fraction(1, 8),
    marks: [{ text: 'Allegro', beat: fraction(3, 8), quartersPerMinute: 120 }],
  });
  expect(measureNumbers(score.measures).at(-1)).toBe(8);
});

test('a lead sheet has four measures to a line, after its pickup', () => {
  const { measures } = startScore(scoreFromTemplate('lead-sheet'), { ...PLAIN, pickup: '1/4' }, true);
  expect(measures.flatMap((measure, index) => (measure.break ? index : []))).toEqual([5, 9, 13]);
});

test.each([
  [{ meter: '3/8', pickup: '1/2' }, /shorter than a full measure/],
  [{ perMinute: 'fast' }, /is a number/],
  [{ perMinute: '0' }, /is a number/],
])('%o is refused', (wrong, reason) => {
  expect(() => startScore(scoreFromTemplate('solo'), { ...PLAIN, ...wrong }, false)).toThrow(reason);
});
