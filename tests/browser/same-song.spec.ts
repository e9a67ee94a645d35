import { insertMeasures, scoreFromTemplate } from '@tutti/score';
import { expect, test } from './stage';
import { clickAt } from './stage/positions';

const EMPTY = insertMeasures({ ...scoreFromTemplate('solo', 'Song'), meter: { beats: 3, unit: 4 } }, 1, 7);
const [E4, G4, A4, B4, C5, D5, E5] = [0, 2, 3, 4, 5, 6, 7];

async function writeByKeyboard(ann) {
  const command = async (line) => {
    await ann.press('Control+Shift+P');
    await ann.page.keyboard.type(`${line}\n`);
  };
  await command('set pickup quarter');
  await ann.press('Control+Home g Control+d');
  await ann.page.keyboard.type('mf\n');
  await ann.press('6 c Shift+E 5 Control+3 d c b 5 a s b c s 6 d 5 e t 6 d . b 6 . g 6 . e');
  await command('toggle end repeat');
  await ann.press('Control+Home l');
  await ann.page.keyboard.type('Oh morn-ing\n');
  await ann.press('Control+Home Control+ArrowRight k');
  await ann.page.keyboard.type('C\n');
  await ann.press('Control+Home Control+ArrowRight Control+ArrowRight k');
  await ann.page.keyboard.type('F#m7b5\n');
}

/** Words are put into their fields as a paste or an on-screen keyboard would; no key is pressed. */
async function writeByMouse(ann) {
  const click = (name) => ann.button(name).click();
  const enter = async (...places) => {
    for (const place of places) await clickAt(ann, ...place);
  };
  const typeAt = async (place, button, text) => {
    await clickAt(ann, ...place);
    await click(button);
    await ann.page.keyboard.insertText(text);
  };
  await ann.choose('Score', 'Measures', 'Pickup…');
  await click('OK');
  await click('Quarter note');
  await enter([0, 0, G4]);
  await click('Dynamic mf');
  await click('Half note');
  await enter([1, 0, C5], [1, 0, E5]);
  await click('Quarter note');
  await click('Triplet');
  await enter([1, 1 / 2, D5], [1, 7 / 12, C5], [1, 2 / 3, B4]);
  await click('Quarter note');
  await enter([2, 0, A4], [2, 1 / 4, B4], [2, 1 / 2, C5]);
  await click('Half note');
  await enter([3, 0, D5]);
  await click('Quarter note');
  await enter([3, 1 / 2, E5]);
  await click('Tie');
  await click('Half note');
  await enter([4, 1 / 4, D5]);
  await click('Dot');
  await enter([5, 0, B4], [6, 0, G4], [7, 0, E4]);
  await click('Barlines and repeats');
  await click('End repeat');

  await click('Select');
  await enter([2, 0, A4]);
  await ann.page.keyboard.down('Shift');
  await enter([2, 1 / 2, C5]);
  await ann.page.keyboard.up('Shift');
  await click('Slur');
  await typeAt([0, 0, G4], 'Lyrics', 'Oh ');
  await ann.page.keyboard.insertText('morn-');
  await ann.page.keyboard.insertText('ing ');
  await typeAt([1, 0, C5], 'Chords', 'C');
  await typeAt([2, 0, A4], 'Chords', 'F#m7b5');
  await enter([6, 0, G4]);
}

test('eight bars written by mouse alone and by keyboard alone export alike', async ({ musician }) => {
  const exports = [];
  for (const write of [writeByKeyboard, writeByMouse]) {
    const ann = await musician('Ann');
    await ann.open(EMPTY);
    await write(ann);
    exports.push(`${(await ann.download(() => ann.choose('File', 'Export', 'MusicXML'))).bytes}`);
  }
  const [byKeyboard, byMouse] = exports;
  const count = (text) => byKeyboard.split(text).length - 1;
  const expected = {
    '<measure ': 8,
    'implicit="yes"': 1,
    '<chord/>': 1,
    '<actual-notes>3': 3,
    '<tie type="start"': 1,
    '<slur ': 2,
    '<mf/>': 1,
    '<lyric': 3,
    '<harmony': 2,
    '<repeat direction="backward"': 1,
    '<rest': 0,
  };
  expect(Object.fromEntries(Object.keys(expected).map((text) => [text, count(text)]))).toEqual(expected);
  expect(byMouse).toBe(byKeyboard);
});
