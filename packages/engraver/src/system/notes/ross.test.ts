import { expect, test } from 'vitest';
import { rossBeam } from './ross';

const WIDE = 100;

test.each([
  // first, last, beams, left end, right end: a beam hangs at -0.5 from its line, and sits at +0.5.
  [-4, -4, 1, 3.5, 3.5],
  [-6, -3, 1, 3.5, 4.5],
  [-1, -1, 1, 5.5, 5.5],
  [2, 2, 1, 8, 8],
  [1, 2, 1, 7.5, 8],
  [0, 3, 1, 6, 8.5],
  [4, 10, 1, 11.5, 14.5],
  [2, 9, 1, 10, 14],
  [1, 1, 2, 7.5, 7.5],
  [0, 1, 2, 7.5, 8],
  [0, 4, 2, 7.5, 10],
])('from position %i to %i, %i beams lie from %f to %f', (first, last, beams, left, right) => {
  expect(rossBeam(first, last, WIDE, beams)).toEqual([left, right]);
  expect(rossBeam(last, first, WIDE, beams)).toEqual([right, left]);
});

test('no beam is steeper than 18 degrees', () => {
  for (let first = -8; first <= 16; first++) {
    for (let last = -8; last <= 16; last++) {
      for (const beams of [1, 2]) {
        const [left, right] = rossBeam(first, last, 2, beams);
        expect(Math.atan(Math.abs(right - left) / 2 / 2)).toBeLessThanOrEqual((18 * Math.PI) / 180);
      }
    }
  }
});
