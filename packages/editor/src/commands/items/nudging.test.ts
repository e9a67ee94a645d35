import { expect, test } from 'vitest';
import { elements, music, press, refusal, spanners, standard, testEveryCommandRan } from '../../editing.fixture';
import { NUDGING_COMMANDS } from './nudging';

const TUNE = 'C5/2 D5';

const THINGS = [
  ['a dynamic', 'C-Home C-d p RET M-Right', (editor) => elements(editor)[0].marks[0]],
  ['a slur', 'C-Home s', (editor) => spanners(editor)[0]],
  ['a tempo', 'C-Home M-T 90 RET M-Right', (editor) => editor.state.score.measures[0].marks[0]],
  ['a syllable', 'C-Home l la RET {Select Layer Verse 1} C-Home', (editor) => elements(editor, 1)[0]],
];

test.each(THINGS)('the arrows move %s and no note, and Reset puts it back', (_, keys, find) => {
  const editor = standard(`${keys} Down Down C-Up M-S-Right`, TUNE);
  expect([find(editor).shift, music(editor)]).toEqual([{ x: 0.5, y: -1 }, 'C5/2 D5/2']);
  expect(find(press(editor, 'C-r')).shift).toBeUndefined();
  expect(refusal(editor, 'C-r')).toBe('That has not been moved.');
  expect(find(press(editor, '{Nudge Up} M-S-Left {Nudge Down} M-S-Right')).shift).toBeUndefined();
});

test.each(THINGS)('Toggle Hidden hides %s and no note', (_, keys, find) => {
  const editor = standard(`${keys} v v`, TUNE);
  expect([find(editor).hidden, elements(editor).some(({ hidden }) => hidden)]).toEqual([true, false]);
  expect(find(press(editor, 'v v')).hidden).toBeFalsy();
});

test('the moves of one drag are one undo step', () => {
  const editor = standard('C-Home s', TUNE);
  for (const y of [1, 2]) editor.run('Nudge By', { x: 0.25, y, drag: 'one' });
  expect(spanners(editor)[0].shift).toEqual({ x: 0.5, y: 3 });
  expect(spanners(press(editor, 'C-z'))[0].shift).toBeUndefined();
});

testEveryCommandRan(NUDGING_COMMANDS);
