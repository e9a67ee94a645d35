import { ScoreDocument } from '@tutti/document';
import { fifthsOf, scoreFromTemplate } from '@tutti/score';
import { expect, test } from 'vitest';
import { Editor } from '../editor';

function asking(command, score = scoreFromTemplate('string-quartet')) {
  const editor = new Editor({ document: ScoreDocument.fromScore(score), layer: score.layers[1].id });
  editor.run(command);
  return { editor, form: editor.takeForm() };
}

test('a form takes the question from the minibuffer, tries answers without a trace, and submits one undo step', () => {
  const { editor, form } = asking('Set Key');
  expect(editor.state.minibuffer).toBeUndefined();
  expect(form.fields).toMatchObject([{ name: 'key', subject: 'key', initial: 'C major' }]);
  expect(fifthsOf(form.tryOut({ key: 'Eb major' }).score.key)).toBe(-3);
  expect(form.tryOut({ key: 'Z' }).problem).toMatch(/not understood/);
  expect(editor.state.canUndo).toBe(false);
  expect(form.submit({ key: 'D major' }).status).toBe('done');
  expect(fifthsOf(editor.state.score.key)).toBe(2);
  editor.run('Undo');
  expect(editor.state.canUndo).toBe(false);
});

test('it leaves out what was given, and tells staves of one name apart', () => {
  const quartet = scoreFromTemplate('string-quartet');
  const score = { ...quartet, staves: quartet.staves.map((staff) => ({ ...staff, name: 'Strings' })) };
  const { editor, form } = asking('Set Staff Size', score);
  expect(form.fields[0].initial).toBe(score.staves[1].id);
  form.submit({ staff: form.fields[0].choices[2].id, size: 'small' });
  expect(editor.state.score.staves.map(({ size }) => size)).toEqual([undefined, undefined, 'small', undefined]);
  expect(asking('Set Staff Size Viola').form.fields.map(({ name }) => name)).toEqual(['size']);
});

test('an optional field that is left empty is not given', () => {
  const { form } = asking('Insert Clef');
  expect(form.submit({ clef: 'bass', line: '' }).status).toBe('done');
});
