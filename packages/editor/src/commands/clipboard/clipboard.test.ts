import { fifthsOf, findInstrumentType, fraction, scoreForInstruments, scoreFromTemplate } from '@tutti/score';
import { describe, expect, test } from 'vitest';
import {
  elements,
  gsharp,
  lines,
  music,
  open,
  press,
  refusal,
  standard,
  testEveryCommandRan,
} from '../../editing.fixture';
import { TRANSPOSE_COMMANDS } from '../pitch/transpose';
import { CLIPBOARD_COMMANDS } from './clipboard';

describe('copy and paste keep the meter', () => {
  test.each([
    ['6 c d C-a C-c C-End C-v', 'C5/2 D5/2 | C5/2 D5/2'],
    ['6 c 5 d Home C-c Right Right C-v', 'C5/2 D5/4 C5~/4 | C5/4 r/4 r/2'],
    ['c d e f S-Left S-Left C-x Home C-v', 'E5/4 F5/4 r/2'],
    ['C-3 c r r', 'C5/8:3 C5/8:3 C5/8:3 r/4 r/2'],
    ['c E r r', 'C5+E5/4 C5+E5/4 C5+E5/4 r/4'],
    ['c d S-Left S-Left r r', 'C5/4 D5/4 C5/4 D5/4 | C5/4 D5/4 r/2'],
    ['C-3 c d e C-u 3 S-Left r', 'C5/8:3 D5/8:3 E5/8:3 C5/8:3 D5/8:3 E5/8:3 r/2'],
  ])('%s', (keys, expected) => expect(music(standard(keys))).toBe(expected));

  test('slurs and lyrics come along, replace those that were there, and it is one undo step', () => {
    const editor = standard('6 c s d s e s f s Home l a SPC b SPC x SPC y RET Home S-Right C-c C-Right C-v');
    expect([music(editor), music(editor, 1), lines(editor)]).toEqual([
      'C5/2 D5/2 | C5/2 D5/2',
      'a b | a b',
      ['slur 0-1', 'slur 2-3'],
    ]);
    expect(music(press(editor, 'C-z'), 1)).toBe('a b | x y');
  });

  test('several layers go to the layers from the cursor down', () => {
    const editor = standard('7 c Left M-Down e Left S-Up C-c ESC M-Down M-Down Home C-v', scoreFromTemplate('satb'));
    expect([0, 1, 2, 3].map((layer) => music(editor, layer))).toEqual(['C5/1', 'E5/1', 'C5/1', 'E5/1']);
    expect(refusal(editor, 'M-Down C-v')).toBe('The music needs 2 staves or voices from here down.');
  });

  test('between scores, as text, at sounding pitch', () => {
    let clipboard;
    standard('6 c s e s C-a C-c', undefined, { host: { writeClipboard: (text) => (clipboard = text) } });
    const clarinet = scoreForInstruments([findInstrumentType('Clarinet in B♭')]);
    const editor = standard('C-v', clarinet, { host: { readClipboard: () => clipboard } });
    expect([music(editor), lines(editor)]).toEqual(['D5/2 F#5/2', ['slur 0-1']]);
    expect(editor.run('Paste', { text: 'Dear Ben' }).message).toBe('The clipboard holds no music.');
    expect(editor.run('Paste', { text: clipboard.slice(0, -20) }).message).toBe(
      'The music on the clipboard is damaged.',
    );
    expect(editor.run('Paste', { text: 'tutti-music:!' }).message).toBe('The music on the clipboard is damaged.');
  });

  test('a tuplet does not cross a barline', () => {
    const editor = standard('6 C-3 c d e C-u 3 S-Left C-c Right 5 f');
    expect(refusal(editor, 'C-v')).toBe('A tuplet would cross a barline.');
    expect(music(standard('C-3 c d e S-Left S-Left r'))).toBe('C5/8:3 D5/8:3 E5/8:3 D5/8:3 E5/8:3 r/8:3 r/2');
    expect(refusal(open(), 'C-v')).toBe('Nothing has been copied.');
  });
});

describe('the kill ring', () => {
  test.each([
    ['c d e C-SPC C-b C-b C-w M-< C-y', 'D5/4 E5/4 C5/4'],
    ['C-SPC c | d M-w C-y', 'C5/4 | D5/4 C5/4 | D5/4'],
    ['c d | e f M-< C-f C-SPC C-u 3 C-f C-x w', 'C5/4 F5/4'],
    ['c | d | e M-< C-k C-k C-k M-> C-y', '| E5/4 C5/4 | D5/4'],
    ['c d M-< C-SPC C-f C-w C-SPC C-f C-w C-y M-y', 'C5/4'],
    ['c d M-< C-SPC C-f C-w C-SPC C-f C-w C-y M-y M-y', 'D5/4'],
    ['C-SPC c d M-w C-y C-w', 'C5/4 D5/4'],
  ])('%s', (keys, expected) => expect(music(gsharp(keys))).toBe(expected));

  test('mistakes are messages', () => {
    expect(refusal(gsharp('c'), 'C-w')).toBe('The mark is not set.');
    expect(refusal(gsharp('c C-SPC'), 'C-w')).toBe('The region is empty.');
    expect(refusal(gsharp('C-SPC c M-w C-y c'), 'M-y')).toBe('The previous command was not a yank.');
  });
});

describe('transposing', () => {
  const keys = ({ state: { score } }) =>
    [score.key, ...score.measures.map(({ signature }) => signature)].map((key) => key && fifthsOf(key));

  test('the whole score moves with its key and chord symbols', () => {
    const editor = standard('6 c e k Am/C RET {Transpose; up major second}');
    expect([music(editor), keys(editor)]).toEqual(['D5/2 F#5/2', [2, undefined]]);
    expect(elements(editor)[1].marks).toMatchObject([{ root: { step: 6, alter: 0 }, bass: { step: 1 } }]);
  });

  test('a part of a bar moves alone, and whole measures get their own key', () => {
    const notes = standard('6 c e S-Left {Transpose; -m3}');
    expect([music(notes), keys(notes)]).toEqual(['C5/2 C#5/2', [0, undefined]]);
    const bars = standard('7 c c c Left Left S-Right S-Left {Transpose To Key; Bb}');
    expect([music(bars), keys(bars)]).toEqual(['C5/1 | Bb4/1 | C5/1', [0, undefined, -2, 0]]);
  });

  test('a key of too many sharps is spelled with flats', () => {
    const editor = standard('7 c {Transpose; up augmented fifth}');
    expect([music(editor), keys(editor)]).toEqual(['Ab5/1', [-4, undefined]]);
    expect(music(standard('7 c {Transpose To Key G up}'))).toBe('G5/1');
  });
});

test('a kill that ends at the cursor goes before the last one', () => {
  expect(music(gsharp('c C-SPC d e C-b C-g C-k C-w C-y'))).toBe('C5/4 D5/4 E5/4');
});

test('a recording replaces its own time, also past the end, and is refused once its measure is gone', () => {
  const { score: excerpt } = standard('7 g').state;
  const editor = standard('c d e f');
  const [{ key }] = editor.state.score.measures;
  const whole = { ...excerpt, measures: [{ ...excerpt.measures[0], length: fraction(1) }] };
  const recording = { layer: editor.state.cursor.layer, from: key, measure: 0, onset: fraction(1, 2), excerpt: whole };
  editor.run('Enter Recording', { recording });
  expect(music(editor)).toBe('C5/4 D5/4 G4~/2 | G4/2 r/2');
  expect(editor.run('Enter Recording', { recording: { ...recording, from: 'gone' } }).message).toContain('is gone');
});

testEveryCommandRan(CLIPBOARD_COMMANDS, TRANSPOSE_COMMANDS);

test('a repeated note keeps its staccato and leaves its dynamic, which a repeated passage takes along', () => {
  const kindsAfter = (keys) =>
    elements(standard(keys))[1]
      .marks.map(({ kind }) => kind)
      .sort();
  expect(kindsAfter('c S C-d p RET r')).toEqual(['articulation']);
  expect(kindsAfter('c S C-d p RET S-Left r')).toEqual(['articulation', 'dynamic']);
});
