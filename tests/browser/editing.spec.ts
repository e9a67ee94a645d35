import { insertMeasures, keyOfFifths, scoreFromTemplate, withMusic } from '@tutti/score';
import { expect, test } from './stage';
import { caretOnScreen, clickAt, screenOf } from './stage/positions';

const solo = (music) => withMusic(scoreFromTemplate('solo', 'Tune'), 'melody', music);

test('clicking into bar 17 of an empty layer and typing just works', async ({ musician }) => {
  const ann = await musician('Ann');
  await ann.open(insertMeasures(scoreFromTemplate('piano'), 1, 17));
  await clickAt(ann, 16, 0.1, 4, 1);
  await ann.press('c');
  await expect(ann.place).toHaveText(/^Piano left hand, measure 17, beat \d: C3 quarter$/);
});

test('a drag changes a pitch in one undo step, and a drag over the staves selects across layers', async ({
  musician,
}) => {
  const ann = await musician('Ann');
  const piano = scoreFromTemplate('piano');
  await ann.open(withMusic(withMusic(piano, piano.layers[0].id, 'G4/2 A4 | B4/1'), piano.layers[1].id, 'C3/1 | D3'));
  const { mouse } = ann.page;
  const drag = async (from, to) => {
    await mouse.move(...from);
    await mouse.down();
    await mouse.move(...to, { steps: 6 });
    await mouse.up();
  };
  let screen = await screenOf(ann);
  await drag(screen.at(0, 0, 2), screen.at(0, 0, 6));
  await expect(ann.place).toContainText('D5 half');
  await ann.press('Control+z');
  await expect(ann.button('Undo')).toBeDisabled();

  screen = await screenOf(ann);
  await drag(screen.at(0, 0, 8), screen.at(0, 0.9, 8, 1));
  await expect(ann.place).toContainText('Piano, selected');
  await mouse.click(...screen.at(0, 0, 2), { button: 'right' });
  await ann.page.getByRole('menuitem', { name: 'Delete', exact: true }).click();
  expect(await ann.notes()).toEqual({ 'Piano right hand': 'B4', 'Piano left hand': 'D3' });
});

test('the title is edited where it stands, and stays text', async ({ musician }) => {
  const ann = await musician('Ann');
  await ann.open(solo('C5/1'));
  await ann.page.mouse.click(...(await screenOf(ann)).title());
  await expect(ann.pane.getByRole('textbox', { name: 'Title' })).toBeFocused();
  await ann.page.keyboard.type('<b>Air</b>\n');
  await expect(ann.page.getByRole('heading', { level: 1 })).toHaveText('<b>Air</b>');
  await expect(ann.pane).toBeFocused();
});

test('a click selects a sign, Delete takes it away and leaves the notes, and a double click changes it', async ({
  musician,
}) => {
  const ann = await musician('Ann');
  const tune = solo('C5/2 D5 | E5 F5 | G5/1');
  const signs = { signature: keyOfFifths(1), repeatEnd: 2, endingStart: { numbers: [1] }, endingStop: 'closed' };
  await ann.open({ ...tune, measures: tune.measures.with(1, { ...tune.measures[1], ...signs }) });
  const measure = (await ann.score()).measures[1].key;
  for (const [kind, name] of Object.entries({ ending: 'Ending', barline: 'Barline', key: 'Key signature' })) {
    await ann.page.mouse.click(...(await screenOf(ann)).thing({ kind, measure }));
    await expect(ann.place).toHaveText(`${name}, measure 2`);
    await ann.press('Delete');
  }
  await ann.page.mouse.dblclick(...(await screenOf(ann)).thing({ kind: 'clef' }));
  await ann.dialog.getByText('Bass', { exact: true }).click();
  await ann.button('OK').click();
  const { measures, staves } = await ann.score();
  expect(Object.keys(signs).filter((name) => measures[1][name])).toEqual([]);
  expect(staves[0].clef.sign).toBe('bass');
  expect(await ann.notes()).toEqual({ Melody: 'C5 D5 E5 F5 G5' });
});

test('lyrics accept an input method', async ({ musician }) => {
  const ann = await musician('Ann');
  await ann.open(solo('C5/2 D5'));
  await ann.press('l');
  const browser = await ann.page.context().newCDPSession(ann.page);
  for (const text of ['s', 'さ'])
    await browser.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
  await browser.send('Input.insertText', { text: '桜' });
  await ann.press('Enter');
  const elements = (await ann.score()).measures[0].bars.flatMap((bar) => bar.elements);
  expect(elements.flatMap(({ text }) => text ?? [])).toEqual(['桜']);
});

test('a click on a staff answers the minibuffer, and keys and macros outlive a reload', async ({ musician }) => {
  const ann = await musician('Ann');
  await ann.open(scoreFromTemplate('satb'));
  const command = async (line) => {
    await ann.press('Alt+x');
    await ann.page.keyboard.type(`${line}\n`);
  };
  await command('sel lay');
  await clickAt(ann, 0, 0, 4, 3);
  await expect(ann.place).toContainText('Bass');

  await ann.press('F3 c e F4');
  await command('name last macro Third');
  await command('bind key F8 Third');
  await ann.saved();
  await ann.page.reload();
  await ann.drawn();
  await ann.press('F8');
  expect(await ann.notes()).toEqual({ Soprano: 'C5 E5', Bass: 'C3 E3' });
});

test('music copied in one score is pasted in another', async ({ musician }) => {
  const ann = await musician('Ann');
  await ann.open(solo('C5/2 D5 | E5/1'));
  await ann.press('Control+a Control+c');
  await ann.open(scoreFromTemplate('solo'));
  await ann.press('Control+v');
  expect(await ann.notes()).toEqual({ Melody: 'C5 D5 E5' });
});

test('a slider changes the page live, in one undo step', async ({ musician }) => {
  const ann = await musician('Ann');
  await ann.open(solo('C5/1'));
  const before = await caretOnScreen(ann);
  await ann.choose('Score', 'Page and spacing…');
  const { x, y, height } = await ann.page.getByRole('group', { name: 'Left margin' }).boundingBox();
  await ann.page.mouse.move(x + 100, y + height - 12);
  await ann.page.mouse.down();
  await ann.page.mouse.move(x + 280, y + height - 12, { steps: 4 });
  expect((await caretOnScreen(ann)).x).toBeGreaterThan(before.x + 50);
  await ann.page.mouse.up();
  await ann.press('Escape');
  await expect(ann.pane).toBeFocused();
  await ann.press('Control+z');
  expect(await caretOnScreen(ann)).toEqual(before);
});

test('every item of every menu is a command that the editor has', async ({ musician }) => {
  const ann = await musician('Ann');
  await ann.open(solo('C5/1'));
  await ann.press('Alt+x');
  const known = await ann.page.getByRole('option').locator('span:first-child').allTextContents();
  const { MENUS } = await import('../../apps/web/src/app/menus');
  const { CONTEXT_MENUS } = await import('../../apps/web/src/editor/pane/context-menus');
  const commandsOf = (entry) =>
    typeof entry === 'string' ? entry : Array.isArray(entry) ? entry[1] : entry.entries.flatMap(commandsOf);
  const lines = [...MENUS, ...Object.values(CONTEXT_MENUS).flat()].flatMap(commandsOf).filter((line) => line !== '-');
  expect(lines.filter((line) => !known.some((name) => line === name || line.startsWith(`${name} `)))).toEqual([]);
});

test("my measure stays where it is on my screen when somebody else's edit moves the breaks", async ({ musician }) => {
  const [ann, ben] = [await musician('Ann'), await musician('Ben')];
  await ann.open(solo(Array(200).fill('C5/8 D5 E5 F5 G5 F5 E5 D5').join('|')));
  await ben.join((await ann.link({ role: 'edit' })).url);
  await ann.press('Control+f 9 0 Enter');
  await expect(ann.place).toContainText('measure 90');
  const scrolled = () => ann.pane.evaluate((pane) => pane.scrollTop);
  const [before, scrolledBefore] = [await caretOnScreen(ann), await scrolled()];

  await ben.press('Alt+x');
  await ben.page.keyboard.type('insert measures 60\n');
  await expect(ann.place).toContainText('measure 150');
  expect(Math.abs((await caretOnScreen(ann)).y - before.y)).toBeLessThanOrEqual(1);
  expect(await scrolled()).toBeGreaterThan(scrolledBefore + 100);

  await ben.press('Control+z');
  await expect(ann.place).toContainText('measure 90');
  expect(Math.abs((await caretOnScreen(ann)).y - before.y)).toBeLessThanOrEqual(1);
});
