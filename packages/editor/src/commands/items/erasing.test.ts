import { scoreFromTemplate } from '@tutti/score';
import { describe, expect, test } from 'vitest';
import { elements, gsharp, lines, music, refusal, standard, testEveryCommandRan } from '../../editing.fixture';
import { ERASING_COMMANDS } from './erasing';

describe('the standard keymap leaves rests', () => {
  test.each([
    ['c d e Left Left S-Delete', 'C5/4 E5/4 r/2'],
    ['c d Delete', 'C5/4 r/4 r/2'],
    ['c d e Left Left Delete', 'C5/4 r/4 E5/4 r/4'],
    ['c d Backspace e', 'C5/4 E5/4 r/2'],
    ['c d Backspace Backspace', ''],
    ['c 0 Backspace e', 'C5/4 E5/4 r/2'],
    ['4 c 0 d Backspace e', 'C5/8 r/8 E5/8 r/8 r/2'],
    ['c d e f g Backspace', 'C5/4 D5/4 E5/4 F5/4'],
    ['c d e f g Backspace Backspace a', 'C5/4 D5/4 E5/4 A5/4'],
    ['8 c Backspace', 'C5/1'],
    ['c E G M-Down Delete', 'C5+G5/4 r/4 r/2'],
    ['c d e f Left Left S-Right Delete', 'C5/4 D5/4 r/2'],
    ['7 c d C-a Delete', '|'],
    ['C-3 c d Backspace e f', 'C5/8:3 E5/8:3 F5/8:3 r/4 r/2'],
    ['c C-3 Right Delete', 'C5/4 r/4 r/2'],
    ['c / Delete', 'C5/4 r/4 r/2'],
  ])('%s', (keys, expected) => expect(music(standard(keys))).toBe(expected));

  test('a deleted note takes its slur along and leaves its dynamic', () => {
    const editor = standard('c s d s C-d f RET S Delete');
    expect([lines(editor), elements(editor)[1].marks.map(({ kind }) => kind)]).toEqual([[], ['dynamic']]);
  });

  test('there is nothing before the start', () => {
    expect(refusal(standard(''), 'Backspace')).toBe('There is nothing before the cursor.');
  });
});

describe('to Gsharp a barline is an element', () => {
  test.each([
    ['c d | e', 'C5/4 D5/4 | E5/4'],
    ['c | | d', 'C5/4 | | D5/4'],
    ['c d e C-h Backspace', 'C5/4'],
    ['c d e M-< C-d Delete', 'E5/4'],
    ['c | C-h', 'C5/4'],
    ['c d | e | f M-< C-f |', 'C5/4 | D5/4 | E5/4 | F5/4'],
    ['c | d | e M-< C-f C-d g', 'C5/4 G5/4 D5/4 | E5/4'],
    ['c | d C-u 3 C-h', ''],
    ['c d {Insert Segment After} e {Backward Segment} C-f |', 'C5/4 | D5/4 | E5/4'],
  ])('%s', (keys, expected) => expect(music(gsharp(keys))).toBe(expected));

  test('it shifts one layer, and stops at the end of the segment', () => {
    const editor = gsharp('c | d {Next Staff} M-< e | f | g M-< C-f C-d', scoreFromTemplate('piano'));
    expect([music(editor), music(editor, 1)]).toEqual(['C5/4 | D5/4', 'E5/4 F5/4 | G5/4']);
    expect(refusal(gsharp('c {Insert Segment After}'), 'C-h')).toBe('This is the start of the segment.');
    expect(refusal(gsharp('{Head Slice}'), '|')).toBe('The head slice holds no barlines.');
  });

  test('slurs and lyrics follow the notes that it moves', () => {
    const editor = gsharp('c d {Slur} e {Slur} {Type Lyrics} la RET M-< C-f |');
    const [, second] = editor.state.score.measures;
    expect(second.spanners).toMatchObject([{ from: { measure: second.key, onset: { n: 0 } } }]);
    expect(music(editor, 1)).toBe('| la');
  });
});

test('clearing a bar leaves its clef, which a range of its own takes away', () => {
  const start = 'C5/1 | D5/2 clef=bass A2 | C3/1';
  expect(music(standard('C-Right C-S-Right Delete', start))).toBe('C5/1 | r/2 clef=bass r/2 | C3/1');
  expect(music(standard('C-Right Right ESC S-Right Delete', start))).toBe('C5/1 | D5/2 A2/2 | C3/1');
});

test("a staff's own key stays at the barline of the meter when measures go in before them", () => {
  const editor = standard('C-Right T 3/4 RET Insert', 'C5/1 | clef=bass key=2 D3/2.');
  expect(music(editor)).toBe('C5/1 | clef=bass key=2 | D3/2.');
});

test.each([
  ['Right 6', 'rain on roof'],
  ['Right Right Delete', 'rain on roof'],
  ['Right Right 0', 'rain on roof'],
  ['Right Right Right ESC Backspace', 'rain on roof'],
  ['Right Right S-Delete', 'rain on roof'],
  ['Right Right {Delete Element}', 'rain on roof'],
  ['Right ESC 6 g', 'rain on roof'],
  ['Right Right g', 'rain on my roof'],
])('a syllable goes with its note: %s', (keys, sung) => {
  const editor = standard(`C-Home l rain SPC on SPC my SPC roof RET C-Home ${keys}`, 'C5/4 D5 E5 F5');
  expect(music(editor, 1)).toBe(sung);
});

testEveryCommandRan(ERASING_COMMANDS);
