import { scoreFromTemplate } from '@tutti/score';
import { expect, test } from './stage';
import { expectNoSeriousFault } from './stage/axe';

const STILL = { reducedMotion: 'reduce' };
const PHONE = { ...STILL, viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

const duet = (title) => ({
  name: `${title}.abc`,
  mimeType: 'text/plain',
  buffer: Buffer.from(
    `X:1\nT:${title}\nL:1/4\nV:1 name="Soprano"\nV:2 name="Alt"\nK:C\nV:1\ncdef|g4|\nV:2\nEFGA|B4|\n`,
  ),
});

const link = ({ page }, name) => page.getByRole('link', { name }).first();
const submit = ({ dialog }, name) => dialog.getByRole('button', { name, exact: true }).click();
const madeLink = ({ dialog }) => dialog.getByRole('textbox', { name: 'Link' }).inputValue();

async function name(musician, label, text, action) {
  await musician.dialog.getByLabel(label, { exact: true }).fill(text);
  await submit(musician, action);
}

test('a group gets its files at once, and a singer takes the setlist to the stand without a network', async ({
  musician,
}) => {
  const dora = await musician('Dora', STILL);
  const al = await musician('Al', { ...PHONE, serviceWorkers: 'allow' });
  await dora.page.goto('/');
  await dora.button('New group').click();
  await name(dora, 'Your name', 'Dora', 'Continue');
  await name(dora, 'Name', 'Choir <b>', 'Create');
  const chooser = dora.page.waitForEvent('filechooser');
  await dora.button('Add files').click();
  await (
    await chooser
  ).setFiles([duet('Ave'), { ...duet('notes'), buffer: Buffer.from('Bring pencils') }, duet('Gloria')]);
  await expect(dora.dialog).toContainText('2 of 3 files were added.');
  await expectNoSeriousFault(dora, 'added files');
  await submit(dora, 'Done');
  await dora.notice('Only this browser').getByRole('button', { name: 'Dismiss' }).click();
  await expect(dora.page.locator('.first-line img')).toHaveCount(2);
  await dora.pick('Sort', 'Title');
  await expect(dora.page.locator('.score-list b')).toHaveText(['Ave', 'Gloria']);
  await dora.page.getByRole('searchbox').fill('glo');
  await expect(dora.page.locator('.score-list b')).toHaveText(['Gloria']);
  await expectNoSeriousFault(dora, 'group');
  await dora.button('Invite').click();
  await submit(dora, 'Create link');
  const invitation = await madeLink(dora);
  await expectNoSeriousFault(dora, 'invitation', '.dialog');
  await submit(dora, 'Close');

  await dora.button('New setlist for the group').click();
  await name(dora, 'Name', 'Mass', 'Create');
  await dora.button('Add scores').click();
  for (const title of ['Ave', 'Gloria']) await dora.dialog.getByRole('checkbox', { name: title }).check();
  await expectNoSeriousFault(dora, 'picker', '.dialog');
  await submit(dora, 'Add 2');
  await dora.button('Move Gloria up').click();
  await expect(dora.page.locator('.score-list b')).toHaveText(['1. Gloria', '2. Ave']);
  await expectNoSeriousFault(dora, 'setlist');

  await al.page.goto(invitation);
  await al.page.getByLabel('Your name').fill('Al');
  await al.button('Join').click();
  await al.page.getByLabel('Something else').fill('Altos');
  await expectNoSeriousFault(al, 'group on a phone');
  await al.button('Save').click();
  await expect(al.page.getByText('Your part: Altos')).toBeVisible();
  await link(al, 'Mass').click();
  expect((await al.download(() => al.pick('PDF', 'My parts'))).name).toBe('Mass - Altos.pdf');
  await al.button('Store on this device').click();
  await expect(al.notice('Mass is on this device')).toBeVisible();
  await al.page.waitForFunction(() => navigator.serviceWorker.controller);
  await al.page.context().setOffline(true);
  await al.page.reload();
  await link(al, 'Open on the stand').click();
  const shown = async (title, number) => {
    await expect(al.page).toHaveTitle(`${title} · Tutti`);
    await expect(al.button(`Piece ${number} of 2 in Mass`)).toBeVisible();
    await expect(al.pane).toHaveAttribute('aria-busy', 'false');
    await expect(al.button('Leave the stand')).toBeVisible();
    await expect(al.page.locator('[aria-label=Place]')).toContainText('Alt');
  };
  await shown('Gloria', 1);
  await expectNoSeriousFault(al, 'book');
  await al.press('PageDown');
  await shown('Ave', 2);
  await al.pane.tap({ position: { x: 20, y: 400 } });
  await shown('Gloria', 1);
  await al.page.context().setOffline(false);
  await al.button('Leave the stand').click();
  await link(al, 'All scores').click();
  await link(al, 'Ave').click();
  await al.drawn();
  await expect(al.page.locator('[aria-label=Place]')).toContainText('Alt');

  await link(dora, 'Choir <b>').click();
  await dora.page.getByRole('tab', { name: 'Members (2)' }).click();
  await expectNoSeriousFault(dora, 'members', 'main');
  await dora.pick('Al: Player', 'Remove…');
  await submit(dora, 'Remove');
  await expect(al.page.getByText('You no longer have access to this score.').first()).toBeVisible();
  await expect(dora.notice('Only this browser')).toHaveCount(0);
});

test('a player stays one person on a second device, gets a lost seat back, and hands in a copy', async ({
  musician,
}) => {
  const [ann, ben] = [await musician('Ann', STILL), await musician('Ben', STILL)];
  const [phone, tablet] = [await musician('Ben', PHONE), await musician('Ben', PHONE)];
  const quartet = scoreFromTemplate('string-quartet', 'Quartet');
  await ann.open(quartet);
  const { url } = await ann.link({ role: 'play', layers: [quartet.layers[2].id] });
  await ben.join(url);
  await ben.choose('Ensemble', 'Continue on another device…');
  const deviceLink = await madeLink(ben);
  await expectNoSeriousFault(ben, 'device link', '.dialog');
  await phone.page.goto(deviceLink);
  await phone.drawn();
  await expect(phone.page.locator('[aria-label=Place]')).toContainText('Viola');
  await tablet.page.goto(deviceLink);
  await expect(tablet.page.getByText('has been used')).toBeVisible();

  await tablet.page.goto(url);
  await expect(tablet.page.getByText('Ben has already taken Viola')).toBeVisible();
  await expectNoSeriousFault(tablet, 'taken link');
  await tablet.button('I no longer have it: ask the admin').click();
  await name(tablet, 'Your name', 'Benjamin', 'Continue');
  await tablet.drawn();
  await ann.notice('“Benjamin” says they are Ben').getByRole('button', { name: 'Hand over' }).click();
  await expect(tablet.notice('Viola is yours now.')).toBeVisible();
  await expect(ben.page.getByText('You no longer have access to this score.').first()).toBeVisible();

  await ann.button('Share').click();
  await ann.dialog.getByText('Edit', { exact: true }).click();
  await ann.dialog.getByText('Give each person a copy').click();
  await submit(ann, 'Create link');
  await ben.page.goto(await madeLink(ann));
  await ben.drawn();
  await ben.press('g');
  await ben.saved();
  await ann.page.goto('/');
  await link(ann, '1 copy').click();
  await expect(link(ann, /Ben/)).toContainText('Last written');
  await expectNoSeriousFault(ann, 'copies');
  await link(ann, /Ben/).click();
  await ann.drawn();
  expect([ann.scoreId, await ann.notes()]).toEqual([ben.scoreId, await ben.notes()]);
});
