import { expect, test } from 'vitest';
import { beatEnds, fraction, toNumber } from '.';

const endsOf = (measure, length) => beatEnds({ measure, meter: { beats: 4, unit: 4 }, length }).map(toNumber);

test("a pickup's beats count from its end, and those of any other measure from its start", () => {
  expect(endsOf({ uncounted: true }, fraction(3, 8))).toEqual([1 / 8, 3 / 8]);
  expect(endsOf({}, fraction(3, 8))).toEqual([1 / 4, 1 / 2, 3 / 4, 1]);
  expect(endsOf({ uncounted: true }, fraction(9, 8))).toEqual([1 / 4, 1 / 2, 3 / 4, 1]);
});
