// Follows docs/tutorial.md in Chromium, on the built page, and saves its pictures.
import { chromium, expect as quickExpect } from '@playwright/test';
import { join } from 'node:path';
import { CHROMIUM_ARGS, findChromium } from '../../scripts/chromium.js';
import { root } from '../../scripts/run.js';
import { Musician } from './stage/musician';
import { Server } from './stage/server';

const expect = quickExpect.configure({ timeout: 30_000 });

/** Wide enough for the panels on both sides of the score. */
const VIEWPORT = { width: 1120, height: 640 };

const save = (subject, name) =>
  subject.screenshot({ path: join(root, `docs/pictures/tutorial-${name}.png`), animations: 'disabled' });

async function saveWindow(musician, name) {
  await musician.page.mouse.move(0, 0);
  await musician.saved();
  await musician.settled();
  await save(musician.page, name);
}

async function startScore(ann) {
  await ann.page.goto('/');
  await ann.page.getByRole('button', { name: 'New score' }).click();
  await ann.page.getByLabel('Title').fill('Twinkle');
  await ann.dialog.getByText('String quartet').click();
  await ann.page.getByLabel('Your name').fill(ann.name);
  await save(ann.dialog, 'new-score');
  await ann.button('Create').click();
  await ann.drawn();
  await ann.button('Claim Violin I').click();
  await expect(ann.button('Violin I Yours')).toBeVisible();
}

async function writeTune(ann) {
  await ann.press('c c g Control+ArrowUp g a a 6 g 5 f f e e d d 6 c');
  await ann.press('Control+Home l');
  await ann.page.keyboard.type('Twin-kle, twin-kle, lit-tle star\n');
  await ann.press('Control+Home');
  await ann.button('Dynamic p').click();
  await saveWindow(ann, 'tune');
}

async function invite(ann, ben) {
  await ann.button('Share').click();
  await ann.dialog.getByRole('button', { name: /Part$/ }).click();
  await ann.page.getByRole('option', { name: 'Viola' }).click();
  await expect(ann.page.getByRole('listbox')).toHaveCount(0);
  await save(ann.dialog, 'share');
  await ann.button('Create link').click();
  await ben.join(await ann.dialog.getByRole('textbox', { name: 'Link' }).inputValue());
  await ann.button('Close').click();
  await ben.press('6 e e f e');
  await ben.saved();
  await expect(ann.button('Viola Ben')).toBeVisible();
  await expect.poll(async () => (await ann.notes()).Viola).toBe('E4 E4 F4 E4');
  await saveWindow(ann, 'together');
}

const server = new Server();
await server.start();
try {
  const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_ARGS });
  try {
    const musician = async (name) => {
      const page = await browser.newPage({ baseURL: server.url, viewport: VIEWPORT, serviceWorkers: 'block' });
      // Otherwise a picture may show the sounds being loaded.
      await page.addInitScript(`localStorage['tutti.note-input'] = '{"auditions":false}'`);
      return new Musician(name, page);
    };
    const ann = await musician('Ann');
    await startScore(ann);
    await writeTune(ann);
    await invite(ann, await musician('Ben'));
  } finally {
    await browser.close();
  }
} finally {
  await server.remove();
}
