import { expect, test } from 'vitest';
import { gsharp, music, standard } from './editing.fixture';

test.each([
  'M-x Rename Staff "default staff" "my staff" RET',
  'M-x Rename SPC Staff RET RET "my staff" RET',
  'M-x Rename Staff RET RET m y SPC s t a f f RET',
  'M-x Rename Staff RET RET " my SPC staff " RET',
])('words in a prompt stand apart: %s', (keys) => {
  expect(gsharp(keys).state.score.staves[0].name).toBe('my staff');
});

test('Meta with digits is a numeric argument where the keymap leaves it free', () => {
  expect(music(gsharp('M-3 c M-- M-2 M-u'))).toBe('C5/4 C5/4 A4/4');
  expect(music(standard('c M-3'))).toBe('C5+E5/4 r/4 r/2');
});

test('zooming without a page is no failure', () => {
  expect(music(gsharp('c + - d'))).toBe('C5/4 D5/4');
});
