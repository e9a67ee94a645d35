import { scoreFromTemplate } from '@tutti/score';
import { expect, test } from './stage';

const titles = ({ page }) => page.getByRole('region', { name: 'My scores' }).locator('b');

async function submit(musician, action) {
  await musician.dialog.getByRole('button', { name: action, exact: true }).click();
}

async function giveCredentials(musician, password, action) {
  await musician.page.getByLabel('Username').fill('ann');
  await musician.page.getByLabel('Password').fill(password);
  await submit(musician, action);
}

test('a guest adds a password, signs in elsewhere, and signing out clears the device', async ({ musician, server }) => {
  const [ann, phone, stranger] = [await musician('Ann'), await musician('Ann'), await musician('Ben')];
  await ann.open(scoreFromTemplate('solo', 'Tune'));
  const address = ann.page.url();
  await ann.page.goto('/');
  await ann.pick('Account: Ann', 'Add a username and password…');
  await giveCredentials(ann, 'con moto 72', 'Save');
  await expect(ann.notice('You can sign in as ann')).toBeVisible();

  await phone.page.goto(address);
  await phone.button('Sign in').click();
  await giveCredentials(phone, 'adagio', 'Sign in');
  await expect(phone.dialog).toContainText('The username or the password is wrong.');
  await giveCredentials(phone, 'con moto 72', 'Sign in');
  await phone.drawn();
  const stored = ({ page }) =>
    page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes(location.pathname.slice(3))).length);
  await expect.poll(() => stored(phone)).toBeGreaterThan(0);

  const tab = await phone.anotherTab('/');
  await tab.pick('Account: Ann', 'Sign out ann…');
  await submit(tab, 'Sign out');
  for (const each of [tab, phone]) await expect(each.button('Sign in')).toBeVisible();
  await expect(tab.page.getByText('Tune', { exact: true })).toHaveCount(0);
  await tab.page.goto(address);
  await expect(tab.page.getByRole('heading', { name: 'This score cannot be opened' })).toBeVisible();
  expect(await stored(tab)).toBe(0);

  await server.stop();
  await server.start({ TUTTI_CREATORS: 'ann' });
  await Promise.all([stranger.page.goto('/'), ann.page.reload()]);
  await expect(stranger.page.getByText('This server lets only some people create scores.')).toBeVisible();
  await expect(stranger.page.getByRole('button', { name: 'New score' })).toHaveCount(0);
  await expect(titles(ann)).toHaveText(['Tune']);
  await expect(ann.page.getByRole('button', { name: 'New score' })).toBeVisible();
});

test('a score is renamed, duplicated, trashed and restored from the list', async ({ musician }) => {
  const [ann, ben] = [await musician('Ann'), await musician('Ben')];
  await ann.open(scoreFromTemplate('solo', 'Tune'));
  await ben.join((await ann.link({ role: 'edit' })).url);
  await ann.page.goto('/');
  await ann.pick('More for Tune', 'Rename…');
  await ann.page.getByLabel('Title').fill('Air');
  await submit(ann, 'Rename');
  await expect(ben.page.getByRole('heading', { name: 'Air' })).toBeVisible();
  await ann.pick('More for Air', 'Duplicate');
  await expect(titles(ann)).toHaveText(['Air (copy)', 'Air']);
  await ann.pick('More for Air', 'Move to the trash');
  await expect(titles(ann)).toHaveText(['Air (copy)']);
  await expect(ben.page.getByRole('status').filter({ hasText: 'trash' })).toBeVisible();
  await ann.page.getByText('Trash (1)').click();
  await ann.pick('More for Air', 'Restore');
  await expect(titles(ann)).toHaveCount(2);
  await ben.page.reload();
  await ben.saved();
});
