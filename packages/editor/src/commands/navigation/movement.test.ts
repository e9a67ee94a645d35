import { scoreFromTemplate, withMusic } from '@tutti/score';
import { describe, expect, test } from 'vitest';
import { gsharp, music, open, press, refusal, standard, testEveryCommandRan } from '../../editing.fixture';
import { describePlace, selectedIds } from '../../index';
import { MOUSE_COMMANDS } from './mouse';
import { MOVEMENT_COMMANDS } from './movement';
import { SELECTING_COMMANDS } from './selecting';

const TUNE = 'C5/2 D5 | E5 F5 | G5 A5 | B5 C6';
const PIANO = scoreFromTemplate('piano');
const [right, left] = PIANO.layers.map(({ id }) => id);
const DUET = withMusic(withMusic(PIANO, right, 'C5+E5/2 D5 | E5/1'), left, 'C3/1 | G3/2 A3');

const place = ({ state }) => describePlace(state.score, state);
const gap = ({ state: { cursor, score } }) =>
  `${score.measures.findIndex(({ key }) => key === cursor.measure)} ${cursor.after ?? 'start'}`;
const selected = ({ state }) => [...selectedIds(state.score, state.selection)].map((id) => id.split('/')[1]).join(' ');

describe("Gsharp's cursor", () => {
  test.each([
    ['C-f C-f', '0 melody-1'],
    ['C-f C-f C-f', '1 start'],
    ['C-u C-f C-b C-b', '0 melody-1'],
    ['C-M-f C-M-f C-M-b', '1 start'],
    ['M->', '3 melody-7'],
    ['M-> M-<', '0 start'],
    ['M-g 3 RET', '2 start'],
    ['C-u 2 M-g', '1 start'],
    ['C-M-f {Set Break; line} C-e', '1 melody-3'],
    ['C-M-f {Set Break; line} M-> C-a', '2 start'],
    ['C-M-f {Set Break; page} C-x ]', '2 start'],
    ['C-M-f {Set Break; page} M-> C-x [', '0 start'],
    ['C-f C-SPC M-> C-x C-x', '0 melody-0'],
  ])('%s', (keys, expected) => expect(gap(gsharp(keys, TUNE))).toBe(expected));

  test('lines and pages are those of the host', () => {
    const keys = open(TUNE).state.score.measures.map(({ key }) => key);
    const span = (key) => (key < keys[3] ? { first: keys[0], last: keys[2] } : { first: keys[3], last: keys[3] });
    expect(gap(gsharp('C-e', TUNE, { host: { lineOf: span } }))).toBe('2 melody-5');
    expect(gap(gsharp('C-x ]', TUNE, { host: { pageOf: span } }))).toBe('3 start');
  });

  test('moving past an end is a message', () => {
    expect(refusal(gsharp('', TUNE), 'C-b')).toBe('This is the start of the score.');
    expect(refusal(gsharp('M->', TUNE), 'C-f')).toBe('This is the end of the score.');
    expect(refusal(gsharp('', TUNE), 'C-x ]')).toBe('This is the last page.');
  });
});

describe('the standard cursor selects the note after it', () => {
  test.each([
    ['Right', 'Melody, measure 1, beat 3: D5 half'],
    ['Right Right', 'Melody, measure 2, beat 1: E5 half'],
    ['C-Right Left', 'Melody, measure 1, beat 3: D5 half'],
    ['C-Right Right C-Left', 'Melody, measure 2, beat 1: E5 half'],
    ['C-End', 'Melody, measure 4, beat 3: C6 half'],
    ['4 c . d S', 'Melody, measure 1, beat 1 + 1/2: D5 dotted eighth, staccato'],
    ['S-Right S-Right', 'Melody, selected from measure 1, beat 1 to end of measure 1'],
  ])('%s', (keys, expected) => expect(place(standard(keys, TUNE))).toBe(expected));

  test('Alt and the arrows go through a chord and across layers', () => {
    expect(place(standard('M-Down', DUET))).toBe('Piano right hand, measure 1, beat 1: C5 in C5 E5 half');
    expect(place(standard('Right M-Down', DUET))).toBe('Piano left hand, measure 1, beat 1: C3 whole');
    expect(place(standard('C-Right M-Down Right M-Up', DUET))).toBe('Piano right hand, measure 2, beat 1: E5 whole');
  });
});

describe('selecting', () => {
  test.each([
    ['S-Right S-Right S-Right', 'melody-0 melody-1 melody-2'],
    ['Right S-Right', 'melody-1 melody-2'],
    ['Right S-Left', 'melody-0 melody-1'],
    ['S-Right S-Right S-Left', 'melody-0'],
    ['C-S-Right', 'melody-0 melody-1'],
    ['C-End C-S-Left', 'melody-6 melody-7'],
    ['C-u 3 C-Right S-End', 'melody-6 melody-7'],
    ['C-u 3 C-Right C-S-End', 'melody-6 melody-7'],
    ['Right S-Home', 'melody-0 melody-1'],
    ['Right C-S-Home', 'melody-0 melody-1'],
    ['S-Right ESC', ''],
  ])('%s', (keys, expected) => expect(selected(standard(keys, TUNE))).toBe(expected));

  test('across layers, by time', () => {
    expect(selected(standard('S-Right S-Down', DUET))).toBe(`${right}-0 ${left}-0`);
    expect(selected(standard('S-Right S-Down S-Up', DUET))).toBe(`${right}-0`);
    expect(selected(standard('C-a', DUET)).split(' ')).toHaveLength(6);
  });

  test('the marks of a note in turn', () => {
    const editor = standard('c S C-d p RET M-Right');
    expect(place(editor)).toBe('Melody, measure 1, beat 1: p');
    expect(place(press(editor, 'M-Right'))).toBe('Melody, measure 1, beat 1: staccato');
  });
});

describe('the mouse', () => {
  const half = { n: 1, d: 2 };
  const measure = (editor, index) => editor.state.score.measures[index].key;

  test('clicking into bar 17 of an empty layer and typing just works', () => {
    const editor = standard('{Append Measures; 19}', PIANO);
    editor.run('Place Cursor', { staff: PIANO.staves[1].id, measure: measure(editor, 16), onset: half });
    expect(music(press(editor, '7 c'), 1)).toBe(`${'| '.repeat(16)}C3/1 | | |`);
  });

  test('a click enters a note at its time, or joins the chord that is there', () => {
    const editor = open();
    const at = { measure: measure(editor, 0), onset: half };
    editor.run('Enter Note At', { ...at, pitch: 28 });
    editor.run('Enter Note At', { ...at, pitch: 30 });
    expect(music(editor)).toBe('r/2 C4+E4/4 r/4');
    editor.run('Enter Note At', { ...at, pitch: 32, replace: true });
    editor.run('Enter Note At', { ...at, onset: { n: 1, d: 8 }, pitch: 32 });
    expect(music(editor)).toBe('r/8 G4/4 r/8 G4/4 r/4');
    editor.run('Enter Rest At', at);
    expect(music(editor)).toBe('r/8 G4/4 r/8 r/4 r/4');
  });

  test('a drag passes the other notes of its chord, and is one undo step', () => {
    const editor = standard('c E');
    const item = { ...editor.state.current, note: '0' };
    for (const pitch of [35, 36, 37, 38]) editor.run('Drag Note', { item, pitch, drag: 1 });
    expect(music(editor)).toBe('E5+F5/4 r/4 r/2');
    expect(music(press(editor, 'C-z'))).toBe('C5+E5/4 r/4 r/2');
  });

  test('clicks select an element, a range and a bar', () => {
    const editor = open(TUNE);
    editor.run('Select Item', {
      item: { kind: 'element', layer: 'melody', measure: measure(editor, 1), element: 'melody-2' },
    });
    editor.run('Extend Selection', { measure: measure(editor, 0), element: 'melody-1' });
    expect(selected(editor)).toBe('melody-1 melody-2');
    editor.run('Select Bar', { measure: measure(editor, 2) });
    expect(selected(editor)).toBe('melody-4 melody-5');
  });

  test('what is not a place is refused', () => {
    const editor = open();
    expect(editor.run('Place Cursor', { measure: 'gone' }).message).toBe('That measure is gone.');
    expect(editor.run('Place Cursor', { measure: measure(editor, 0), onset: 0.5 }).status).toBe('refused');
    expect(editor.run('Select Item', { item: { kind: 'element' } }).status).toBe('refused');
    expect(editor.run('Place Cursor').message).toBe('Place Cursor is for the mouse and for programs.');
  });
});

testEveryCommandRan(MOVEMENT_COMMANDS, SELECTING_COMMANDS, MOUSE_COMMANDS);
