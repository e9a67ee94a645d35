import { contextsOf, fraction, ZERO } from '@tutti/score';
import { Random } from '@tutti/score/testing';
import { expect, test } from 'vitest';
import { music, withMeasures } from '../testing/sample-music';
import { playOrder } from './play-order';

const sign = (name, onset = ZERO) => ({ marks: [{ id: name, kind: 'navigation', name, onset }] });
const ending = (...numbers) => ({ endingStart: { numbers }, endingStop: 'closed' });
const [open, close] = [{ repeatStart: true }, { repeatEnd: 2 }];

test.each([
  ['a repeat from the start', [{}, close, {}], '0 1 0 1 2'],
  ['three times', [{}, { ...open, repeatEnd: 3 }, {}], '0 1 1 1 2'],
  ['a second repeat without a start of its own', [close, {}, close], '0 0 1 2 1 2'],
  ['first and second endings', [{}, open, { ...ending(1), ...close }, ending(2), {}], '0 1 2 1 3 4'],
  ['an ending for two passes', [open, { ...ending(1, 2), ...close }, ending(3)], '0 1 0 1 0 2'],
  ['a first ending alone', [{}, { ...ending(1), ...close }, {}, close], '0 1 0 2 3 2 3'],
  ['a long first ending', [{}, { endingStart: { numbers: [1] } }, close, ending(2)], '0 1 2 0 3'],
  [
    'a repeat that starts in a second ending',
    [{}, { ...ending(1), ...close }, { ...ending(2), ...open }, close],
    '0 1 0 2 3 2 3',
  ],
  ['D.C. al Fine, without the repeat', [close, sign('fine'), sign('da-capo')], '0 0 1 2 0 1'],
  ['D.C. through the last ending', [{}, { ...ending(1), ...close }, ending(2), sign('da-capo')], '0 1 0 2 3 0 2 3'],
  ['D.S. al Coda', [{}, sign('segno'), sign('to-coda'), sign('dal-segno'), sign('coda'), {}], '0 1 2 3 1 2 4 5'],
  ['a repeat inside the coda', [sign('to-coda'), sign('da-capo'), { ...sign('coda'), ...close }], '0 1 0 2 2'],
  ['a coda sign at both ends', [sign('coda', fraction(1)), sign('da-capo'), sign('coda')], '0 1 0 2'],
  ['D.C. in a second movement', [{}, { break: 'section', ...sign('fine') }, sign('da-capo')], '0 1 2 1'],
  [
    'endings that only a D.C. tells apart',
    [{}, ending(1), { ...ending(2), ...sign('fine') }, sign('da-capo')],
    '0 1 3 0 2',
  ],
  [
    'a third ending after a D.C.',
    [{}, { ...ending(1), ...close }, { ...ending(2), ...sign('da-capo') }, ending(3)],
    '0 1 0 2 0 3',
  ],
  [
    'an ending for the first and the last time',
    [{}, { ...ending(1, 3), ...close, ...sign('fine') }, ending(2), sign('da-capo')],
    '0 1 0 2 3 0 1',
  ],
  ['endings in the middle of a repeat', [{}, ending(1), ending(2), close, {}], '0 1 3 0 2 3 4'],
  ['more endings than the sign counts', [open, ending(1), ending(2), ending(3), close], '0 1 4 0 2 4 0 3 4'],
  ['a second ending that stands apart', [{}, { ...ending(1), ...close }, {}, ending(2)], '0 1 0 2 3'],
  ['a second ending without a first', [close, ending(2), {}], '0 0 1 2'],
  ['an ending that no sign leads to', [{}, ending(2), {}], '0 1 2'],
  [
    'two sets of endings',
    [{}, { ...ending(1), ...close }, ending(2), {}, { ...ending(1), ...close }, ending(2)],
    '0 1 0 2 3 4 3 5',
  ],
  ['nested repeats', [open, { ...open, ...close }, close, {}], '0 1 1 2 0 1 1 2 3'],
  ['endings in a nested repeat', [open, open, { ...ending(1), ...close }, ending(2), close], '0 1 2 1 3 4 0 1 2 1 3 4'],
  [
    'a repeat just before the endings',
    [open, { ...open, ...close }, { ...ending(1), ...close }, ending(2)],
    '0 1 1 2 0 1 1 3',
  ],
  [
    'a repeat that holds after a jump',
    [{ ...close, repeatsAfterJump: true }, close, sign('da-capo')],
    '0 0 1 1 2 0 0 1 2',
  ],
  ['D.C. con repetizione', [close, { marks: [{ ...sign('da-capo').marks[0], text: 'D.C. con rep.' }] }], '0 0 1 0 0 1'],
])('%s', (_, measures, order) => {
  const score = withMeasures(music(['Flute'], measures.map(() => 'C5/1').join('|')), measures);
  expect(playOrder(contextsOf(score)).join(' ')).toBe(order);
});

const orderOf = (measures) =>
  playOrder(contextsOf(withMeasures(music(['Flute'], measures.map(() => 'C5/1').join('|')), measures)));

test('deeply nested repeats come to an end', () => {
  const order = orderOf([...Array(10).fill(open), ...Array(10).fill({ repeatEnd: 30 })]);
  expect(order.length).toBeLessThan(5000);
  expect(order.at(-1)).toBe(19);
});

test('every measure is reached, however repeats, endings and jumps are strewn', () => {
  const signs = [{}, {}, open, close, close, ending(1), ending(2), ending(3), ending(1, 2), sign('da-capo')];
  for (let seed = 0; seed < 300; seed++) {
    const random = new Random(seed);
    const measures = Array.from({ length: 8 }, () => ({ ...random.pick(signs), ...random.pick(signs) }));
    expect(new Set(orderOf(measures)).size, `seed ${seed}`).toBe(8);
  }
});
