import { contextsOf, fraction, ZERO } from '@tutti/score';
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
])('%s', (_, measures, order) => {
  const score = withMeasures(music(['Flute'], measures.map(() => 'C5/1').join('|')), measures);
  expect(playOrder(contextsOf(score)).join(' ')).toBe(order);
});
