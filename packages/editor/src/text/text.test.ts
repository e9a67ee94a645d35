import { chordSymbolText, parseChordSymbol } from '@tutti/score';
import { expect, test } from 'vitest';
import { KEY_NAMES, keyName, parseInterval, parseKey, parseMeter } from './signatures';
import { parseTempo } from './tempo';

test.each([
  ['F#m7b5/A', { root: { step: 3, alter: 1 }, quality: 'half-diminished', text: 'm7♭5', bass: { step: 5, alter: 0 } }],
  ['Bb', { root: { step: 6, alter: -1 }, quality: 'major' }],
  [
    'C7(b9,#5)',
    {
      quality: 'dominant',
      degrees: [
        { action: 'add', degree: 9, alter: -1 },
        { action: 'alter', degree: 5, alter: 1 },
      ],
    },
  ],
  [
    'G7sus4',
    {
      quality: 'dominant',
      degrees: [
        { action: 'subtract', degree: 3 },
        { action: 'add', degree: 4 },
      ],
    },
  ],
  ['C6/9', { quality: 'major-sixth', bass: undefined, degrees: [{ degree: 9 }] }],
  ['E7alt', { quality: 'dominant', text: '7alt' }],
  ['N.C.', { quality: 'none' }],
])('the chord symbol %s', (typed, expected) => {
  expect(parseChordSymbol(typed)).toMatchObject(expected);
  expect(chordSymbolText(parseChordSymbol(typed))).toBe(typed);
});

test('keys', () => {
  expect(KEY_NAMES.map((name) => keyName(parseKey(name)))).toEqual(KEY_NAMES);
  expect(['bb', 'Dm', '-3', '2 sharps', 'E dorian', 'F# Bb'].map((each) => keyName(parseKey(each)))).toEqual([
    'Bb major',
    'D minor',
    'Eb major',
    'D major',
    'E dorian',
    'F# Bb',
  ]);
  expect(['G#', 'H', '8'].map(parseKey)).toEqual([undefined, undefined, undefined]);
});

test('meters, intervals and tempos', () => {
  expect(['3+2/8', '0/4'].map(parseMeter)).toEqual([
    { beats: 5, unit: 8, terms: [{ beats: [3, 2], unit: 8 }] },
    undefined,
  ]);
  expect(['down minor third', 'A4', 'M5'].map(parseInterval)).toEqual([
    { steps: -2, semitones: -3 },
    { steps: 3, semitones: 6 },
    undefined,
  ]);
  expect(parseTempo('Lento half = c. 40-44')).toMatchObject({
    text: 'Lento',
    perMinute: 'c. 40-44',
    quartersPerMinute: 80,
  });
});
