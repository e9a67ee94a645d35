import { expect, test } from 'vitest';
import { scoreFromTemplate } from '.';

test('a quartet has numbered violins, its clefs and one bracket', () => {
  const { layers, staves, parts, groups } = scoreFromTemplate('string-quartet');
  expect(layers.map(({ name }) => name)).toEqual(['Violin I', 'Violin II', 'Viola', 'Cello']);
  expect(staves.map(({ clef }) => clef.sign)).toEqual(['treble', 'treble', 'c', 'bass']);
  expect(groups).toEqual([{ first: parts[0].id, last: parts[3].id, symbol: 'bracket', joinsBarlines: true }]);
});

test('a piano is one part with a layer for each hand', () => {
  const { layers, parts } = scoreFromTemplate('piano');
  expect(parts).toHaveLength(1);
  expect(layers.map(({ name }) => name)).toEqual(['Piano right hand', 'Piano left hand']);
});
