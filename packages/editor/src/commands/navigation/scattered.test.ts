import { describe, expect, test } from 'vitest';
import { describePlace } from '../../describe';
import { elements, lines, music, open, press, refusal, standard, testEveryCommandRan } from '../../editing.fixture';
import { SCATTERED_COMMANDS } from './scattered';

/** Clicks with Ctrl on elements of the first measure: an index, or an index and the id of a note. */
function pick(editor, ...places) {
  for (const [index, note] of places.map((place) => [place].flat())) {
    const { key: measure } = editor.state.score.measures[0];
    editor.run('Toggle Item Selected', {
      item: { kind: 'element', layer: 'melody', measure, element: `melody-${index}`, note },
    });
  }
  return editor;
}

const marks = (editor) => elements(editor).flatMap((each) => each.marks.map(({ kind }) => kind));

describe('scattered notes', () => {
  const TUNE = 'C5/4 D5 E5+G5 F5';
  test.each([
    ['C-Up', 'C6/4 D5/4 G5+E6/4 F5/4'],
    ['C-Up C-Up', 'C7/4 D5/4 G5+E7/4 F5/4'],
    ['Delete', 'r/4 D5/4 G5/4 F5/4'],
    ['4 C-Down', 'C4/8 r/8 D5/4 E4+G5/8 r/8 F5/4'],
    ['Right C-Up', 'C5/4 D5/4 E5+G5/4 F6/4'],
    ['ESC Right C-Up', 'C5/4 D5/4 E5+G5/4 F6/4'],
  ])('%s', (keys, expected) => expect(music(press(pick(open(TUNE), 0, [2, '0']), keys))).toBe(expected));

  test('a second click takes one out, also of a range', () => {
    expect(music(press(pick(open(TUNE), 0, 1, 0), 'Delete'))).toBe('C5/4 r/4 E5+G5/4 F5/4');
    expect(music(press(pick(standard('C-a', TUNE), 1, [2, '1']), 'Delete'))).toBe('r/4 D5/4 G5/4 r/4');
  });

  test('they are counted, come back with undo, and are not copied', () => {
    const editor = press(pick(open(TUNE), 0, 3), 'Delete C-z');
    expect(describePlace(editor.state.score, editor.state)).toBe('2 items selected');
    expect(refusal(editor, 'C-x')).toMatch(/^Scattered items cannot be copied/);
  });
});

test('Select All Like This takes the marks of one kind, or the notes of one pitch', () => {
  expect(marks(standard('C-a S C-Home C-d p RET Right C-d f RET M-Right C-A Delete', 'C5/2 D5'))).toEqual([
    'articulation',
    'articulation',
  ]);
  expect(music(standard('C-Home C-A +', 'F5/4 G5 D5+F5 F4 | F5/1'))).toBe('F#5/4 G5/4 D5+F#5/4 F4/4 | F#5/1');
  expect(lines(standard('C-Home < C-Home s C-Right s C-A Delete', 'C5/2 D5 | E5 F5'))).toEqual(['crescendo 0-0']);
});

describe('the filter', () => {
  const song = (keys) =>
    standard(`C-Home l la RET C-Home {Add Chord Symbol Am} C-d p RET s C-Home C-S-Right ${keys}`, 'C5/2 D5 | E5/1');

  test('lets chord symbols and lyrics outlast their notes', () => {
    const editor = song('{Toggle Filter chord-symbols} {Toggle Filter lyrics}');
    expect(describePlace(editor.state.score, editor.state)).toMatch(/without chord symbols and lyrics$/);
    press(editor, 'Delete');
    expect([music(editor), marks(editor), music(editor, 1)]).toEqual(['r/2 r/2 | E5/1', ['chord'], 'la |']);
  });

  test('lets notes outlast what is written at them', () => {
    const editor = song('{Toggle Filter notes} {Toggle Filter dynamics} Delete');
    expect([music(editor), marks(editor), lines(editor), music(editor, 1)]).toEqual([
      'C5/2 D5/2 | E5/1',
      ['dynamic'],
      [],
      '|',
    ]);
    expect(refusal(editor, 'Up')).toBe('The filter leaves notes out of the selection.');
    expect(music(press(editor, '{Clear Filter} C-Up'))).toBe('C6/2 D6/2 | E5/1');
  });

  test('keeps things out of a copy, and in place under a paste', () => {
    const editor = song('{Toggle Filter chord-symbols} C-c C-Home C-Right C-v');
    expect(marks(editor)).toEqual(['chord', 'dynamic', 'dynamic']);
    expect(marks(press(editor, 'C-Home C-v'))).toEqual(['chord', 'dynamic', 'dynamic']);
  });
});

testEveryCommandRan(SCATTERED_COMMANDS);
