import { expect, test } from 'vitest';
import { cluster, durationOf, fraction, lengthOf, NOTE_VALUES, noteValueOf, plus, rest, toNumber, ZERO } from '.';

const place = { id: 'e', staff: 's' };
const threeFour = fraction(3, 4);

test.each([
  [{ notehead: 'whole' }, 1, 1],
  [{ notehead: 'half', dots: 1 }, 3, 4],
  [{}, 1, 4],
  [{ lbeams: 1, rbeams: 2 }, 1, 16],
  [{ notehead: 'half', lbeams: 3 }, 1, 2],
  [{ dots: 2 }, 7, 16],
  [{ notehead: 'breve', dots: 3 }, 15, 4],
  [{ rbeams: 8, dots: 4 }, 31, 16384],
  [{ grace: 'acciaccatura' }, 0, 1],
])('a cluster with %j lasts %i/%i', (fields, n, d) => {
  expect(durationOf(cluster({ ...place, ...fields }), threeFour)).toEqual({ n, d });
});

test('a whole-bar rest lasts as long as its measure', () => {
  expect(durationOf(rest({ ...place, wholeBar: true }), threeFour)).toEqual(threeFour);
});

test('nine notes of a triplet inside a triplet fill their time exactly', () => {
  const triplet = { id: 't', actual: 3, normal: 2 };
  const length = lengthOf({ notehead: 'filled', lbeams: 0, rbeams: 0, dots: 0 }, [triplet, triplet]);
  expect(Array(9).fill(length).reduce(plus, ZERO)).toEqual(fraction(1));
});

test('each note value is found by its length, and a third has none', () => {
  for (const value of NOTE_VALUES) expect(noteValueOf(lengthOf(value))).toBe(value);
  expect(noteValueOf(fraction(1, 3))).toBeUndefined();
});

test('a sum of absurd tuplets stays finite and close', () => {
  const primes = [9973, 9967, 9949, 9941, 9931, 9929, 9923, 9907];
  const sum = Array(20)
    .fill(primes)
    .flat()
    .map((prime) => fraction(1, prime))
    .reduce(plus, ZERO);
  expect(toNumber(sum)).toBeCloseTo(20 * primes.reduce((total, prime) => total + 1 / prime, 0), 6);
});
