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

test('a hymn has two voices on each of two bracketed staves', () => {
  const { layers, staves, groups } = scoreFromTemplate('hymn');
  const staffOf = ({ staves: [home] }) => staves.find(({ id }) => id === home).clef.sign;
  expect(layers.map((layer) => `${layer.name} ${staffOf(layer)} ${layer.voice}`)).toEqual([
    'Soprano treble 1',
    'Alto treble 2',
    'Tenor bass 1',
    'Bass bass 2',
  ]);
  expect(groups).toMatchObject([{ symbol: 'bracket', joinsBarlines: false }]);
});

test('an orchestra and a band bracket their families', () => {
  const bracketsOf = ({ parts, groups }) =>
    groups.map(({ first, last }) => [first, last].map((end) => parts.find(({ id }) => id === end).name).join(' to '));
  expect(bracketsOf(scoreFromTemplate('orchestra'))).toEqual([
    'Flute I to Bassoon II',
    'Horn in F I to Tuba',
    'Violin I to Double Bass',
  ]);
  expect(bracketsOf(scoreFromTemplate('concert-band'))).toEqual([
    'Flute I to Baritone Saxophone',
    'Trumpet in B♭ I to Tuba',
  ]);
});
