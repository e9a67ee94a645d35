import { ScoreDocument } from '@tutti/document';
import { scoreFromTemplate, SOLO_SCORE, withMusic } from '@tutti/score';
import { describe, expect, test, vi } from 'vitest';
import { merge, replicasOf } from '../../document/src/replicas.fixture';
import { gsharp, music, open, press, refusal, standard } from './editing.fixture';
import { Editor, readPreferences, resolveCursor, runKeys } from './index';

const QUARTET = scoreFromTemplate('string-quartet');
const viola = QUARTET.layers[2].id;

describe('rights', () => {
  function guarded() {
    const owners = new Map([[viola, 'Viola belongs to Ben.']]);
    const refused = vi.fn();
    return { owners, refused, editor: open(QUARTET, { rights: (name) => owners.get(name), host: { refused } }) };
  }

  test('an edit across layers is refused whole, and names the owner', () => {
    const { refused, editor } = guarded();
    expect(refusal(press(editor, '7 c Left M-Down e Left S-Up C-c ESC M-Down Home'), 'C-v')).toBe(
      'Viola belongs to Ben.',
    );
    expect(refused.mock.lastCall[0].scopes).toEqual([viola]);
  });

  test('a retry asks anew, and so does undo', () => {
    const { owners, refused, editor } = guarded();
    refusal(editor, 'M-Down M-Down 7 c');
    owners.clear();
    expect([refused.mock.lastCall[0].retry().status, music(editor, 2)]).toEqual(['done', 'C4/1']);
    owners.set(viola, 'Viola belongs to Cleo.');
    expect(refusal(editor, 'C-z')).toBe('Viola belongs to Cleo.');
  });

  test("someone else's lyrics do not keep me from deleting my notes", () => {
    const { score } = standard('7 c l la RET').state;
    const editor = open(score, { rights: (name) => (name === score.layers[1].id ? 'No.' : undefined) });
    expect([music(press(editor, 'S-Right Delete')), music(editor, 1)]).toEqual(['', 'la']);
  });
});

describe('the cursor, while another edits', () => {
  function after(theirKeys) {
    const documents = replicasOf(withMusic(SOLO_SCORE, 'melody', 'C5/4 D5 | E5 F5 | G5'), 2);
    const [mine, theirs] = documents.map((document) => new Editor({ document, keymap: 'gsharp' }));
    const { cursor } = press(mine, 'C-M-f C-f').state;
    press(theirs, theirKeys);
    merge(...documents);
    expect(mine.state.cursor).toEqual(resolveCursor(theirs.state.score, JSON.parse(JSON.stringify(cursor))).cursor);
    return music(press(mine, ','));
  }

  test.each([
    ['C-M-f a', 'C5/4 D5/4 | A4/4 E5/4 r/4 F5/4 | G5/4'],
    ['C-f |', 'C5/4 | D5/4 | E5/4 r/4 F5/4 | G5/4'],
    ['C-M-f C-d a', 'C5/4 D5/4 | A4/4 r/4 F5/4 | G5/4'],
    ['C-M-f {Delete Measures}', 'C5/4 D5/4 | r/4 G5/4'],
  ])('%s', (keys, expected) => expect(after(keys)).toBe(expected));

  test('writes nothing once its layer is gone', () =>
    expect(() => after('{Add Voice} {Delete Layer; Melody}')).toThrow('Melody has been removed.'));
});

describe('the minibuffer', () => {
  test('searches loosely, and completes', () => {
    const first = (keys) => standard(`C-P ${keys}`).state.minibuffer.choices[0];
    expect(['ins SPC sta SPC ab', 'isa', 'metronome'].map((keys) => first(keys).text)).toEqual([
      'Insert Staff Above',
      'Insert Staff Above',
      'Set Tempo',
    ]);
    expect(first('slur')).toMatchObject({ text: 'Slur', keys: ['s'] });
    expect(standard('M-x insert SPC seg TAB').state.minibuffer.text).toBe('Insert Segment ');
  });

  test('asks with a default, and writes a name with spaces in quotes', () => {
    const editor = gsharp('{Rename Staff}');
    expect(editor.state.minibuffer).toMatchObject({ prompt: 'Staff', type: 'staff', default: 'default staff' });
    expect(press(editor, 'd TAB').state.minibuffer.text).toBe('"default staff"');
    expect(press(editor, 'RET').state.minibuffer.command).toBe('Rename Staff "default staff"');
  });

  test('a wrong answer leaves the question open', () => {
    const editor = open();
    expect(refusal(editor, 'T 4/5 RET')).toBe('Time signature: "4/5" is not understood. Try 4/4, 3/4, 2/4.');
    expect(press(editor, 'Backspace 8 RET').state.score.meter).toEqual({ beats: 4, unit: 8 });
  });

  test('a click answers a question for a layer, and no other', () => {
    const editor = open(QUARTET);
    expect(editor.answerWithClick({ layer: viola }).handled).toBe(false);
    editor.run('Select Layer');
    editor.answerWithClick({ staff: QUARTET.staves[2].id });
    expect([editor.state.minibuffer, editor.state.cursor.layer]).toEqual([undefined, viola]);
  });
});

describe('for a page', () => {
  test('listeners hear once of each key, and the state changes only then', () => {
    const [editor, listener] = [open(), vi.fn()];
    const before = editor.state;
    editor.subscribe(listener);
    expect([editor.applies('Undo'), editor.applies('Insert Note c'), editor.whyNot('Set Item Text')]).toEqual([
      false,
      true,
      'Select a mark or a line first.',
    ]);
    expect(editor.state).toBe(before);
    editor.press('c');
    expect([listener.mock.calls.length, editor.state.canUndo]).toEqual([1, true]);
  });

  test('keys are found by their arguments', () => {
    expect([open().keysOf('Set Duration', { value: 'half' }), open().keysOf('Tuplet 3')]).toEqual([
      ['6'],
      ['C-3', 'u 3'],
    ]);
  });

  test('its own commands join the table', () => {
    const [editor, run] = [open(), vi.fn()];
    const remove = editor.register({ name: 'Share', description: 'Invites someone.', run });
    press(editor, '{Share}');
    remove();
    expect([run.mock.calls.length, editor.run('Share').status]).toEqual([1, 'refused']);
  });

  test('damaged preferences lose only what is damaged', () => {
    const stored = {
      keymap: 'vi',
      bindings: { standard: { 'S-<left>': 'Undo', nonsense: 'Redo', z: 7 } },
      macros: { Bad: [1] },
    };
    expect(readPreferences(stored)).toEqual({
      keymap: 'standard',
      bindings: { standard: { 'S-Left': 'Undo' }, gsharp: {} },
      macros: {},
    });
  });
});

test.each([
  ['c o', 'unbound', 'o is not bound.'],
  ['c Bogus', 'unbound', '"Bogus" is not a key.'],
  ['c u', 'refused', 'The keys end too soon (u).'],
  ['K', 'refused', 'The keys end too soon (Set Key asks: Key).'],
])('the script %s fails', (keys, status, message) => {
  expect(runKeys(new Editor({ document: ScoreDocument.fromScore(SOLO_SCORE) }), keys)).toMatchObject({
    status,
    message,
  });
});
