import { expect, test } from './stage';
import { QUARTET } from './stage/trio';

const AT_RISK = 'may erase them';

/** Types a note while the server is away, in a browser that answers a request for lasting storage so. */
async function editOffline(musician, server, answer) {
  const ann = await musician('Ann');
  await ann.page.addInitScript((given) => {
    window.timesAsked = 0;
    StorageManager.prototype.persist = async () => ++window.timesAsked && given;
    if (given === 'nobody to ask') delete Navigator.prototype.storage;
  }, answer);
  await ann.open(QUARTET);
  await ann.page.waitForFunction((id) => localStorage.getItem(`tutti.stored.${id}`), ann.scoreId);
  await ann.page.clock.install();
  await server.stop();
  await ann.press('a');
  await expect(ann.page.getByText('changes on this device only')).toBeVisible();
  await ann.page.clock.fastForward(5000);
  return ann;
}

test('unsent edits in storage that may be erased are warned of until they are sent', async ({ musician, server }) => {
  const ann = await editOffline(musician, server, false);
  await expect(ann.notice(AT_RISK)).toBeVisible();
  expect(await ann.page.evaluate('timesAsked')).toBe(1);
  await server.start();
  await ann.saved();
  await expect(ann.notice(AT_RISK)).toBeHidden();
});

test('over plain HTTP, where no browser can be asked, the warning offers a copy', async ({ musician, server }) => {
  const ann = await editOffline(musician, server, 'nobody to ask');
  const { name } = await ann.download(() => ann.button('Download a copy').click());
  expect(name).toBe('Quartet.tutti');
});

test('lasting storage needs no warning', async ({ musician, server }) => {
  const ann = await editOffline(musician, server, true);
  await ann.settled();
  expect(await ann.page.evaluate('timesAsked')).toBe(1);
  await expect(ann.notice(AT_RISK)).toBeHidden();
});

test('a browser with an audio session is told that the sound is music', async ({ musician }) => {
  const ann = await musician('Ann');
  await ann.page.addInitScript(() => (navigator.audioSession = { type: 'auto' }));
  await ann.open(QUARTET);
  await ann.button('Play').click();
  await expect.poll(() => ann.page.evaluate('navigator.audioSession.type')).toBe('playback');
});

/** A key as a layout or an input method reports it, which Playwright's American keyboard cannot. */
async function keyboardOf({ page }) {
  const devTools = await page.context().newCDPSession(page);
  return async (key, code, windowsVirtualKeyCode, text) => {
    const event = { key, code, windowsVirtualKeyCode };
    await devTools.send('Input.dispatchKeyEvent', { ...event, text, type: text ? 'keyDown' : 'rawKeyDown' });
    await devTools.send('Input.dispatchKeyEvent', { ...event, type: 'keyUp' });
  };
}

test("an input method's Enter and Esc end neither lyrics nor a dialog", async ({ musician }) => {
  const ann = await musician('Ann');
  await ann.open(QUARTET);
  const press = await keyboardOf(ann);
  await ann.press('l');
  const field = ann.page.getByLabel('Syllable of verse 1');
  await ann.page.keyboard.insertText('さ');
  await press('Enter', 'Enter', 229);
  // A Thai letter, on the key that has the hyphen in America.
  await press('ข', 'Minus', 189, 'ข');
  await expect(field).toHaveValue('さข');
  await ann.press('Enter');
  await expect(field).toBeHidden();

  await ann.press('F1');
  await ann.dialog.getByPlaceholder('Search').focus();
  await press('Escape', 'Escape', 229);
  await ann.page.keyboard.insertText('さ');
  await expect(ann.dialog.getByPlaceholder('Search')).toHaveValue('さ');
});

test('French, Hebrew and Arabic keyboards write music', async ({ musician }) => {
  const ann = await musician('Ann');
  await ann.open(QUARTET);
  const press = await keyboardOf(ann);
  await press('-', 'Digit6', 54, '-');
  await press('ש', 'KeyA', 65, 'ש');
  await press(')', 'Minus', 219, ')');
  await press('لا', 'KeyB', 66);
  expect((await ann.notes())['Violin I']).toMatch(/^A4 B(b|♭)4 E5 F5 G5$/);
});

test('the clefs on the chosen card of a new score are not bold', async ({ musician }) => {
  const ann = await musician('Ann');
  await ann.open(QUARTET);
  await ann.choose('File', /^New/);
  await expect(ann.dialog.locator('[data-selected] .glyph').first()).toHaveCSS('font-weight', '400');
});
