import { contextsOf, fifthsOf, pitchName } from '@tutti/score';
import { expect, it } from 'vitest';
import { readText } from '../testing/musicxml';

const read = (order, music) => readText(`X:1\nM:4/4\nL:1/1\nQ:1/4=90\nP:${order}\nK:C\n${music}\n`);
const names = (bar) => bar?.elements.flatMap(({ notes = [] }) => notes.map(pitchName)).join('+') || '-';
const page = ({ score }, layer = 0) =>
  score.measures
    .map(({ bars, repeatStart, repeatEnd }) =>
      [repeatStart && '|:', names(bars[layer]), repeatEnd && `:|${repeatEnd}`].filter(Boolean).join(''),
    )
    .join(' ');
const TWO_PARTS = 'P:A\nC|D||\nP:B\nE|]';

it.each([
  ['ABAB', TWO_PARTS, 'C4 D4 E4 C4 D4 E4'],
  ['AAB3', TWO_PARTS, 'C4 D4:|2 |:E4:|3'],
  ['B.(AB)2', TWO_PARTS, 'E4 C4 D4 E4 C4 D4 E4'],
  ['((A)2 B)2', TWO_PARTS, 'C4 D4:|2 E4 |:C4 D4:|2 E4'],
  ['A40B', TWO_PARTS, 'C4 D4:|32 |:C4 D4:|8 E4'],
  ['ABA', 'P:A\nC!fine!||\nP:B\nE!D.C.!|]', 'C4 E4'],
  ['BA', `G|\n${TWO_PARTS}`, 'G4 E4 C4 D4'],
  ['BAA', 'P:A\nC|D:|\nP:B\nE|]', 'E4 |:C4 D4:|2 |:C4 D4:|2'],
  ['ABA', '[P:A]C|D/[P:B]E/|', 'C4 D4 E4 C4 D4'],
])('plays the parts in the order %s', (order, music, expected) => {
  expect(page(read(order, music))).toBe(expected);
});

it('warns only where it writes parts out', () => {
  expect(read('A2B', TWO_PARTS).warnings).toEqual([]);
  expect(read('ABA', TWO_PARTS).warnings).toMatchObject([{ message: expect.stringContaining('written out') }]);
});

it('moves all voices, also one that stops early', () => {
  const result = read('ABA', 'P:A\nV:1\nc|\nV:2\nC|\nP:B\nV:1\nd|');
  expect([page(result, 0), page(result, 1)]).toEqual(['C5 D5 C5', 'C4 - C4']);
});

it('gives a part that returns its own key, meter and tempo', () => {
  const { score } = read('ABA', 'P:A\nF|\nP:B\nK:G\nM:2/4\nQ:1/4=60\nF/|');
  expect(page({ score })).toBe('F4 F♯4 F4');
  expect(score.measures.map(({ marks }) => marks.find(({ kind }) => kind === 'tempo').quartersPerMinute)).toEqual([
    90, 60, 90,
  ]);
  const contexts = contextsOf(score);
  expect(contexts.map(({ meter }) => meter.beats)).toEqual([4, 2, 4]);
  expect(contexts.map(({ key }) => fifthsOf(key))).toEqual([0, 1, 0]);
});

it.each(['ABC', 'AA', 'Piano', '(AB', '((AB)99)99'])('keeps the music as it stands under the order %s', (order) => {
  const result = read(order, TWO_PARTS);
  expect(page(result)).toBe('C4 D4 E4');
  expect(result.warnings).toMatchObject([{ message: expect.stringContaining('does not fit') }]);
});
