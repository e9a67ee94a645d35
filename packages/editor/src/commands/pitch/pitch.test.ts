import { beamGroupsOf, contextsOf, keyOfFifths, SOLO_SCORE } from '@tutti/score';
import { describe, expect, test } from 'vitest';
import { elements, gsharp, music, press, refusal, standard, testEveryCommandRan } from '../../editing.fixture';
import { GSHARP_VALUE_COMMANDS } from '../rhythm/gsharp-values';
import { PITCH_COMMANDS } from './pitch';

describe("Gsharp's values", () => {
  test('c ] d [ gives C5 and D5 under one beam', () => {
    const editor = gsharp('c ] d [');
    const [context] = contextsOf(editor.state.score);
    expect(music(editor)).toBe('C5/8 D5/8');
    expect(beamGroupsOf(context.bars[0], context).map((group) => group.map(({ roles }) => roles))).toEqual([
      [['begin'], ['end']],
    ]);
  });

  test.each([
    ['c . . x .', { dots: 1 }],
    ['c . . . . .', { dots: 3 }],
    ['c C-u 9 ] x ] x [', { rbeams: 4, lbeams: 0 }],
    ['c [ [ x [', { lbeams: 1 }],
    ['c C-u 3 . C-u - 2 .', { dots: 1 }],
    ['c M-h', { notehead: 'whole' }],
    ['c ] M-h M-h', { notehead: 'half', rbeams: 1 }],
    ['c M-h M-h M-h', { notehead: 'filled' }],
    ['c M-s', { stem: 'up' }],
    ['c M-s M-s', { stem: 'down' }],
    ['c M-s M-s M-s', { stem: 'auto' }],
    ['c M-r M-r M-r M-l', { xoffset: 2 }],
    ['i . i . i x . i ] i ] i x ] i [ i [ i x [ i s c', { dots: 1, rbeams: 1, lbeams: 1, stem: 'up' }],
    ['i h i h ,', { kind: 'rest', notehead: 'half', position: 4 }],
    [', M-u M-u M-d', { position: 6 }],
  ])('%s', (keys, expected) => expect(elements(gsharp(keys))).toMatchObject([expected]));

  test('a command at the end of its range says so', () => {
    expect(gsharp('c . . . .').state.message).toEqual({ text: 'Dots stop at 3.', isError: false });
  });
});

describe("Gsharp's pitches", () => {
  test.each([
    ['L c H H d', 'C4/4 D6/4'],
    ['c # #', 'C##5/4'],
    ['c # # # @', 'C#5/4'],
    ['c @ @ @', 'Cbb5/4'],
    ['c C-# d C-@ e q # q #', 'C(0.5)5/4 D(-0.5)5/4 E#5/4'],
    ['c M-u d M-d M-d', 'D5/4 B4/4'],
    ['c # M-u', 'D#5/4'],
    ['c M-U d M-D', 'C6/4 D4/4'],
    ['c E G n #', 'C5+E#5+G5/4'],
    ['c E G n n p @', 'C5+Eb5+G5/4'],
    ['c D M-d', 'C5/4'],
    ['c # D M-d', 'C5/4'],
    ['g E M-d', 'D4+G4/4'],
  ])('%s', (keys, expected) => expect(music(gsharp(keys))).toBe(expected));

  test('a note takes the accidental of the key', () => {
    expect(music(gsharp('f M-u', { ...SOLO_SCORE, key: keyOfFifths(1) }))).toBe('G4/4');
    expect(music(gsharp('f', { ...SOLO_SCORE, key: keyOfFifths(1) }))).toBe('F#4/4');
  });

  test('the current note stops at the ends of its cluster', () => {
    expect(refusal(gsharp('c E'), 'p')).toBe('The cluster has no higher note.');
  });

  test('after a barline there is no current note', () => {
    expect(refusal(gsharp('c |'), '#')).toBe('There is no note at the cursor.');
  });
});

describe('standard pitches', () => {
  test.each([
    ['7 c Up', 'C#5/1'],
    ['7 d Down', 'Db5/1'],
    ['7 e Up', 'F5/1'],
    ['7 c M-S-Up C-Down', 'D4/1'],
    ['8 c Up', 'C#5~/1 | C#5/1'],
    ['6 c d Left -', 'C5/2 Db5/2'],
    ['6 c d C-a + C-Up', 'C#6/2 D#6/2'],
    ['7 + + c', 'C5/1'],
    ['7 + c j', 'Db5/1'],
    ['7 + c j j', 'C#5/1'],
    ['7 + a {Respell By Key}', 'Bb4/1'],
    ['7 {Accidental double-sharp} f', 'F##4/1'],
  ])('%s', (keys, expected) => expect(music(standard(keys))).toBe(expected));

  test('pitches have an end', () => {
    expect(refusal(press(standard('c'), 'C-u 5 C-Down'), 'C-Down')).toBe('That is beyond the range of pitches.');
  });
});

testEveryCommandRan(GSHARP_VALUE_COMMANDS, PITCH_COMMANDS);
