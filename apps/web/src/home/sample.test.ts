import { ScoreDocument } from '@tutti/document';
import { contextsOf } from '@tutti/score';
import { expect, test } from 'vitest';
import { sampleScore } from './sample';

test('the sample has sixteen full bars in each part, and no loose tie', () => {
  const contexts = contextsOf(ScoreDocument.fromScore(sampleScore()).score);
  expect(contexts.map(({ bars }) => bars.map(({ end }) => end))).toEqual(Array(16).fill(Array(4).fill({ n: 1, d: 1 })));
  expect(contexts.flatMap(({ ties }) => ties)).toHaveLength(contexts.flatMap(({ openTies }) => openTies).length);
});
