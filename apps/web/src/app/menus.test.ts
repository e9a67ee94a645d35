import { ScoreDocument } from '@tutti/document';
import { Editor } from '@tutti/editor';
import { scoreFromTemplate, withMusic } from '@tutti/score';
import { expect, test } from 'vitest';
import { firstAnswerOf, pickerKindOf } from '../editor/forms/picker-kind';
import * as INSPECTORS from '../editor/palettes/inspectors';
import { MEASURE_PALETTES } from '../editor/palettes/measure-palettes';
import { NOTE_PALETTES } from '../editor/palettes/note-palettes';
import { CONTEXT_MENUS } from '../editor/pane/context-menus';
import { SEPARATOR } from '../open-score/menu-entry';
import { MENUS } from './menus';

const itemsIn = (entries) =>
  entries.flatMap((entry) => {
    if (entry === SEPARATOR) return [];
    if (typeof entry === 'string') return { label: entry, command: entry };
    return 'label' in entry ? itemsIn(entry.entries) : { label: entry[0], command: entry[1] };
  });

const ITEMS = [
  ...itemsIn([...MENUS, ...Object.values(CONTEXT_MENUS).flat()]),
  ...[...NOTE_PALETTES, ...MEASURE_PALETTES, ...Object.values(INSPECTORS).flat()].flatMap(({ cells }) => cells),
];

const quartet = scoreFromTemplate('string-quartet');
const [first, second] = quartet.layers.map(({ id }) => id);
const SCORE = withMusic(withMusic(quartet, first, 'C5/4 D5/8 E5 F5/2 | G5/1 | C5/1'), second, 'r/1 | r/1 | E4/1');

/** Between them these let every command ask. */
const SITUATIONS = [
  ['Forward Element'],
  ['Forward Element', 'Add Text solo', 'Select Next Mark'],
  ['Forward Element', 'Toggle Ornament turn', 'Select Next Mark'],
  ['Forward Element', 'Add Line dashes', 'Select Next Mark'],
  ['Select Layer "Violin II"'],
  ['Start Macro', 'Forward Element', 'End Macro', 'Name Last Macro Onwards'],
];

function editorAfter(lines) {
  const editor = new Editor({ document: ScoreDocument.fromScore(SCORE) });
  for (const line of lines) expect(editor.run(line).status, line).toBe('done');
  return editor;
}

const { table } = editorAfter([]);
const asks = ({ command: line }) => {
  const { command, args } = table.parse(line) ?? { command: { args: {} } };
  return Object.entries(command.args).some(([name, { optional }]) => !optional && args[name] === undefined);
};
const ASKING = ITEMS.filter(asks).filter(({ command }) => command !== 'Execute Command');

test('whatever a menu, a palette or the inspector asks for has a picker, whose first answer can be read', () => {
  const editors = SITUATIONS.map(editorAfter);
  expect(ASKING.length).toBeGreaterThan(50);
  for (const { command } of ASKING) {
    const form = editors.find((editor) => editor.run(command).status === 'pending')?.takeForm();
    // A command that needs some other selection is judged by its arguments alone.
    const fields =
      form?.fields ??
      Object.entries(table.parse(command).command.args).map(([name, argument]) => ({
        ...argument,
        name,
        choices: argument.choices ? [{ text: '' }] : [],
      }));
    expect.soft(fields.filter((field) => !pickerKindOf(field)).map(({ name }) => `${command}: ${name}`)).toEqual([]);
    if (!form) continue;
    const { problem = '' } = form.tryOut(Object.fromEntries(fields.map((field) => [field.name, firstAnswerOf(field)])));
    expect.soft(problem, command).not.toMatch(/not understood|expected|There is no (staff|layer|part) "/);
  }
});

test('an item that asks for more says so with an ellipsis', () => {
  expect(ASKING.filter(({ label }) => !label.endsWith('…'))).toEqual([]);
});
