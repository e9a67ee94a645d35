import { ScoreDocument } from '@tutti/document';
import { Editor } from '@tutti/editor';
import { SOLO_SCORE, withMusic } from '@tutti/score';
import { expect, test } from 'vitest';
import * as INSPECTORS from './inspectors';
import { MEASURE_PALETTES } from './measure-palettes';
import { NOTE_PALETTES } from './note-palettes';

const tune = withMusic(SOLO_SCORE, 'melody', 'C4/4 D4/8 E4 F4/2 | G4/8 A4 B4/4 C5/2 | C5/1');

function editorOnANote() {
  const editor = new Editor({ document: ScoreDocument.fromScore(tune) });
  editor.run('Place Cursor', { measure: 'a1', element: 'melody-5' });
  return editor;
}

test.each([...NOTE_PALETTES, ...MEASURE_PALETTES])(
  'every cell of $title does something or asks for more',
  ({ cells }) => {
    // These need a tuplet, an ending, a dotted note, sixteenths or eighths at a barline.
    const NEEDS_MORE = /^(Remove Tuplet|Remove Ending|Toggle Italic Verse|Tuplet [24]|Feather Beam|Toggle Beam Over)/;
    for (const { command } of cells.filter((cell) => !NEEDS_MORE.test(cell.command))) {
      expect(editorOnANote().run(command), command).toMatchObject({ status: expect.stringMatching(/done|pending/) });
    }
  },
);

test('the panel of the current element names only commands that exist', () => {
  const { table } = editorOnANote();
  const commands = Object.values(INSPECTORS)
    .flat()
    .flatMap(({ cells }) => cells.map(({ command }) => command));
  expect(commands.filter((command) => !table.parse(command))).toEqual([]);
});
