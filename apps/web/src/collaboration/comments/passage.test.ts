import { ScoreDocument } from '@tutti/document';
import { Editor, pressKeys, selectedIds } from '@tutti/editor';
import { insertMeasures, scoreFromTemplate, withMusic } from '@tutti/score';
import { expect, test } from 'vitest';
import { describePassage, findPassage, readPassage, selectedPassage } from './passage';

function commentedTune(keys) {
  const document = ScoreDocument.fromScore(
    withMusic(scoreFromTemplate('solo'), 'melody', 'C5/4 D5 E5 F5 | G5 A5 B5 C6 | D6/1'),
  );
  const editor = new Editor({ document });
  pressKeys(editor, keys);
  const passage = readPassage(JSON.parse(JSON.stringify(selectedPassage(editor.state))));
  const notesIn = (score) => {
    const { from, to } = findPassage(score, passage);
    return [...selectedIds(score, { kind: 'range', anchor: from, head: to })];
  };
  return { score: document.score, passage, notesIn };
}

test('a passage stays with its notes when a note and a measure go in before it', () => {
  const { score, passage, notesIn } = commentedTune('C-Right S-Right');
  expect([passage.label, notesIn(score).length]).toEqual(['Melody, measure 2', 2]);
  const [bar] = score.measures[1].bars;
  const longer = { ...bar, elements: [{ ...bar.elements[0], id: 'new' }, ...bar.elements] };
  const later = insertMeasures(
    { ...score, measures: score.measures.with(1, { ...score.measures[1], bars: [longer] }) },
    0,
    1,
  );
  expect(notesIn(later)).toEqual(notesIn(score));
  expect(describePassage(later, findPassage(later, passage))).toBe('Melody, measure 3');
});

test('without a selection it is the bar, and it is gone with its measure', () => {
  const { score, passage, notesIn } = commentedTune('C-Right ESC');
  expect(notesIn(score)).toHaveLength(4);
  expect(findPassage({ ...score, measures: score.measures.toSpliced(1, 1) }, passage)).toBeUndefined();
  expect(findPassage({ ...score, layers: [] }, passage)).toBeUndefined();
});

test('a selected note is a passage of its own', () => {
  const { score, notesIn } = commentedTune('C-Right Right');
  expect(notesIn(score)).toEqual([`melody/${score.measures[1].bars[0].elements[1].id}`]);
});

test.each([null, 'text', { from: {}, to: {}, label: '' }, { from: [], label: 5 }])('%j is no passage', (data) => {
  expect(readPassage(data)).toBeUndefined();
});
