import { AxeBuilder } from '@axe-core/playwright';
import { scoreFromTemplate, withMusic } from '@tutti/score';
import { expect, test } from './stage';

const piano = scoreFromTemplate('piano', 'Prelude');
const PRELUDE = withMusic(piano, piano.layers[0].id, 'C5/4. E5+G5/8 r/2 | D5/2');

async function expectNoSeriousFault({ page }, where, within = 'body') {
  const { violations } = await new AxeBuilder({ page }).include(within).setLegacyMode().analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect
    .soft(
      serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
      where,
    )
    .toEqual([]);
}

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
