import { writeScore } from '@tutti/formats';
import { addPart, countingIds, findInstrumentType } from '@tutti/score';
import { pianoPiece } from '../bench/stage/music';
import { expect, test } from './stage';

async function dropLongFile(page) {
  await page.getByRole('button', { name: 'Open file' }).waitFor();
  await page.evaluate(
    (bytes) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([bytes], 'long.mxl'));
      dispatchEvent(new DragEvent('drop', { dataTransfer }));
    },
    await writeScore(pianoPiece(600), 'mxl'),
  );
}

test('a long file shows its first page while it is stored, and then all of it can be edited', async ({ musician }) => {
  const ann = await musician('Ann');
  const { page } = ann;
  await page.request.post('/api/users', { data: { name: ann.name } });
  await page.goto('/');
  let upload;
  await page.route('/api/scores', (route) =>
    route.request().method() === 'POST' ? (upload = route) : route.continue(),
  );
  await dropLongFile(page);
  const preview = page.getByRole('img', { name: 'The first page' });
  await expect(preview).toHaveAttribute('aria-busy', 'false');
  await expect.poll(() => upload !== undefined).toBe(true);
  await upload.continue();
  await ann.drawn();
  await expect(preview).toHaveCount(0);

  await ann.press('Control+End');
  await expect(ann.place).toHaveText(/measure 600/);
  await expect(ann.button('Add a measure')).toBeInViewport();
});

test('a long file can be cancelled while its first page shows', async ({ musician }) => {
  const { page } = await musician('Ann');
  await page.request.post('/api/users', { data: { name: 'Ann' } });
  // The converter's result never reaches the page, so the work is not over on a machine of any speed.
  await page.addInitScript(() => {
    const { set } = Object.getOwnPropertyDescriptor(Worker.prototype, 'onmessage');
    Object.defineProperty(Worker.prototype, 'onmessage', {
      set(hear) {
        set.call(this, (event) => event.data.bytes || hear(event));
      },
    });
  });
  await page.goto('/');
  await dropLongFile(page);
  await expect(page.getByRole('img', { name: 'The first page' })).toHaveAttribute('aria-busy', 'false');
  await expect(page.getByRole('progressbar', { name: 'Opening long.mxl' }).last()).toBeVisible();
  await page.locator('.preview').getByRole('button', { name: 'Cancel' }).click();
  await page.getByRole('button', { name: 'New score' }).click();
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(await (await page.request.get('/api/scores')).json()).toEqual([]);
});

test('the view follows the cursor to where its staff is hidden', async ({ musician }) => {
  const ann = await musician('Ann');
  const score = addPart(pianoPiece(150), findInstrumentType('Flute'), countingIds('f'));
  await ann.open({ ...score, style: { ...score.style, hideEmptyStaves: true } });
  await ann.button('Flute Free').click();
  await ann.press('Control+f');
  await ann.page.keyboard.type('120\n');
  await expect(ann.place).toContainText('Flute, measure 120');
  await expect.poll(() => ann.pane.evaluate((pane) => pane.scrollTop / pane.scrollHeight)).toBeGreaterThan(0.5);
});

/** The canvas asks for frames for as long as it has something to paint, which on a slow machine is many. */
async function untilPainted() {
  const { requestAnimationFrame: request } = window;
  let quietFrames = 0;
  window.requestAnimationFrame = (paint) => {
    quietFrames = 0;
    return request(paint);
  };
  while (quietFrames++ < 6) await new Promise((done) => request(done));
  window.requestAnimationFrame = request;
}

function pixelsInView(pane) {
  const canvas = pane.querySelector('canvas');
  const top = pane.getBoundingClientRect().top - canvas.getBoundingClientRect().top;
  return canvas.getContext('2d').getImageData(0, top, canvas.width, pane.clientHeight).data;
}

test('after scrolling and zooming, the picture is the one that a fresh canvas gets', async ({ musician }) => {
  const ann = await musician('Ann');
  const { page, pane } = ann;
  await ann.open(pianoPiece(150));
  const frames = async (count) => {
    for (let left = count; left > 0; left--) await ann.settled();
  };
  await page.keyboard.press('Control+-');
  await frames(1);
  const zoom = page.getByRole('button', { name: 'Fit to the window' });
  const before = await zoom.textContent();
  await pane.hover();
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, 100);
  await page.keyboard.up('Control');
  await expect(zoom).not.toHaveText(before);
  await expect(pane.locator('.score-stage')).toHaveCSS('scale', 'none');
  for (const pixels of [300, 300, 900, -260, -260]) {
    await pane.evaluate((element, by) => element.scrollBy(0, by), pixels);
    await frames(1);
  }
  await page.evaluate(untilPainted);
  const carriedOver = await pane.evaluateHandle(pixelsInView);

  const size = page.viewportSize();
  await page.setViewportSize({ ...size, height: size.height - 40 });
  await frames(2);
  await page.setViewportSize(size);
  await page.evaluate(untilPainted);
  const fresh = await pane.evaluateHandle(pixelsInView);
  const difference = await page.evaluate(
    ([a, b]) => a.reduce((most, value, index) => Math.max(most, Math.abs(value - b[index])), 0),
    [carriedOver, fresh],
  );
  // An edge may be rounded differently at another place on the canvas.
  expect(difference).toBeLessThan(16);
});
