import { ScoreDocument } from '@tutti/document';
import { describePlace, Editor, pressKeys } from '@tutti/editor';
import { findInstrumentType, scoreForInstruments } from '@tutti/score';
import { expect, test } from 'vitest';
import { Store } from '../store';
import { homeLayer, keepCursorInView } from './cursor-in-view';

const TRIO = scoreForInstruments(['Flute', 'Oboe', 'Bassoon'].map(findInstrumentType));
const [flute, oboe, bassoon] = TRIO.parts.map(({ id }) => id);

function open(parts, mine = []) {
  const document = ScoreDocument.fromScore(TRIO);
  const viewer = { document, view: new Store({ parts }), myLayers: () => mine.map((index) => TRIO.layers[index].id) };
  const editor = new Editor({ document, layer: homeLayer(viewer) });
  keepCursorInView({ ...viewer, editor });
  return { editor, view: viewer.view, place: () => describePlace(editor.state.score, editor.state) };
}

test('the cursor starts in my first layer that I see, or else in the first that I see', () => {
  expect(open(undefined, [1, 2]).place()).toMatch(/^Oboe/);
  expect(open([flute, bassoon], [1, 2]).place()).toMatch(/^Bassoon/);
  expect(open([oboe, bassoon]).place()).toMatch(/^Oboe/);
  expect(open(['a part that is gone']).place()).toMatch(/^Flute/);
});

test('the cursor leaves a part that is put away, and stays in its measure', () => {
  const { editor, view, place } = open(undefined, [2]);
  pressKeys(editor, 'M-Up C-b Right');
  view.update({ parts: [flute, bassoon] });
  expect(place()).toBe('Bassoon, measure 2, beat 1');
  expect(view.state.parts).toEqual([flute, bassoon]);
});

test('a selection that starts in a part that is put away is let go of', () => {
  const { editor, view } = open();
  pressKeys(editor, 'C-a');
  view.update({ parts: [bassoon] });
  expect(editor.state.selection).toBeUndefined();
});

test('a part comes into view when Undo or a choice takes the cursor there', () => {
  const { editor, view } = open();
  pressKeys(editor, 'c');
  view.update({ parts: [bassoon] });
  pressKeys(editor, 'C-z');
  expect(view.state.parts).toEqual([bassoon, flute]);
  editor.run('Select Layer', { layer: 'Oboe' });
  expect(view.state.parts).toBeUndefined();
});
