import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BUILT_IN_COMMANDS } from '../commands/all';
import { music, open } from '../editing.fixture';
import { GSHARP_KEYS } from '../keymaps/gsharp';
import { STANDARD_KEYS } from '../keymaps/standard';
import { commandTable } from '../table/table';
import { reachesEveryPage } from './browser-keys';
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
  ['a Hebrew layout', { key: 'ב', code: 'KeyC', keyCode: 67 }, 'other', 'c'],
  ["Hebrew's slash on Q", { key: '/', code: 'KeyQ', keyCode: 81 }, 'other', 'q'],
  ["Hebrew's letter on the full stop", { key: 'ץ', code: 'Period', keyCode: 190 }, 'other', '.'],
  ['an Arabic layout', { key: 'ش', code: 'KeyA' }, 'mac', 'a'],
  ['two Arabic letters on one key', { key: 'لا', code: 'KeyB', keyCode: 66 }, 'other', 'b'],
  ['an Arabic vowel sign', { key: '\u0650', code: 'KeyA', shiftKey: true }, 'other', 'A'],
  ["Arabic's bracket on Shift+D", { key: ']', code: 'KeyD', keyCode: 68, shiftKey: true }, 'other', 'D'],
  ['a Persian digit', { key: '۵', code: 'Digit5' }, 'other', '5'],
  ['a Thai layout', { key: 'แ', code: 'KeyC' }, 'other', 'c'],
  ['a Korean layout', { key: 'ㅊ', code: 'KeyC' }, 'mac', 'c'],
  ["Dvorak's full stop on E", { key: '.', code: 'KeyE', keyCode: 190 }, 'other', '.'],
  ['a German letter', { key: 'ü', code: 'BracketLeft', keyCode: 186 }, 'other', 'ü'],
  ["the Enter that confirms an input method's word", { key: 'Enter', keyCode: 229 }, 'mac', undefined],
  ["Option's dead key in Chrome", { key: 'Dead', code: 'KeyU', keyCode: 229, altKey: true }, 'mac', 'M-u'],
  ['a dead key', { key: 'Dead', code: 'Backquote' }, 'other', undefined],
  ['an input method', { key: 'a', isComposing: true }, 'other', undefined],
  ['a lone modifier', { key: 'Shift', shiftKey: true }, 'other', undefined],
])('%s', (_, event, platform, name) => expect(keyNameOf(event, platform)).toBe(name));

function typed(keys) {
  const editor = open();
  for (const [key, code] of keys) editor.pressEvent({ key, code });
  return music(editor).split(' ')[0];
}
const B = ['b', 'KeyB'];

test.each([
  ['French 7', [['è', 'Digit7'], B], 'B4/1'],
  ['French 6', [['-', 'Digit6'], B], 'B4/2'],
  ['French flat', [[')', 'Minus'], B], 'Bb4/4'],
  ['German flat', [['-', 'Slash'], B], 'Bb4/4'],
  ['Czech sharp', [['+', 'Digit1'], B], 'B#4/4'],
  ['Czech natural', [['=', 'Minus'], B], 'B4/4'],
])('the top row chooses durations without Shift, and accidentals stay in reach: %s', (_, keys, notes) =>
  expect(typed(keys)).toBe(notes),
);

test("a French sign keeps its meaning in Gsharp's keymap, which has none for the digit", () => {
  const editor = open(undefined, { keymap: 'gsharp' });
  editor.press('C-x');
  expect(editor.pressEvent({ key: '(', code: 'Digit5' }).status).toBe('done');
});

test('a Mac is told to use Control where Cmd is taken', () =>
  expect(['C-m', 'C-3', 'C-z'].map((key) => showKeys(key, 'mac'))).toEqual(['⌃M', '⌃3', '⌘Z']));

test.each(['standard', 'gsharp'])('the %s keymap shows no key that a browser keeps', (keymap) => {
  const editor = open(undefined, { keymap });
  expect(editor.keysOf('Execute Command')).toEqual(['M-x']);
  const lines = Object.values({ standard: STANDARD_KEYS, gsharp: GSHARP_KEYS }[keymap]);
  expect(lines.flatMap((line) => editor.keysOf(line)).filter((keys) => /C-[ntwqNTWP]( |$)/.test(keys))).toEqual([]);
});

test('the docs name no key that a browser keeps, but where they say so', () => {
  const folder = new URL('../../../../docs/', import.meta.url);
  const pages = ['../README.md', ...readdirSync(folder).filter((name) => name.endsWith('.md'))];
  const text = pages.map((name) => readFileSync(new URL(name, folder), 'utf8').replace(/## Keyboards\n[^]*?\n## /, ''));
  const emacsName = (key) =>
    key
      .replace(/Shift\+(\w)$/, 'S-$1')
      .replace(/\b[A-Z]$/, (letter) => letter.toLowerCase())
      .replace(/(Ctrl|Cmd)\+/, 'C-');
  const keys = [...text.join().matchAll(/`((?:C-|Ctrl\+|Cmd\+)[^`]+)`/g)].map(([, key]) =>
    canonicalKeys(key.startsWith('C-') ? key : emacsName(key)),
  );
  expect(keys).toContain('C-z');
  expect(keys.filter((key) => key && !reachesEveryPage(key))).toEqual([]);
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
    const isReserved = (keys) => !reachesEveryPage(keys) || /^C-[1-9]$/.test(keys);
    expect(bindings.filter(([keys, line]) => canonicalKeys(keys) !== keys || !table.parse(line))).toEqual([]);
    expect(
      bindings.filter(([, line]) => bindings.every(([keys, other]) => other !== line || isReserved(keys))),
    ).toEqual([]);
  },
);
