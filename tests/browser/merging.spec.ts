import { insertMeasures, withMusic } from '@tutti/score';
import { music } from '../../packages/editor/src/music-text.fixture';
import { expect, test } from './stage';
import { QUARTET, SECOND, trio, VIOLA } from './stage/trio';

const SCORE = withMusic(insertMeasures(QUARTET, 3, 1), VIOLA, 'C4/4 D4 E4 F4 | G4 A4 B4 C5');

async function musicOf(musician, layer) {
  const score = await musician.score();
  const index = score.layers.findIndex(({ name }) => name === layer);
  return music({ state: { score } }, index).replace(/( ?\|)+$/, '');
}

/** Runs a command by its name, with an answer to each of its questions. */
async function command(musician, ...lines) {
  await musician.pane.focus();
  await musician.press('Alt+x');
  for (const line of lines) {
    await musician.page.keyboard.type(line);
    await musician.press('Enter');
  }
}

/** `away` works offline while the others do something that they save, and then comes back. */
async function apart(away, offline, meanwhile) {
  await away.page.context().setOffline(true);
  await expect(away.page.getByRole('status').filter({ hasText: 'Offline' })).toBeVisible();
  await offline();
  await meanwhile();
  await away.page.context().setOffline(false);
  await away.saved();
}

const dismiss = (musician, text) => musician.notice(text).getByRole('button', { name: 'Dismiss' }).click();

/** The admin is asked before she writes in what others own. */
async function overruling(admin, act) {
  await act();
  await admin.button('Write anyway').click();
  await expect(admin.dialog).toHaveCount(0);
  await admin.saved();
}

test('notes that were written offline stand, follow a new key and meter, and say so', async ({ musician }) => {
  const [ann, ben] = [await musician('Ann'), await musician('Ben')];
  await ann.open(SCORE);
  await ben.join((await ann.link({ role: 'play', layers: [VIOLA] })).url);

  await apart(
    ben,
    () => ben.press('5 a g f e d c b a'),
    async () => {
      await command(ann, 'Select Layer Viola');
      await overruling(ann, () => ann.press('Control+Shift+ArrowRight Control+Shift+ArrowRight Delete'));
    },
  );
  await expect(ben.notice('The new notes in Viola, measures 1–2, stand')).toContainText('while you wrote there');
  await expect(ann.notice('The new notes in Viola, measures 1–2, stand')).toContainText('Ben wrote there');
  await dismiss(ben, 'stand');

  await apart(
    ben,
    () => ben.press('g f e c'),
    async () => {
      await ann.press('Escape');
      await command(ann, 'Transpose To Key D');
      await ann.saved();
    },
  );
  await expect(ben.notice('Your 4 new notes were transposed to D.')).toBeVisible();
  await ben.button('As it was').click();
  await expect(ben.dialog.getByRole('option', { selected: true })).toContainText('On this device, before merging');
  await expect(ben.dialog.getByRole('img', { name: "The version's music" })).toHaveAttribute('aria-busy', 'false');
  await ben.button('Back to the score').click();
  await expect.poll(() => musicOf(ann, 'Viola')).toMatch(/\| A2\/4 G2\/4 F#2\/4 D2\/4$/);

  await apart(
    ben,
    () => ben.press('Control+Home 5 d e f g a b c d c b a g'),
    async () => {
      await ann.press('Control+Home');
      await command(ann, 'Set Time Signature 3/4');
      await ann.saved();
    },
  );
  await expect(ben.notice('were barred anew in 3/4.')).toBeVisible();
  await expect.poll(() => musicOf(ann, 'Viola')).toMatch(/^(\S+\/4 \S+\/4 \S+\/4( \| |$)){4}$/);

  // Input stops in a part that is removed, and goes nowhere else.
  const violin = await musicOf(ann, 'Violin I');
  await overruling(ann, () => command(ann, 'Remove Part Viola'));
  await expect(ben.message).toContainText('Viola has been removed');
  await ben.press('c');
  await expect(ben.message).toContainText('Viola has been removed');
  expect(await musicOf(ben, 'Violin I')).toBe(violin);
});

test('two versions of a bar are marked, shown and settled, and a broken bar is mended', async ({ musician }) => {
  const [ann, ben] = [await musician('Ann'), await musician('Ben')];
  await ann.open(withMusic(SCORE, SECOND, '| | C5/2 D5 E5/4'));
  await ben.join((await ann.link({ role: 'edit' })).url);
  for (const each of [ann, ben]) await command(each, 'Select Layer Cello');
  await apart(
    ben,
    () => ben.press('5 c d e f'),
    async () => {
      await ann.press('6 g c');
      await ann.saved();
    },
  );
  for (const each of [ann, ben]) await expect(each.notice('wrote different things in Cello, measure 1')).toBeVisible();
  await expect(ann.page.getByText('Cello, measure 1, has two versions.')).toBeVisible();
  await ben.button('Choose between two versions').click();
  await expect(ben.dialog.getByRole('figure')).toHaveText([/In the score/, /Your version/]);
  await ben.button('Take this').click();
  await expect(ann.button('Choose between two versions')).toHaveCount(0);
  expect(await musicOf(ann, 'Cello')).toBe('C3/4 D3/4 E3/4 F3/4');

  await ann.button('Fit this bar to the meter').click();
  await expect(ben.button('Fit this bar to the meter')).toHaveCount(0);
  expect(await musicOf(ben, 'Violin II')).toBe('| | C5/2 D5/2 | E5/4 r/4 r/2');
});

test('a transposition that needs two owners is one proposal', async ({ musician }) => {
  const [ann, ben, cat] = await trio(musician, { role: 'edit' }, { score: SCORE });
  await command(cat, 'Transpose To Key D');
  await cat.button('Suggest').click();
  await expect(cat.dialog).toContainText('The music is transposed to D.');
  await cat.button('Send').click();
  await ben.notice('Cat proposes a change.').getByRole('button', { name: 'Review' }).click();
  await expect(ben.dialog).toContainText('It waits for Ann and you');
  await ben.button('Agree').click();
  await expect(await cat.panel('Suggestions')).toContainText('Ben has agreed. It waits for Ann,');
  expect((await cat.notes()).Viola).toMatch(/^C4 D4/);
  await (await ann.panel('Suggestions')).getByRole('button', { name: 'Review' }).click();
  await ann.button('Apply').click();
  await expect(cat.notice('Ann has accepted your proposal.')).toBeVisible();
  expect(await ben.notes()).toEqual({ 'Violin I': 'D5 E5 F♯5 G5 A5', Viola: 'D4 E4 F♯4 G4 A4 B4 C♯5 D5' });
});
