import { findInstrumentType, scoreForInstruments, withMusic } from '@tutti/score';
import { describe, expect, test } from 'vitest';
import { elements, music, open, press, refusal, spanners, standard, testEveryCommandRan } from '../../editing.fixture';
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

const selectTie = (editor) => {
  const { score } = editor.state;
  const [{ id, notes }] = elements(editor);
  const item = {
    kind: 'tie',
    layer: score.layers[0].id,
    measure: score.measures[0].key,
    element: id,
    note: notes[0].id,
  };
  editor.run('Select Item', { item });
  return editor;
};

describe('handles', () => {
  test('reshape a slur one by one, and Reset takes all back', () => {
    const editor = standard('C-Home s {Move Handle arch; 0; -2} {Move Handle end; 1; 0} Down', TUNE);
    expect(spanners(editor)).toMatchObject([{ shift: { y: 0.5 }, curve: { arch: { y: -2 }, end: { x: 1 } } }]);
    const [{ shift, curve }] = spanners(press(editor, 'C-r'));
    expect([shift, curve]).toEqual([undefined, undefined]);
  });

  test('are the two ends of a hairpin, and a dynamic has none', () => {
    const editor = standard('C-Home {Add Line crescendo} {Move Handle start; 1; 0}', TUNE);
    expect(spanners(editor)[0].curve).toEqual({ start: { x: 1, y: 0 } });
    expect(editor.run('Move Handle', { handle: 'arch', x: 0, y: 1 }).message).toBe('A hairpin has only its two ends.');
    expect(standard('C-Home C-d p RET M-Right', TUNE).whyNot('Move Handle')).toBe(
      'Select a slur, a tie or a hairpin first.',
    );
  });

  test('of a tie move together under the arrows, which leave its notes alone', () => {
    const editor = press(selectTie(open('C5~/2 C5')), 'Up');
    expect(elements(editor)[0].notes[0].tieCurve).toEqual({ start: { x: 0, y: -0.5 }, end: { x: 0, y: -0.5 } });
    expect(music(editor)).toBe('C5~/2 C5/2');
    expect(elements(press(editor, 'Down'))[0].notes[0].tieCurve).toBeUndefined();
  });
});

test('Reset on a range puts back all that is written at its notes, and Flip puts back what it turns over', () => {
  const keys = 'C-Home C-d p RET M-Right Down C-Home s {Move Handle arch; 0; -2}';
  const reset = standard(`${keys} C-a C-r`, TUNE);
  expect([elements(reset)[0].marks[0].shift, spanners(reset)[0].curve]).toEqual([undefined, undefined]);
  const flipped = standard(`${keys} {Flip}`, TUNE);
  expect([elements(flipped)[0].marks[0].shift, spanners(flipped)[0].curve]).toEqual([{ x: 0, y: 0.5 }, undefined]);
});

test('a mark is not moved out of sight of its note', () => {
  const editor = standard('C-Home s {Nudge By 0; 30}', TUNE);
  expect(refusal(editor, 'Down')).toBe('That is as far as it goes.');
});

describe('with one part shown', () => {
  const DUO = scoreForInstruments(['Flute', 'Oboe'].map(findInstrumentType));
  function openDuo(keys) {
    const view = { parts: undefined };
    const editor = standard(keys, withMusic(DUO, DUO.layers[0].id, TUNE), { host: { shownParts: () => view.parts } });
    view.parts = [DUO.parts[0].id];
    return editor;
  }
  const own = (editor) => editor.state.score.parts[0].adjustments?.map(({ shift }) => shift);

  test.each(THINGS.slice(0, 3))('%s is moved in that part alone, on from where the score has it', (_, keys, find) => {
    const editor = openDuo(keys);
    editor.run('Nudge By', { x: 1, y: 0 });
    expect([find(editor).shift, own(editor)]).toEqual([undefined, [{ x: 1, y: 0 }]]);
    expect(own(press(editor, 'C-r'))).toBeUndefined();

    const moved = press(openDuo(`${keys} Down`), 'Down');
    expect([find(moved).shift, own(moved)]).toEqual([{ x: 0, y: 0.5 }, [{ x: 0, y: 1 }]]);
    expect([find(press(moved, 'C-r')).shift, own(moved)]).toEqual([{ x: 0, y: 0.5 }, [undefined]]);
    expect(own(press(moved, '{Reset Part Layout}'))).toBeUndefined();
  });
});

testEveryCommandRan(NUDGING_COMMANDS);
