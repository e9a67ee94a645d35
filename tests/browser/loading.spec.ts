import { expect, test } from './stage';
import { QUARTET } from './stage/trio';

const NOT_LOADED = 'could not be loaded';

/** The service worker is blocked in these profiles, as it is over plain HTTP. */
async function opened(musician) {
  const ann = await musician('Ann');
  await ann.open(QUARTET);
  await ann.page.waitForFunction((id) => localStorage.getItem(`tutti.stored.${id}`), ann.scoreId);
  return ann;
}

async function run(musician, command) {
  await musician.press('Alt+x');
  await musician.page.getByRole('region', { name: 'Minibuffer' }).locator('input').fill(command);
  await musician.press('Enter');
}

const cutOff = ({ page }, files) => page.route(files, (route) => route.abort());
const tryAgain = (where) => where.getByRole('button', { name: 'Try again' }).click();

test('with no network, only the help fails, and it opens when tried again', async ({ musician }) => {
  const ann = await opened(musician);
  await ann.page.context().setOffline(true);
  await ann.press('F1');
  await expect(ann.notice(NOT_LOADED)).toBeVisible();
  await ann.press('a');
  await expect(ann.place).toContainText('A4 quarter');

  await ann.page.context().setOffline(false);
  await ann.press('F1');
  await expect(ann.dialog).toContainText('Alt+X');
  await expect(ann.dialog).not.toContainText('Ctrl+Shift+P');
  // Its style sheet came too.
  await expect(ann.dialog.locator('.help')).toHaveCSS('overflow-y', 'auto');
});

test('a dialog, a panel, the piano and the stand each fail alone, and can be tried again', async ({ musician }) => {
  const ann = await opened(musician);
  const { page } = ann;
  for (const [command, shown] of [
    ['Toggle Piano', page.locator('.piano')],
    ['Export Parts', ann.dialog],
    ['Music Stand', page.getByRole('button', { name: /Leave/ })],
  ]) {
    await cutOff(ann, /assets/);
    await run(ann, command);
    await expect(ann.notice(NOT_LOADED)).toBeVisible();
    await expect(shown).toBeHidden();
    await page.unrouteAll();
    await tryAgain(ann.notice(NOT_LOADED));
    await expect(shown).toBeVisible();
    if (command === 'Export Parts') await ann.button('Close').click();
    if (command !== 'Music Stand') await expect(ann.pane).toBeFocused();
  }
  await page.reload();
  await ann.drawn();

  await cutOff(ann, /practice-panel/);
  const panel = await ann.panel('Practice');
  await expect(panel).toContainText(NOT_LOADED);
  await page.unrouteAll();
  await tryAgain(panel);
  await expect(panel.getByRole('slider').first()).toBeVisible();
});

test('the converter, what it loads itself, and the player can be tried again', async ({ musician }) => {
  const ann = await opened(musician);
  const context = ann.page.context();
  for (const files of [/conversion-worker/, /assets\/pdf-/]) {
    await context.route(files, (route) => route.abort());
    await ann.choose('File', 'Export', 'PDF');
    await ann.notice(`The converter ${NOT_LOADED}`).getByRole('button', { name: 'Dismiss' }).click();
    await context.unrouteAll();
  }
  const { bytes } = await ann.download(() => ann.choose('File', 'Export', 'PDF'));
  expect(bytes.toString('latin1', 0, 4)).toBe('%PDF');

  for (const files of [/assets\/synth-(?!worklet)/, /synth-worklet/]) {
    await cutOff(ann, files);
    await ann.button('Play').click();
    await ann.notice(NOT_LOADED).getByRole('button', { name: 'Dismiss' }).click();
    await ann.page.unrouteAll();
  }
  await ann.button('Play').click();
  await expect(ann.button('Stop')).toBeVisible();
  await expect(ann.page.getByRole('progressbar', { name: 'Loading sounds' })).toBeHidden();
  await expect(ann.notice(NOT_LOADED)).toBeHidden();
});

test('features that did not load with the score are named, and come when tried again', async ({ musician }) => {
  const ann = await musician('Ann');
  await cutOff(ann, /assets\/on-demand/);
  await ann.open(QUARTET);
  const notice = ann.notice('Some tools did not load');
  await expect(notice).toBeVisible();
  await expect(ann.notice('Reload the page to keep this score on the device')).toBeVisible();
  await ann.page.unrouteAll();
  await tryAgain(notice);
  await run(ann, 'Toggle Suggesting');
  await expect(ann.page.getByText('You are suggesting')).toBeVisible();
  await expect(notice).toBeHidden();
});

test('after an upgrade, a script that is gone asks for a reload', async ({ musician }) => {
  const ann = await opened(musician);
  await ann.page.route(/help-dialog/, (route) => route.fulfill({ status: 404 }));
  await ann.press('F1');
  await expect(ann.notice('Tutti has been updated').getByRole('button', { name: 'Reload' })).toBeVisible();
  await expect(ann.pane).toBeVisible();
});

test('a whole page that did not load can be tried again', async ({ musician }) => {
  const { page } = await musician('Ann');
  await cutOff({ page }, /home-page/);
  await page.goto('/');
  await expect(page.getByRole('heading')).toHaveText('The page did not load');
  await page.unrouteAll();
  await tryAgain(page);
  await expect(page.getByRole('button', { name: /New score/ }).first()).toBeVisible();
});
