import { expect, test } from './stage';
import { memberNamed, QUARTET, showsColor, trio, VIOLIN } from './stage/trio';

async function write(musician, action, text) {
  const field = musician.page.getByRole('textbox', { name: action });
  await expect(field).toBeFocused();
  await field.fill(text);
  await field.press('Enter');
  await expect(field).toHaveCount(0);
}

test('a thread stays with its passage, is answered and resolved, and outlives the passage', async ({ musician }) => {
  const [ann, ben, cat] = await trio(musician, { role: 'comment' });
  await cat.press('Control+ArrowRight Shift+ArrowRight');
  await cat.choose('Ensemble', 'Comment…');
  await write(cat, 'Comment', 'Too loud?');
  await cat.page.request.post(`/api/scores/${cat.scoreId}/threads`, { data: { passage: { from: 1 }, text: 'Odd' } });

  await ben.button('Comment by Cat, 1 in the thread').click();
  const threadAt = ({ page }) => page.getByRole('listitem').filter({ hasText: 'Too loud?' });
  await expect(threadAt(ben)).toContainText('Violin I, measure 2');
  await expect(ben.page.getByRole('listitem').filter({ hasText: 'Odd' })).toContainText('The whole score');
  await threadAt(ben).getByRole('button', { name: 'Reply' }).click();
  await write(ben, 'Reply', 'Not for me.');
  await expect(threadAt(cat)).toContainText(/Cat.*Too loud\?.*Ben.*Not for me\./);

  await ann.choose('Score', 'Measures', 'Insert one before');
  await expect(threadAt(cat)).toContainText('Violin I, measure 3');
  await threadAt(ben).getByRole('button', { name: 'Resolve' }).click();
  await expect(ann.button('Comment by Cat, 2 in the thread')).toHaveCount(0);
  await cat.page.getByText('Resolved (1)').click();
  await expect(threadAt(cat)).toContainText('Resolved by Ben');
  await cat.button('Reopen').click();
  await expect(ann.button('Comment by Cat, 2 in the thread')).toBeVisible();

  await ann.press('Control+Home Control+ArrowRight Control+ArrowRight');
  await ann.choose('Score', 'Measures', 'Delete');
  await expect(threadAt(ben)).toContainText('Deleted passage (was Violin I, measure 2)');
});

async function send(musician, note) {
  await musician.button('Send…').click();
  await musician.page.getByLabel('Note', { exact: true }).fill(note);
  await musician.button('Send').click();
}

test('a suggestion is made with the ordinary keys, shown before and after, accepted and undone', async ({
  musician,
}) => {
  const [ann, ben, cat] = await trio(musician, { role: 'comment' });
  const violin = async (each) => (await each.notes())['Violin I'];
  await ben.button('Violin I Ann').click();
  await ben.press('6 a');
  await ben.notice('Violin I belongs to Ann.').getByRole('button', { name: 'Suggest' }).click();
  await ben.press('b');
  await ben.kept();
  await ben.page.reload();
  await expect(ben.page.getByText('You are suggesting.')).toBeVisible();
  await send(ben, 'Higher');

  await ann.notice('Ben suggests a change to Violin I.').getByRole('button', { name: 'Review' }).click();
  const markedHeads = (name) => ann.dialog.getByRole('figure', { name }).locator('.marked text');
  await expect(markedHeads('Before')).toHaveCount(2);
  await expect(markedHeads('After')).toHaveCount(2);
  expect(await violin(cat)).toBe('C5 D5 E5 F5 G5');
  await ann.button('Accept').click();
  await expect(ben.notice('Ann has accepted your suggestion for Violin I.')).toBeVisible();
  await expect.poll(() => violin(cat)).toBe('A4 B4 E5 F5 G5');
  await expect(ann.pane).toBeFocused();
  await ann.press('Control+z');
  await expect.poll(() => violin(ben)).toBe('C5 D5 E5 F5 G5');
  await (await ann.panel('Suggestions')).getByRole('button', { name: 'Review' }).click();
  await ann.button('Decline').click();
  await expect(ben.notice('Ann has declined')).toBeVisible();

  await cat.choose('Ensemble', 'Suggest changes');
  await expect(cat.button('Palettes')).toBeVisible();
  await cat.press('6 e');
  await send(cat, 'A third up');
  await expect(ann.notice('Cat suggests')).toBeVisible();
  await expect(ann.pane).toBeFocused();
  await ann.press('Control+Home 6 g');
  const data = { layer: VIOLIN, note: 'Rubbish', change: { before: 'x', after: 'y' } };
  await cat.page.request.post(`/api/scores/${cat.scoreId}/suggestions`, { data });
  const review = (note) => ann.page.getByRole('listitem').filter({ hasText: note }).getByRole('button').click();
  await review('Rubbish');
  await expect(ann.dialog).toContainText('This suggestion cannot be read.');
  await ann.button('Decline').click();
  await review('A third up');
  await expect(ann.dialog).toContainText('The passage has changed since Cat saw it.');
  await expect(ann.dialog.getByRole('figure', { name: 'Now' })).toBeVisible();
  await ann.button('Accept anyway').click();
  await expect.poll(() => violin(ben)).toBe('E5 D5 E5 F5 G5');
});

test('a key that follows "Suggest changes" stays out of the score, however slow the network', async ({ musician }) => {
  const ann = await musician('Ann');
  await ann.open(QUARTET);
  await ann.page.route(/company.*\.js/, () => {});
  await ann.page.reload({ waitUntil: 'commit' });
  await ann.choose('Ensemble', 'Suggest changes');
  await ann.press('6 a');
  await expect(ann.place).toContainText('A4 half');
  await ann.saved();
  const file = await ann.page.request.get(`/api/scores/${ann.scoreId}/export/musicxml`);
  expect((await file.text()).match(/(?<=<step>)\w/g).join('')).toBe('CDEFG');
});

test("history shows changes in their authors' colours, and restores a layer or the score", async ({ musician }) => {
  const [ann, ben, cat] = await trio(musician, { role: 'comment' });
  const version = ({ dialog }, name) => dialog.getByRole('option', { name });
  await ben.press('c d');
  await ben.saved();
  await ben.choose('Ensemble', 'History…');
  await expect(ben.dialog.getByRole('option')).toHaveText([/Latest.*Ben/, /Ann/]);
  await ben.page.getByLabel('Name this version').fill('First rehearsal');
  await ben.press('Enter');
  await expect(version(ben, 'First rehearsal')).toBeVisible();
  await ben.button('Back to the score').click();
  await expect(ben.pane).toBeFocused();
  await Promise.all([ben.press('e'), ann.press('5 a')]);
  await Promise.all([ann.saved(), ben.saved()]);

  const colors = [(await memberNamed(ann, 'Ann')).color, (await memberNamed(ann, 'Ben')).color];
  const shownColors = () => Promise.all(colors.map((color) => showsColor(cat.dialog, color)));
  await cat.choose('Ensemble', 'History…');
  await expect.poll(shownColors).toEqual([true, true]);
  await version(cat, 'First rehearsal').click();
  await expect.poll(shownColors).toEqual([false, true]);
  await expect(cat.button('Restore')).toHaveCount(0);
  await cat.button('Back to the score').click();

  async function restore(each, name, what) {
    await each.choose('Ensemble', 'History…');
    await name(each).click();
    await each.pick('Restore', what);
  }
  await restore(ben, (each) => version(each, 'First rehearsal'), 'Only Viola');
  await expect.poll(() => cat.notes()).toEqual({ 'Violin I': 'A4 D5 E5 F5 G5', Viola: 'C4 D4' });
  await restore(ann, (each) => version(each).last(), 'The whole score');
  await expect(ann.dialog).toContainText('This also takes back what Ben may have written since.');
  await ann.button('Restore').click();
  await expect.poll(() => cat.notes()).toEqual({ 'Violin I': 'C5 D5 E5 F5 G5' });
  await expect(ben.notice('Ann has restored an earlier version of Viola.')).toBeVisible();
  await ben.button('Take mine back').click();
  await expect.poll(() => cat.notes()).toEqual({ 'Violin I': 'C5 D5 E5 F5 G5', Viola: 'C4 D4' });
});

test('names, titles, comments and notes that contain markup show as text', async ({ musician }) => {
  const markup = (word) => `<img src=x onerror="throw 1"><b>${word}</b>`;
  const [ann, ben] = [await musician(markup('Ann')), await musician(markup('Ben'))];
  const shows = (locator, ...words) => Promise.all(words.map((word) => expect(locator).toContainText(markup(word))));
  await ann.open({ ...QUARTET, credits: { ...QUARTET.credits, title: markup('Title') } });
  const { url } = await ann.link({ role: 'comment' });
  await ben.page.goto(url);
  await shows(ben.page.getByRole('main'), 'Title', 'Ann');
  await ben.join(url);
  await ben.choose('Ensemble', 'Comment…');
  await write(ben, 'Comment', markup('Comment'));
  await ben.choose('Ensemble', 'Suggest changes');
  await expect(ben.button('Send…')).toBeVisible();
  await ben.press('g');
  await send(ben, markup('Note'));

  await shows(ann.notice('suggests'), 'Ben');
  await shows(ann.pane, 'Ben');
  await shows(ann.page.getByRole('heading', { level: 1 }), 'Title');
  await shows(await ann.panel('Comments'), 'Ben', 'Comment');
  await shows(await ann.panel('Suggestions'), 'Ben', 'Note');
  await ben.button('Share').click();
  await shows(ben.dialog, 'Ann', 'Ben');
  await ann.page.request.post(`/api/scores/${ann.scoreId}/versions`, { data: { name: markup('Version') } });
  await ann.choose('Ensemble', 'History…');
  await shows(ann.dialog, 'Ann', 'Version');
  for (const { page } of [ann, ben]) await expect(page.locator('img[src=x]')).toHaveCount(0);
  await ann.page.goto('/');
  await shows(ann.page.locator('body'), 'Ann', 'Title');
});
