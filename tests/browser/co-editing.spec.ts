import { scoreFromTemplate } from '@tutti/score';
import { expect, test } from './stage';

test('two musicians write a quartet together, and it is all there after a restart', async ({ musician, server }) => {
  const [ann, ben] = [await musician('Ann'), await musician('Ben')];
  await ann.page.goto('/');
  await ann.page.getByRole('button', { name: 'New score' }).click();
  await ann.page.getByLabel('Title').fill('Evening Quartet');
  await ann.page.getByRole('dialog').getByText('String quartet').click();
  await ann.page.getByLabel('Your name').fill('Ann');
  await ann.button('Create').click();
  await ann.drawn();
  await expect(ann.pane).toBeFocused();
  await ann.button('Claim Violin I').click();

  await ann.button('Share').click();
  await ann.page.getByRole('dialog').getByRole('button', { name: /Part$/ }).click();
  await ann.page.getByRole('option', { name: 'Viola' }).click();
  await ann.button('Create link').click();
  await ben.join(await ann.page.getByRole('textbox', { name: 'Link' }).inputValue());
  await ann.button('Close').click();
  await expect(ann.pane).toBeFocused();
  await expect(ben.place).toContainText('Viola, measure 1');
  await expect(ann.page.getByRole('button', { name: 'Viola Ben' })).toBeVisible();

  await Promise.all([ann.press('c d e f 6 g g'), ben.press('c b a g 7 e')]);
  const written = { 'Violin I': 'C5 D5 E5 F5 G5 G5', Viola: 'C4 B3 A3 G3 E3' };
  for (const [each, other] of [
    [ann, 'Ben'],
    [ben, 'Ann'],
  ]) {
    await expect.poll(() => each.notes()).toEqual(written);
    await expect(each.pane.getByText(other)).toBeVisible();
  }

  await ben.page.getByRole('button', { name: 'Violin I Ann' }).click();
  await ben.press('a');
  await expect(ben.page.getByText('Violin I belongs to Ann.').first()).toBeVisible();

  await Promise.all([ann.saved(), ben.saved()]);
  await server.stop();
  await expect(ann.page.getByRole('status').filter({ hasText: 'Offline' })).toBeVisible();
  await server.start();
  const newcomer = await musician('Cat');
  await newcomer.join((await ann.link({ role: 'edit' })).url);
  for (const each of [ann, ben, newcomer]) {
    await each.page.reload();
    await each.drawn();
    expect(await each.notes()).toEqual(written);
  }
});

test("another's notes are painted, and a cursor stays at its note while they write before it", async ({ musician }) => {
  const [ann, ben] = [await musician('Ann'), await musician('Ben')];
  await ann.open(scoreFromTemplate('solo'));
  await ben.join((await ann.link({ role: 'edit' })).url);
  const music = () =>
    ben.pane
      .locator('canvas')
      .first()
      .evaluate((canvas) => canvas.toDataURL());
  const empty = await music();
  await ann.press('c d e');
  await expect.poll(music).not.toBe(empty);
  await expect.poll(() => ben.notes()).toEqual({ Melody: 'C5 D5 E5' });

  await ben.press('Control+Home Insert');
  await expect(ann.place).toHaveText(/measure 2, beat \d: E5 quarter/);
});

test('a view link asks for nothing and changes nothing', async ({ musician }) => {
  const [ann, guest] = [await musician('Ann'), await musician('')];
  await ann.open(scoreFromTemplate('solo', 'Tune'));
  await guest.page.goto((await ann.link({ role: 'view' })).url);
  await guest.drawn();
  await guest.press('c');
  await expect(guest.message).toHaveText('You may view this score, but not edit it.');
  await ann.press('g');
  await expect.poll(() => guest.notes()).toEqual({ Melody: 'G4' });
});

test('a wrong or revoked link, and a score that is not mine, each get a page that says so', async ({ musician }) => {
  const [ann, ben] = [await musician('Ann'), await musician('Ben')];
  await ann.open(scoreFromTemplate('solo', 'Secret'));
  const link = await ann.link({ role: 'edit' });
  await ann.page.request.delete(`/api/scores/${ann.scoreId}/links/${link.id}`);
  for (const [address, title] of [
    [link.url, 'This link does not work'],
    ['/join/nonsense', 'This link does not work'],
    [ann.page.url(), 'This score cannot be opened'],
  ]) {
    await ben.page.goto(address);
    await expect(ben.page.getByRole('heading', { name: title })).toBeVisible();
    await expect(ben.page.getByText('Secret')).toHaveCount(0);
  }
});
