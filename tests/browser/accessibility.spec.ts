import { scoreFromTemplate, withMusic } from '@tutti/score';
import { expect, test } from './stage';
import { expectNoSeriousFault } from './stage/axe';
import { QUARTET, VIOLA } from './stage/trio';

const piano = scoreFromTemplate('piano', 'Prelude');
const PRELUDE = withMusic(piano, piano.layers[0].id, 'C5/4. E5+G5/8 r/2 | D5/2');

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds no serious fault on the home page or in the editor and its panels, in ${colorScheme}`, async ({
    musician,
  }) => {
    const ann = await musician('Ann', { colorScheme, reducedMotion: 'reduce' });
    await ann.open(PRELUDE);
    await ann.button('Claim Piano right hand').click();
    await ann.press('ArrowRight Alt+x');
    await expectNoSeriousFault(ann, 'editor');
    await ann.press('Escape');
    for (const button of await ann.page
      .getByRole('group', { name: 'Panels' })
      .getByRole('button', { pressed: false })
      .elementHandles()) {
      await button.click();
      await expect(ann.page.locator('.panel.side > :nth-child(2)')).toBeVisible();
      await expectNoSeriousFault(ann, await button.getAttribute('aria-label'), '.panel.side');
    }
    await ann.page.goto('/');
    await expect(ann.page.getByRole('link', { name: 'Prelude' })).toBeVisible();
    await expectNoSeriousFault(ann, 'home');
  });
}

test('axe finds no serious fault in any dialog, and each gives the keyboard back', async ({ musician }) => {
  const ann = await musician('Ann', { reducedMotion: 'reduce' });
  await ann.open(PRELUDE);
  for (const command of [
    'Share',
    'New Score',
    'Export Parts',
    'Edit Credits',
    'Edit Parts',
    'Page Settings',
    'Choose Parts',
    'Describe Bindings',
  ]) {
    await ann.press('Alt+x');
    await ann.page.keyboard.type(`${command}\n`);
    await expect(ann.page.getByRole('dialog')).toBeVisible();
    await expectNoSeriousFault(ann, command, '[role=dialog]');
    await ann.press('Escape');
    await expect(ann.pane).toBeFocused();
  }
});

test('axe finds no serious fault in the dialogs for working together, or for an account', async ({ musician }) => {
  const still = { reducedMotion: 'reduce' };
  const [ann, ben] = [await musician('Ann', still), await musician('Ben', still)];
  async function check(each, text) {
    await expect(each.dialog).toContainText(text);
    await expectNoSeriousFault(each, text, '[role=dialog]');
  }
  await ann.open(QUARTET);
  await ann.button('Claim Violin I').click();
  const { url } = await ann.link({ role: 'edit', layers: [VIOLA] });
  await ben.page.goto(url);
  await expect(ben.button('Join')).toBeVisible();
  await expectNoSeriousFault(ben, 'join');
  await ben.join(url);

  await ben.button('Violin I Ann').click();
  await ben.choose('Ensemble', 'Comment…');
  await ben.page.getByRole('textbox', { name: 'Comment' }).fill('Too loud?');
  await ben.press('Control+Enter');
  await expect(ben.page.getByRole('listitem').filter({ hasText: 'Too loud?' })).toBeVisible();
  await ben.choose('Ensemble', 'Suggest changes');
  await expect(ben.page.getByText('You are suggesting.')).toBeVisible();
  await expect(ben.pane).toBeFocused();
  await ben.press('6 a');
  await expect(ben.place).toContainText('A4 half');
  await expectNoSeriousFault(ben, 'a thread, while suggesting');
  await ben.button('Send…').click();
  await check(ben, 'Note');
  await ben.button('Send').click();
  await ann.notice('Ben suggests').getByRole('button', { name: 'Review' }).click();
  await check(ann, 'After');
  await ann.button('Accept').click();
  await ann.button('Viola Ben').click();
  await ann.press('c');
  await check(ann, 'Write anyway');
  await ann.button('Cancel').click();
  await ann.choose('Ensemble', 'History…');
  await check(ann, 'Latest');
  await ann.button('Back to the score').click();

  await ann.button('Share').click();
  await ann.button('Create link').click();
  await expect(ann.button('Enlarge the QR code')).toBeVisible();
  await check(ann, 'Invite');
  await ann.page.getByRole('tab', { name: 'People' }).click();
  await check(ann, 'Ben');
  await ann.page.getByRole('tab', { name: 'Links' }).click();
  await check(ann, 'Viola');

  await ann.page.goto('/');
  for (const [button, item, text] of [
    ['Account: Ann', 'Add a username and password…', 'Username'],
    ['More for Quartet', 'Rename…', 'Title'],
  ]) {
    await ann.pick(button, item);
    await check(ann, text);
    await ann.button('Cancel').click();
  }
});

test('moving the cursor announces part, measure, beat, pitch, duration and marks, and Tab leads out', async ({
  musician,
}) => {
  const ann = await musician('Ann');
  await ann.open(PRELUDE);
  await ann.press('ArrowRight Shift+S');
  await expect(ann.place).toHaveText('Piano right hand, measure 1, beat 2 + 1/2: E5 G5 eighth, staccato');
  await ann.press('Shift+Tab');
  await expect(ann.pane).not.toBeFocused();
  await expect(ann.page.locator(':focus')).toHaveCSS('outline-style', 'solid');
});
