import { Random } from '@tutti/score/testing';
import { expect, test } from 'vitest';
import { fitRod, forceFor } from './springs';

test('the force makes the springs exactly as wide as asked, or is nothing where their stops are wider', () => {
  const random = new Random(1);
  for (let round = 0; round < 200; round++) {
    const weights = Array.from({ length: random.int(1, 12) }, () => 0.1 + random.next());
    const stops = weights.map(() => 4 * random.next());
    const [least, wanted] = [stops.reduce((a, b) => a + b), 40 * random.next()];
    const force = forceFor({ weights, stops }, wanted);
    expect(weights.reduce((sum, weight, at) => sum + Math.max(force * weight, stops[at]), 0)).toBeCloseTo(
      Math.max(least, wanted),
      9,
    );
  }
});

test('a rod over several timelines widens them in proportion, and leaves a wide one alone', () => {
  const stops = [1, 1, 5, 1];
  fitRod([1, 2, 1, 1], stops, 0, 3, 11);
  expect(stops).toEqual([2, 4, 5, 1]);
});
