import { describe, expect, test, vi } from 'vitest';
import { gsharp, music, open, press, refusal, standard, testEveryCommandRan } from '../../editing.fixture';
import { CONTROL_COMMANDS } from './control';
import { HELP_COMMANDS } from './help';
import { HOST_REQUEST_COMMANDS } from './host-requests';
import { MACRO_COMMANDS } from './macros';

const said = (editor) => editor.state.message?.text;

describe('undo and numeric arguments', () => {
  test.each([
    ['c d C-z', 'C5/4'],
    ['c d C-/ C-x u C-Z', 'C5/4'],
    ['c e C-b d M-> C-z f', 'C5/4 F5/4 E5/4'],
    ['C-u c', 'C5/4 C5/4 C5/4 C5/4'],
    ['C-u 1 2 c C-z', ''],
    ['C-u C-u c C-u 1 5 C-h', 'C5/4'],
    ['C-u 0 c C-u 2 C-g d', 'D5/4'],
    ['C-u 2 {Insert Note c}', 'C5/4 C5/4'],
    ['c d e C-u 2 C-z', 'C5/4'],
    ['x C-g c', 'C5/4'],
  ])('%s', (keys, expected) => expect(music(gsharp(keys))).toBe(expected));

  test('limits are messages', () => {
    expect(refusal(open(), 'C-z')).toBe('There is nothing to undo.');
    expect(refusal(open(), 'C-u 9 9 9 9 c')).toBe('A command repeats at most 1000 times.');
    expect(refusal(open(), 'C-u - c')).toBe('Insert Note cannot run backwards.');
  });

  test('Cancel and Note Input let go of the selection', () => {
    expect(music(standard('7 c Left n 6 + d'))).toBe('D#5/2 r/2');
    expect(music(standard('7 + ESC c'))).toBe('C5/1');
  });
});

describe('macros', () => {
  test('a call is one undo step, however often it repeats', () => {
    const editor = gsharp('C-x ( c ] d [ C-x ) C-u 2 C-x e');
    expect(music(editor)).toBe('C5/8 D5/8 C5/8 D5/8 C5/8 D5/8');
    expect(music(press(editor, 'C-z'))).toBe('C5/8 D5/8');
  });

  test('they hold answers and typed words', () => {
    const editor = standard('F3 c {Toggle Ornament; turn} l la RET F4 F4');
    expect([music(editor), music(editor, 1)]).toEqual(['C5/4 C5/4 r/2', 'la la']);
  });

  test('one refused step refuses the whole', () => {
    expect(refusal(gsharp('c d M-< C-x ( C-f # C-x )'), 'C-u 2 C-x e')).toBe('This is the end of the score.');
    expect(refusal(gsharp(''), 'C-x e')).toBe('No macro has been recorded.');
  });

  test('a named one is a command, and persists with its key', () => {
    const onPreferences = vi.fn();
    gsharp('C-x ( c E G C-x ) {Name Last Macro; Triad} {Bind Key; C-x t; Triad}', undefined, { onPreferences });
    const preferences = JSON.parse(JSON.stringify(onPreferences.mock.lastCall[0]));
    const editor = press(open(undefined, { preferences }), 'C-x t');
    expect(music(editor)).toBe('C5+E5+G5/4');
    expect(refusal(press(editor, 'F3 c F4'), '{Name Last Macro; undo}')).toBe('There is already a command "undo".');
    expect(press(editor, '{Delete Macro; Triad}').table.find('Triad')).toBeUndefined();
  });

  test('one that calls itself is stopped', () => {
    expect(refusal(open(undefined, { preferences: { macros: { Loop: [{ command: 'Loop' }] } } }), '{Loop}')).toBe(
      'The macro calls itself.',
    );
  });
});

describe('help reads the live tables', () => {
  test.each([
    ['? k x ]', 'x ] runs Fewer Rbeams: Takes away a beam to the right on the current element.'],
    ['? k z', 'z is not bound.'],
    ['? w Erase SPC Element RET', 'Erase Element is on C-h, Backspace.'],
    ['{Bind Key; z; Insert Rest} {Unbind Key; ,} {Where Is; Insert Rest}', 'Insert Rest is on z.'],
    ['{Bind Key; x; Insert Rest} {Where Is; Fewer Dots}', 'Fewer Dots is not on any key.'],
    ['{Unbind Key; ,} {Reset Keys} {Where Is; Insert Rest}', 'Insert Rest is on ,.'],
    ['{Set Keymap; standard} {Where Is; Insert Rest}', 'Insert Rest is on 0.'],
  ])('%s', (keys, expected) => expect(said(gsharp(keys))).toBe(expected));

  test('descriptions and bindings are shown until the next command', () => {
    expect(gsharp('? f Rename SPC Staff RET').state.help.entries[0].text).toBe(
      'Gives a staff another name. Arguments: Staff; New name.',
    );
    const editor = gsharp('? b');
    expect(editor.state.help.entries.find(({ command }) => command === 'Sharper').keys).toEqual(['#']);
    expect(press(editor, 'c').state.help).toBeUndefined();
  });
});

describe('the host', () => {
  const heard = (keys, isPlaying = false) => {
    const calls = [];
    const note = (request) => calls.push(request ?? 'stop');
    gsharp(keys, 'C5/1 | D5 | E5', {
      host: { play: note, stop: note, zoom: note, file: note, isPlaying: () => isPlaying },
    });
    return calls;
  };

  test.each([
    ['+ - {Reset Zoom}', ['in', 'out', 'reset']],
    ['C-M-f {Play Or Stop} {Play Buffer} {Stop}', [{ measure: 'a1' }, { measure: 'a0' }, 'stop']],
    [
      'C-M-f {Toggle Segment Start} {Play Segment} {Play Layer}',
      [{ measure: 'a1', last: 'a2' }, { layers: ['melody'] }],
    ],
    ['C-SPC C-M-f {Play Or Stop}', [{ measure: 'a0', last: 'a0', layers: ['melody'] }]],
    ['C-x C-f C-x C-s C-x s mid RET', [{ action: 'open' }, { action: 'save' }, { action: 'export', format: 'mid' }]],
    ['{New Score} {Print} C-x k', [{ action: 'new' }, { action: 'print' }, { action: 'close' }]],
  ])('%s', (keys, expected) => expect(heard(keys)).toMatchObject(expected));

  test('stops what is playing', () => expect(heard('{Play Or Stop} ESC', true)).toEqual(['stop', 'stop']));
  test('may be absent', () => expect(refusal(open(), 'SPC')).toBe('There is no sound here.'));
});

test('a played selection ends where the selection does', () => {
  const play = vi.fn();
  standard('S-Right SPC', 'C5/2 D5 | E5/1', { host: { play } });
  expect(play.mock.calls).toMatchObject([[{ onset: { n: 0 }, end: { n: 1, d: 2 } }]]);
});

testEveryCommandRan(CONTROL_COMMANDS, MACRO_COMMANDS, HELP_COMMANDS, HOST_REQUEST_COMMANDS);
