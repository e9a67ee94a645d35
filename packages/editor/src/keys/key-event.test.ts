import { expect, test } from 'vitest';
import { BUILT_IN_COMMANDS } from '../commands/all';
import { music, open } from '../editing.fixture';
import { GSHARP_KEYS } from '../keymaps/gsharp';
import { STANDARD_KEYS } from '../keymaps/standard';
import { commandTable } from '../table/table';
import { keyNameOf, showKeys } from './key-event';
import { canonicalKeys } from './key-name';

test.each([
  ['Caps Lock', { key: 'C' }, 'other', 'c'],
  ['Ctrl+Shift', { key: 'P', ctrlKey: true, shiftKey: true }, 'other', 'C-P'],
  ['Shift and an arrow', { key: 'ArrowLeft', shiftKey: true }, 'other', 'S-Left'],
  ['Cmd+Shift', { key: 'z', metaKey: true, shiftKey: true }, 'mac', 'C-Z'],
  ['Option', { key: '≈', code: 'KeyX', altKey: true }, 'mac', 'M-x'],
  ["Option's dead key", { key: 'Dead', code: 'KeyU', altKey: true }, 'mac', 'M-u'],
  ['Option+Shift', { key: '¯', code: 'Comma', altKey: true, shiftKey: true }, 'mac', 'M-<'],
  ['Option on a French Mac', { key: '‹', code: 'KeyZ', keyCode: 87, altKey: true }, 'mac', 'M-w'],
  ['a bracket on a German Mac', { key: '[', code: 'Digit5', altKey: true }, 'mac', '['],
  ['AltGr on Windows', { key: ']', code: 'Digit9', ctrlKey: true, altKey: true, altGraph: true }, 'other', ']'],
  ['AltGr on Linux', { key: '@', code: 'KeyQ', altGraph: true }, 'other', '@'],
  ['Ctrl+Alt', { key: 'f', ctrlKey: true, altKey: true }, 'other', 'C-M-f'],
  ['a Russian layout', { key: 'с', code: 'KeyC' }, 'other', 'c'],
  ['a dead key', { key: 'Dead', code: 'Backquote' }, 'other', undefined],
  ['an input method', { key: 'a', isComposing: true }, 'other', undefined],
  ['a lone modifier', { key: 'Shift', shiftKey: true }, 'other', undefined],
])('%s', (_, event, platform, name) => expect(keyNameOf(event, platform)).toBe(name));

test('the top row of a French keyboard chooses durations without Shift', () => {
  const editor = open();
  editor.pressEvent({ key: 'è', code: 'Digit7' });
  editor.pressEvent({ key: 'c', code: 'KeyC' });
  expect(music(editor)).toBe('C5/1');
});

test('keys are shown as on the platform', () => {
  expect([showKeys('C-P'), showKeys('C-P', 'mac'), showKeys('M-S-Up'), showKeys('C--')]).toEqual([
    'Ctrl+Shift+P',
    '⇧⌘P',
    'Alt+Shift+↑',
    'Ctrl+-',
  ]);
});

test.each([STANDARD_KEYS, GSHARP_KEYS])(
  'every binding names a command, and what a browser keeps has a second key',
  (keymap) => {
    const table = commandTable(BUILT_IN_COMMANDS);
    const bindings = Object.entries(keymap);
    const isReserved = (keys) => /(^| )C-[ntwqNTWP\d]( |$)/.test(keys) && keys !== 'C-0';
    expect(bindings.filter(([keys, line]) => canonicalKeys(keys) !== keys || !table.parse(line))).toEqual([]);
    expect(
      bindings.filter(([, line]) => bindings.every(([keys, other]) => other !== line || isReserved(keys))),
    ).toEqual([]);
  },
);
