import { fifthsOf, scoreFromTemplate, withMusic } from '@tutti/score';
import { expect, test } from './stage';
import { expectNoSeriousFault } from './stage/axe';
import { clickAt } from './stage/positions';

const quartet = scoreFromTemplate('string-quartet');
const TUNE = withMusic(quartet, quartet.layers[0].id, 'C5/4 D5/8 E5 F5/2 | G5/1 | A5/1 | B5/1 | C6/1');

test('menus ask with pickers and a preview, and the inspector offers what applies', async ({ musician }) => {
  const ann = await musician('Ann', { reducedMotion: 'reduce' });
  await ann.open(TUNE);
  const preview = ann.dialog.getByRole('img', { name: 'Preview' });
  await ann.choose('Score', 'Key…');
  await ann.dialog.getByText('E♭ major').click();
  await expect(preview).toContainText('\u{E260}');
  await expectNoSeriousFault(ann, 'key', '.modal');
  await ann.press('Enter');
  await ann.choose('Score', 'Tempo…');
  await ann.button('Andante').click();
  await ann.dialog.getByRole('textbox', { name: 'Beats a minute' }).fill('60');
  await expect(preview).toContainText('60');
  await expectNoSeriousFault(ann, 'tempo', '.modal');
  await ann.press('Enter');
  await ann.choose('Score', 'Measures', 'Pickup…');
  await ann.dialog.getByRole('textbox', { name: 'Or so many' }).fill('9');
  await ann.button('OK').click();
  await expect(ann.dialog.getByRole('alert')).toHaveText('A pickup is shorter than a full measure.');
  await ann.button('Cancel').click();

  const inspector = await ann.panel('Inspector');
  await expect(inspector.getByRole('radio', { name: 'Auto' })).toBeChecked();
  await inspector.getByText('Down', { exact: true }).click();
  await inspector.getByText('Small').click();
  await expect(inspector.getByRole('switch', { name: 'Small' })).toBeChecked();
  await expect(inspector.getByRole('button', { name: /Drum|Join|Staff below/ })).toHaveCount(0);
  const { key, measures } = await ann.score();
  expect([fifthsOf(key), measures.length]).toEqual([-3, 5]);
  expect(measures[0].marks).toMatchObject([{ text: 'Andante', quartersPerMinute: 60 }]);
  expect(measures[0].bars[0].elements[0]).toMatchObject({ stem: 'down', cue: true });

  await clickAt(ann, 1, 0.2, 2, 1);
  await expect(ann.place).toHaveText('Violin II, selected from measure 2, beat 1 to end of measure 2');
  await ann.press('Shift+ArrowDown Shift+ArrowDown');
  await expect(ann.place).toContainText('Violin II to Cello, selected');
  await ann.press('Escape o');
  await expect(ann.message).toContainText('O does nothing here.');

  await ann.button('MIDI keyboard').click();
  const [notice, pane] = [await ann.notice('MIDI').boundingBox(), await ann.pane.boundingBox()];
  expect(notice.y).toBeGreaterThanOrEqual(pane.y + pane.height);

  await ann.button('From the start').click();
  await expect(ann.page.locator('.scrubber time').last()).toHaveText('0:20');
  await ann.button('Stop').click();
  const track = await ann.page.locator('.scrubber .slider-track').boundingBox();
  await ann.page.mouse.click(track.x + 0.7 * track.width, track.y + track.height / 2);
  await expect(ann.page.locator('.scrubber time').first()).toHaveText('0:14');
  await expect(ann.place).toContainText('measure 4');
  await expectNoSeriousFault(ann, 'status line', '.status-line');
});

test('instruments go to their place, are dragged and bracketed, and Escape closes their dialog', async ({
  musician,
}) => {
  const ann = await musician('Ann');
  await ann.open(TUNE);
  await ann.choose('Score', 'Instruments…');
  for (const name of ['Viola', 'Flute', 'Piano']) {
    await ann.dialog.getByLabel('Add an instrument').fill(name);
    await ann.dialog.getByRole('option', { name, exact: true }).click();
  }
  await ann.button('Move Flute').dragTo(ann.button('Move Cello'));
  await ann.button('Move Piano').focus();
  await ann.press('ArrowDown ArrowUp');
  for (const name of ['Viola I', 'Viola II']) await ann.dialog.getByLabel(`Tick ${name}`, { exact: true }).check();
  await ann.button('Brace').click();
  await expect(ann.dialog.getByRole('img', { name: 'brace from Viola I to Viola II' })).toBeVisible();
  await expect(ann.dialog.getByRole('img', { name: 'bracket from Violin I to Cello' })).toBeVisible();
  await ann.button('Remove Violin II').click();
  await ann.page.keyboard.press('Tab');
  await ann.button('Remove Piano').focus();
  await expect(ann.page.getByRole('tooltip')).toBeVisible();
  await ann.press('Escape');
  await expect(ann.dialog).toHaveCount(0);
  const names = (await ann.score()).parts.map(({ name }) => name);
  expect(names).toEqual(['Piano', 'Violin I', 'Viola I', 'Viola II', 'Cello', 'Flute']);
});
