import { addPart, countingIds, findInstrumentType, insertMeasures } from '@tutti/score';
import { expect, test } from './stage';
import { memberNamed, QUARTET, showsColor, trio } from './stage/trio';

test('layers are claimed, asked for, handed over and reassigned, and an admin is asked first', async ({ musician }) => {
  const score = addPart(QUARTET, findInstrumentType('Piano'), countingIds('p'));
  const [ann, ben, cat] = await trio(musician, { role: 'edit' }, { score });
  await cat.button('Claim all of Piano').click();
  await expect(ann.button('Piano left hand Cat')).toBeVisible();
  await cat.button('Release Piano left hand').click();
  await expect(ben.button('Piano left hand Free')).toBeVisible();
  await expect(ben.button('Piano right hand Cat')).toBeVisible();

  await cat.button('Ask for Viola').click();
  await ben.notice('Cat asks for Viola.').getByRole('button', { name: 'Hand over' }).click();
  await expect(cat.notice('Viola is yours now.')).toBeVisible();
  await cat.pick('More for Viola', 'Hand over to', 'Ben');
  await ann.pick('More for Piano right hand', 'Give to', 'Ben');
  await expect(cat.notice('Piano right hand belongs to Ben now.')).toBeVisible();

  await ben.pane.focus();
  await ben.press('Alt+x');
  await ben.page.keyboard.type('Add Voice\n');
  await expect(cat.button('Viola voice 2 Ben')).toBeVisible();

  const { color } = await memberNamed(ann, 'Ben');
  await ben.button('My part').click();
  await expect(ben.button('My part')).toHaveAttribute('aria-pressed', 'true');
  await ben.page.close();
  await expect(cat.button('Ben')).toHaveCount(0);
  await cat.settled();
  expect(await showsColor(cat.pane, color)).toBe(true);

  await ann.button('Viola Ben').click();
  await ann.press('c');
  await expect(ann.dialog).toContainText('Viola belongs to Ben.');
  await ann.button('Cancel').click();
  await expect(ann.pane).toBeFocused();
  await ann.press('d');
  await ann.button('Write anyway').click();
  await expect(ann.pane).toBeFocused();
  await ann.press('e');
  await expect.poll(async () => (await cat.notes()).Viola).toBe('D4 E4');
});

test('a link points at a measure, and lowering, removing and revoking reach open pages', async ({ musician }) => {
  const [ann, ben, cat] = [await musician('Ann'), await musician('Ben'), await musician('Cat')];
  await ann.open(QUARTET);
  await ann.press('Control+ArrowRight');
  await ann.button('Share').click();
  await ann.dialog.getByText('View', { exact: true }).click();
  await ann.button('Create link').click();
  await expect(ann.page.getByLabel('Embed in a web page')).toHaveValue(/^<iframe src="http.*\/embed\/[\w-]+"/);
  await ann.dialog.getByText('Edit', { exact: true }).click();
  await ann.dialog.getByRole('button', { name: /Expires$/ }).click();
  await ann.page.getByRole('option', { name: 'In a day' }).click();
  await ann.button('Create link').click();
  await ann.dialog.getByText('Open at measure 2').click();
  await expect(ann.button('Enlarge the QR code')).toBeVisible();
  const url = await ann.page.getByRole('textbox', { name: 'Link' }).inputValue();

  await ben.join(url);
  await expect(ben.place).toContainText('measure 2');
  await ben.choose('Score', 'Measures', 'Insert one before');
  await ben.saved();
  await cat.join(url);
  await expect(cat.place).toContainText('measure 3');

  await ann.page.getByRole('tab', { name: 'People' }).click();
  await ann.pick('Ben: Editor', 'Viewer');
  await expect(ben.notice('You can now only view this score.')).toBeVisible();
  await ben.press('c');
  await expect(ben.message).toHaveText('You may view this score, but not edit it.');
  await ann.pick('Ben: Viewer', 'Remove…');
  await ann.button('Remove').click();
  await expect(ben.button('Download my copy')).toBeVisible();

  await ann.page.getByRole('tab', { name: 'Links' }).click();
  await ann.dialog.getByRole('listitem').filter({ hasText: 'expires' }).getByRole('button').click();
  await ann.button('Revoke').click();
  await expect(cat.button('Download my copy')).toBeVisible();
  await ann.page.getByRole('tab', { name: 'People' }).click();
  await expect(ann.dialog.getByRole('listitem')).toHaveText([/Ann \(you\)/]);
});

test('a face leads to its person, and follows them until I take over', async ({ musician }) => {
  const [ann, ben, cat] = await trio(musician, { role: 'comment' }, { score: insertMeasures(QUARTET, 3, 150) });
  const tagOfBen = ({ pane }) => pane.getByText('Ben');
  await ben.press('Control+End');
  await expect(tagOfBen(ann)).not.toBeInViewport();
  await expect(tagOfBen(cat)).not.toBeInViewport();
  await cat.pick('Ben', 'Go to Ben');
  await ann.pick('Ben', 'Follow Ben');
  await expect(tagOfBen(cat)).toBeInViewport();
  await expect(tagOfBen(ann)).toBeInViewport();

  await ben.press('Control+Home');
  await expect(tagOfBen(cat)).not.toBeInViewport();
  await expect(ann.pane.getByText('Cat')).toBeInViewport();
  await expect(ann.page.getByText('You are following Ben.')).toBeVisible();
  await ann.press('ArrowRight');
  await expect(ann.button('Stop following')).toHaveCount(0);
});

test('"Play a part" makes a player, who writes that part and suggests elsewhere', async ({ musician }) => {
  const [ann, ben] = [await musician('Ann'), await musician('Ben')];
  await ann.open(QUARTET);
  await ann.button('Share').click();
  await ann.dialog.getByRole('button', { name: /Part$/ }).click();
  await ann.page.getByRole('option', { name: 'Viola' }).click();
  await ann.button('Create link').click();
  await ben.join(await ann.page.getByRole('textbox', { name: 'Link' }).inputValue());
  await ann.button('Close').click();
  expect(await memberNamed(ann, 'Ben')).toMatchObject({ role: 'play' });

  await ben.press('c');
  await expect.poll(async () => (await ann.notes()).Viola).toBe('C4');
  await ben.button('Cello Free').click();
  await ben.press('d');
  await expect(ben.notice('You may write only your own part').getByRole('button', { name: 'Suggest' })).toBeVisible();
  await expect(ben.button('Claim Cello')).toHaveCount(0);
});
