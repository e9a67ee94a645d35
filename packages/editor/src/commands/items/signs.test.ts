import { scoreFromTemplate } from '@tutti/score';
import { expect, test } from 'vitest';
import { elements, gsharp, music, open, press, refusal, standard } from '../../editing.fixture';
import { describePlace } from '../../index';

const TUNE = 'C5/2 D5 | E5 F5 | G5/1';

function click(editor, sign, index = 1) {
  const { measures, staves, parts } = editor.state.score;
  const owner = { clef: 'staff', key: 'staff', meter: 'staff', part: 'part', bracket: 'part' }[sign];
  const whose = owner && { [owner]: (owner === 'staff' ? staves : parts)[0].id };
  const item = {
    kind: 'sign',
    sign,
    measure: measures[index].key,
    ...whose,
    ...(sign === 'bracket' && { last: parts.at(-1).id }),
  };
  expect(editor.run('Select Item', { item }).status).toBe('done');
  return editor;
}

function clickOnFirst(editor, more) {
  const { layers, measures } = editor.state.score;
  const [first] = elements(editor);
  const item = { layer: layers[0].id, measure: measures[0].key, element: first.id, ...more(first) };
  expect(editor.run('Select Item', { item }).status).toBe('done');
  return editor;
}

test.each([
  ['key', 'Set Key D', 'signature'],
  ['meter', 'Set Time Signature 3/4', 'meter'],
  ['barline', 'Set Barline double', 'barline'],
  ['barline', 'Toggle End Repeat', 'repeatEnd'],
  ['repeat-start', 'Toggle Start Repeat', 'repeatStart'],
  ['ending', 'Set Ending 1', 'endingStart'],
])('Delete takes away the %s of %s, and no note', (sign, command, field) => {
  const editor = standard(`C-Right {${command}} C-End`, TUNE);
  expect(editor.state.score.measures[1][field]).toBeDefined();
  press(click(editor, sign), 'Delete');
  expect(editor.state.score.measures[1][field]).toBeUndefined();
  expect(music(editor)).toBe('C5/2 D5/2 | E5/2 F5/2 | G5/1');
});

test.each([
  ['clef', 0, 'A staff starts with a clef.'],
  ['clef', 1, 'This clef only repeats'],
  ['key', 1, 'This key signature only repeats'],
  ['meter', 0, 'A score starts with'],
  ['barline', 1, 'A plain barline'],
])('the %s of the measure at %i stays, and says why', (sign, index, reason) => {
  expect(refusal(click(open(TUNE), sign, index), 'Delete')).toContain(reason);
});

test.each([
  ['clef', 0, 'Set Clef'],
  ['clef', 1, 'Insert Clef'],
  ['key', 1, 'Set Key'],
  ['meter', 0, 'Set Time Signature'],
  ['barline', 1, 'Set Barline'],
  ['ending', 1, 'Set Ending'],
  ['part', 0, 'Rename Part'],
])('Enter on the %s of the measure at %i runs %s', (sign, index, command) => {
  expect(press(click(open(TUNE), sign, index), 'RET').state.minibuffer.command).toContain(command);
});

test("in Gsharp's keymap a selected plain barline is erased", () => {
  expect(music(press(click(gsharp('c | d'), 'barline', 0), 'C-h'))).toBe('C5/4 D5/4');
});

test('a deleted name is kept unprinted until the part is renamed, and a bracket can be changed and deleted', () => {
  const editor = press(click(open(scoreFromTemplate('satb')), 'part', 0), 'Delete');
  expect(editor.state.score.parts[0]).toMatchObject({ name: 'Soprano', unlabelled: true });
  expect(press(editor, '{Rename Part Soprano Treble}').state.score.parts[0].unlabelled).toBeUndefined();
  expect(press(click(editor, 'bracket', 0), 'RET brace RET RET').state.score.groups).toMatchObject([
    { symbol: 'brace' },
  ]);
  expect(press(click(editor, 'bracket', 0), 'Delete').state.score.groups).toEqual([]);
});

test("a piano's own brace stays", () => {
  expect(refusal(click(open(scoreFromTemplate('piano')), 'bracket', 0), 'Delete')).toContain('A brace joins');
});

test('a tie is deleted without its notes', () => {
  const editor = clickOnFirst(standard('6 c t'), ({ notes }) => ({ kind: 'tie', note: notes[0].id }));
  expect(describePlace(editor.state.score, editor.state)).toContain('tie on C5');
  expect(music(press(editor, 'Delete'))).toBe('C5/2 C5/2');
});

test('a tuplet is changed and deleted by its number', () => {
  const editor = clickOnFirst(standard('C-3 c d e 5 f'), ({ tuplets }) => ({ kind: 'tuplet', tuplet: tuplets[0].id }));
  expect(elements(press(editor, 'RET ratio RET'))[2].tuplets).toMatchObject([{ label: 'ratio' }]);
  expect(music(press(editor, 'Delete'))).toBe('r/4 F5/4 r/2');
});
