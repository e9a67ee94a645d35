import { readScore, writeScore } from '@tutti/formats';
import { scoreFromTemplate, withMusic } from '@tutti/score';
import { midiOf } from '../corpus/performer';
import { expect, test } from './stage';

const quartet = scoreFromTemplate('string-quartet', 'Duo: "a/b"');
const DUO = withMusic(withMusic(quartet, quartet.layers[0].id, 'E5/2 D5'), quartet.layers[2].id, 'C4/1');
const text = async (score) => new TextDecoder().decode(await writeScore(score, 'musicxml'));

async function pick(musician, name, content) {
  await musician.page.request.post('/api/users', { data: { name: musician.name } });
  // The browser starts to report choosers some time after it is asked to, so that comes before the page loads.
  const chooser = musician.page.waitForEvent('filechooser');
  await musician.page.goto('/');
  await musician.page.getByRole('button', { name: 'Open file' }).click();
  await (await chooser).setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
}

const myScores = async ({ page }) => (await page.request.get('/api/scores')).json();

test('a picked file opens, with a word about what was left out', async ({ musician }) => {
  const ann = await musician('Ann');
  const direction = '<direction><direction-type><eyeglasses/></direction-type></direction>';
  await pick(ann, 'DUO.TXT', (await text(DUO)).replace('<note', `${direction}<note`));
  await ann.drawn();
  await expect(ann.page.getByRole('alert').filter({ hasText: 'in measure 1' })).toBeVisible();
  expect(await ann.notes()).toEqual({ 'Violin I': 'E5 D5', Viola: 'C4' });
});

test('a played MIDI file is corrected in a dialog before it opens', async ({ musician }) => {
  const ann = await musician('Ann');
  const notes = Array.from({ length: 40 }, (_, index) => {
    const start = 0.9 + 0.43 * index + 0.15 * Math.sin(index / 3);
    return { key: [63, 66, 70, 68][index % 4], start, end: start + 0.4 };
  });
  await pick(ann, 'take.mid', midiOf({ notes }));
  const dialog = ann.page.getByRole('dialog', { name: 'Open take.mid' });
  await expect(dialog.getByRole('img').locator('canvas').first()).toBeVisible();
  for (const [field, option] of [
    ['Shortest note', 'Quarter'],
    ['Meter', '3/4'],
    ['Pickup', '1/4 (quarter)'],
    ['Key', 'F♯ major'],
  ]) {
    await dialog.getByRole('button', { name: field }).click();
    await ann.page.getByRole('option', { name: option, exact: true }).click();
    await expect(dialog.locator('[data-stale=false]')).toBeVisible();
  }
  expect(await myScores(ann)).toEqual([]);
  await dialog.getByRole('button', { name: 'Open', exact: true }).click();
  await ann.drawn();
  const { meter, measures } = await ann.score();
  expect([meter, measures[0].length, measures.length]).toEqual([{ beats: 3, unit: 4 }, { n: 1, d: 4 }, 14]);
  expect((await ann.notes()).Piano).toMatch(/^D♯4 F♯4 A♯4 G♯4/);
});

test('a dropped file opens', async ({ musician }) => {
  const ann = await musician('Ann');
  await ann.open(scoreFromTemplate('solo'));
  const dataTransfer = await ann.page.evaluateHandle(
    (content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], 'duo.musicxml'));
      return transfer;
    },
    await text(DUO),
  );
  await ann.pane.dispatchEvent('drop', { dataTransfer });
  await expect(ann.page.getByRole('heading', { level: 1 })).toHaveText('Duo: "a/b"');
});

test('a file that is no score gets a message, and creates nothing', async ({ musician }) => {
  const ann = await musician('Ann');
  await pick(ann, 'letter.musicxml', 'Dear Ben, see you at the rehearsal.');
  await expect(
    ann.page.getByRole('alert').filter({ hasText: /letter.musicxml was not opened.*not a score/ }),
  ).toBeVisible();
  expect(await myScores(ann)).toEqual([]);
});

test('long work shows its progress and can be cancelled', async ({ musician }) => {
  const ann = await musician('Ann', { serviceWorkers: 'block' });
  // A converter that never arrives is work that never ends, on a machine of any speed.
  await ann.page.context().route(/conversion-worker/, () => {});
  await pick(ann, 'duo.musicxml', await text(DUO));
  await expect(ann.page.getByRole('progressbar', { name: 'Opening duo.musicxml' })).toBeVisible();
  await ann.button('Cancel').click();
  await expect(ann.page.getByRole('dialog')).toHaveCount(0);
  expect(await myScores(ann)).toEqual([]);
});

test('a file that fails behind the progress dialog says why', async ({ musician }) => {
  const ann = await musician('Ann');
  await ann.page.context().route(/conversion-worker/, async (route) => {
    await ann.page.getByRole('progressbar').waitFor();
    await route.continue();
  });
  await pick(ann, 'duo.musicxml', (await text(DUO)).slice(0, -100));
  await expect(ann.notice('duo.musicxml was not opened. The file is cut short')).toBeVisible();
});

test('the Export menu gives each format, and single parts', async ({ musician }) => {
  const ann = await musician('Ann');
  await ann.open(DUO);
  for (const [item, extension, start] of [
    ['PDF', 'pdf', '%PDF'],
    ['Compressed MusicXML', 'mxl', 'PK'],
    ['MIDI', 'mid', 'MThd'],
    ['SVG', 'svg', '<svg'],
  ]) {
    const { name, bytes } = await ann.download(() => ann.choose('File', 'Export', item));
    expect([name, `${bytes.subarray(0, start.length)}`]).toEqual([`Duo a b.${extension}`, start]);
  }
  await ann.choose('File', 'Export', 'Parts…');
  for (const [field, option] of [
    [/Format$/, 'MusicXML'],
    [/Part$/, 'Viola'],
  ]) {
    await ann.page.getByRole('dialog').getByRole('button', { name: field }).click();
    await ann.page.getByRole('option', { name: option, exact: true }).click();
  }
  const { name, bytes } = await ann.download(() => ann.button('Export').click());
  expect([name, readScore(bytes).score.parts.map((part) => part.name)]).toEqual([
    'Duo a b - Viola.musicxml',
    ['Viola'],
  ]);
});

test('printing gives the pages and nothing else', async ({ musician }) => {
  const ann = await musician('Ann');
  const score = withMusic(scoreFromTemplate('solo', 'Air'), 'melody', 'C5/1 | D5');
  await ann.open({ ...score, measures: score.measures.with(1, { ...score.measures[1], break: 'page' }) });
  await ann.page.evaluate(() => void (window.print = () => (window.isPrinting = true)));
  await ann.press('Control+p');
  await ann.page.waitForFunction(() => window.isPrinting);
  await ann.page.emulateMedia({ media: 'print' });
  await expect(ann.pane).toBeHidden();
  await expect(ann.page.locator('.printout').getByText('Air').first()).toBeVisible();
  expect(`${await ann.page.pdf({ preferCSSPageSize: true })}`.match(/\/Type \/Page\b/g)).toHaveLength(2);
});

test('pasted ABC of two tunes lets the user choose one', async ({ musician }) => {
  const ann = await musician('Ann');
  await ann.page.request.post('/api/users', { data: { name: ann.name } });
  await ann.page.goto('/');
  await ann.page.getByRole('button', { name: 'Paste ABC' }).click();
  await ann.page.getByRole('textbox', { name: /ABC/ }).fill('X:1\nT:Reel\nK:D\nDF|\n\nX:2\nT:Jig\nK:G\nGAF|');
  await ann.page.getByRole('button', { name: 'Open', exact: true }).click();
  await ann.page.getByRole('option', { name: '2. Jig' }).click();
  await ann.drawn();
  await expect(ann.page.getByRole('heading', { level: 1 })).toHaveText('Jig');
  expect(Object.values(await ann.notes())).toEqual([expect.stringMatching(/^G4 A4 F.4$/)]);
});
