import { contextsOf, countingIds, sameValue, scoreFromTemplate } from '@tutti/score';
import { Random } from '@tutti/score/testing';
import { describe, expect, test } from 'vitest';
import { copyOf, merge, replicasOf } from '../../document/src/replicas.fixture';
import { describePlace, Editor, selectedIds } from './index';
import { keymapOf } from './keymaps/keymap';

const START = scoreFromTemplate('piano');
const ANSWERS = ['1', '2', '3', 'x', 'la', 'quarter', '3/4', 'G', 'Am7'];
const CHANGES_KEYS = /Keymap|Bind Key|Unbind Key/;

/** Ids decide how concurrent edits merge, so they are fixed too. */
function editorOn(document, keymap, writer = 0) {
  const fix = (_, doc) => (doc.clientID = writer + 1);
  for (const [name, doc] of document.documents) fix(name, doc);
  document.onOpen(fix);
  return new Editor({ document, keymap, newId: countingIds(`w${writer}-`) });
}

function click(editor, random) {
  const { score } = editor.state;
  const place = {
    measure: random.pick(score.measures).key,
    staff: random.pick(score.staves).id,
    onset: { n: random.int(0, 12), d: random.pick([8, 12]) },
  };
  editor.run(random.pick(['Place Cursor', 'Extend Selection', 'Enter Note At', 'Select Bar']), {
    ...place,
    pitch: random.int(20, 40),
  });
}

/** Clicks with Ctrl on a note, a rest or one of its marks. */
function pickItem(editor, random) {
  const { key: measure, bars } = random.pick(editor.state.score.measures);
  if (bars.length === 0) return;
  const { layer, elements } = random.pick(bars);
  const { id: element, marks = [], notes = [] } = random.pick(elements);
  const item = random.pick([
    { kind: 'element' },
    ...notes.map(({ id }) => ({ kind: 'element', note: id })),
    ...marks.map(({ id }) => ({ kind: 'mark', mark: id })),
  ]);
  editor.run('Toggle Item Selected', { item: { ...item, layer, measure, element } });
}

function answer(editor, random) {
  const { choices, type } = editor.state.minibuffer;
  const fitting = choices.filter(({ text }) => type !== 'command' || !CHANGES_KEYS.test(text));
  if (random.chance(0.1)) editor.press(random.pick(['ESC', 'TAB', 'Down', 'Backspace', 'e']));
  else editor.answer(fitting.length > 0 ? random.pick(fitting).text : random.pick(ANSWERS));
}

/** Mostly notes, so that the other keys have something to work on. */
function act(editor, random) {
  const { minibuffer, typing, preferences, pendingKeys } = editor.state;
  if (minibuffer) answer(editor, random);
  else if (typing) editor.press(random.pick(['a', 'b', 'SPC', '-', '_', 'TAB', 'Backspace', 'Left', 'RET', 'C-z']));
  else if (pendingKeys.startsWith('C-u')) editor.press(random.pick(['c', 'Left', 'S-Left', 'Backspace', 'Up', 'r']));
  else if (random.chance(0.3)) editor.press(random.pick([...'abcdefg']));
  else if (random.chance(0.2)) editor.press('M-x');
  else if (random.chance(0.08)) click(editor, random);
  else if (random.chance(0.09)) pickItem(editor, random);
  else for (const key of random.pick([...keymapOf(preferences).bindings.keys()]).split(' ')) editor.press(key);
  const { state } = editor;
  describePlace(state.score, state);
  selectedIds(state.score, state.selection);
}

const SEEDS = [1, 3];

describe.each(['standard', 'gsharp'])('random keys in the %s keymap', (keymap) => {
  test.each(SEEDS)('two editors converge (seed %i)', (seed) => {
    const random = new Random(seed);
    const documents = replicasOf(START, 2);
    const editors = documents.map((document, writer) => editorOn(document, keymap, writer));
    for (let step = 0; step < 2000; step++) {
      act(random.pick(editors), random);
      if (random.chance(0.03)) merge(...documents);
    }
    merge(...documents);
    const [one, other] = editors.map(({ state }) => state.score);
    expect(sameValue(one, START)).toBe(false);
    expect([sameValue(one, other), sameValue(one, copyOf(documents[0]).score)]).toEqual([true, true]);
  });

  test.each(SEEDS)('undoing everything restores the start (seed %i)', (seed) => {
    const random = new Random(1000 + seed);
    const [document] = replicasOf(START, 1);
    const editor = editorOn(document, keymap);
    for (let step = 0; step < 1500; step++) act(editor, random);
    editor.press('ESC');
    editor.run('Cancel');
    expect(sameValue(document.score, START)).toBe(false);
    while (editor.state.canUndo) expect(editor.run('Undo').status).toBe('done');
    expect(document.score).toEqual(START);
  });
});

test.each(SEEDS)('the standard keys never leave a bar too short or too long (seed %i)', (seed) => {
  const keys = [
    ...'cdefgCE0034567.tqwr/sjI',
    ...['S-Delete', 'C-A', 'm 1', 'm 2', 'm s', 'm e', 'm r'],
    ...'C-3 C-5 Left Left Right Home S-Left S-Right S-Down Delete Backspace C-c C-x C-v M-Down M-Up Up C-z ESC'.split(
      ' ',
    ),
  ];
  const random = new Random(2000 + seed);
  const editor = new Editor({
    document: replicasOf({ ...START, meter: { beats: 3 + (seed % 4), unit: seed % 2 ? 4 : 8 } }, 1)[0],
  });
  for (let step = 0; step < 1500; step++) {
    const key = random.pick(keys);
    for (const each of key.split(' ')) editor.press(each);
    const wrong = contextsOf(editor.state.score).flatMap(({ bars, length }) =>
      bars.filter(({ end }) => !sameValue(end, length)),
    );
    expect(wrong, `after ${key}, step ${step}`).toEqual([]);
  }
});
