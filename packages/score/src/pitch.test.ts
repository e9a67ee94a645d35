import { expect, test } from 'vitest';
import {
  CLEFS,
  fifthsOf,
  keyOfFifths,
  midiKeyOf,
  nearestPitch,
  pitchName,
  positionOf,
  transposePitch,
  writtenKey,
} from '.';

test('pitch 28 is middle C', () => {
  expect(midiKeyOf({ pitch: 28, alter: 0 })).toBe(60);
  expect(pitchName({ pitch: 34, alter: -1 })).toBe('B♭4');
});

test.each([
  ['treble', -2],
  ['treble8', 5],
  ['bass', 10],
  ['c', 4],
  ['tenor', 6],
])('middle C in the %s clef is at %i', (clef, position) => {
  expect(positionOf(28, CLEFS[clef])).toBe(position);
});

test('the nearest octave is within a fourth', () => {
  expect([0, 2, 3].map((step) => pitchName({ pitch: nearestPitch(step, 34), alter: 0 }))).toEqual(['C5', 'E5', 'F4']);
});

test('transposing keeps the spelling', () => {
  expect(pitchName(transposePitch({ pitch: 28, alter: 0 }, { steps: -1, semitones: -2 }))).toBe('B♭3');
});

test('standard keys are known by their fifths, and others are not', () => {
  expect(keyOfFifths(2).alters).toEqual([1, 0, 0, 1, 0, 0, 0]);
  expect(keyOfFifths(-8).alters).toEqual([-1, -1, -1, -1, -1, -1, -2]);
  for (let fifths = -11; fifths <= 11; fifths++) expect(fifthsOf(keyOfFifths(fifths))).toBe(fifths);
  expect(fifthsOf({ alters: [0, 0, 0, 1, 0, 0, -1] })).toBeUndefined();
});

test('a clarinet in B flat has two more sharps, but never more than seven', () => {
  const clarinet = { clef: CLEFS.treble, transposition: { steps: -1, semitones: -2 } };
  expect([-3, 0, 6].map((fifths) => fifthsOf(writtenKey(keyOfFifths(fifths), clarinet)))).toEqual([-1, 2, -4]);
});
