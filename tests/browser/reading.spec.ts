import { findInstrumentType, scoreForInstruments, scoreFromTemplate, withMusic } from '@tutti/score';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, test } from './stage';

const LONG = withMusic(
  scoreFromTemplate('solo', 'Study'),
  'melody',
  Array(240).fill('C5/8 D5 E5 F5 G5 F5 E5 D5').join('|'),
);
const PHONE = { viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true };

const scrollOf = ({ pane }) =>
  pane.evaluate(({ scrollTop, scrollHeight, scrollWidth, clientWidth }) => ({
    scrollTop,
    scrollHeight,
    overflow: scrollWidth - clientWidth,
  }));
const pictureOf = (pane) =>
  pane
    .locator('canvas')
    .first()
    .evaluate((canvas) => canvas.toDataURL());

test('on a phone the music reflows, and a pinch makes it larger without making it wider', async ({ musician }) => {
  const ann = await musician('Ann', PHONE);
  await ann.open(LONG);
  const before = await scrollOf(ann);
  expect(before.overflow).toBe(0);
  expect(await ann.page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

  for (const name of ['Undo', 'Whole note', 'Sixteenth note', 'Dot', 'Pitch up', 'Pitch down'])
    await expect(ann.button(name)).toBeInViewport({ ratio: 0.99 });
  const place = await ann.place.textContent();
  await ann.button('Pitch up').tap();
  await expect(ann.place).not.toHaveText(place);
  await ann.button('Undo').tap();
  await expect(ann.place).toHaveText(place);
  await expect(ann.button('Sharp')).not.toBeInViewport();
  await ann.page.locator('.row-arrow.after').tap();
  await expect(ann.button('Sharp')).toBeInViewport();
  await expect(ann.page.locator('.row-arrow.before')).toBeVisible();

  const browser = await ann.page.context().newCDPSession(ann.page);
  const fingers = (type, spread) =>
    browser.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: spread ? [-1, 1].map((side) => ({ x: 195 + side * spread, y: 300 })) : [],
    });
  await fingers('touchStart', 60);
  for (const spread of [70, 80, 90, 100]) await fingers('touchMove', spread);
  await fingers('touchEnd');
  await expect.poll(async () => (await scrollOf(ann)).scrollHeight).toBeGreaterThan(1.3 * before.scrollHeight);
  expect((await scrollOf(ann)).overflow).toBe(0);
});

test('on a phone, submenus stay on the screen, and a palette does not cover the cursor', async ({ musician }) => {
  const ann = await musician('Ann', { ...PHONE, viewport: { width: 360, height: 700 } });
  await ann.open(LONG);
  await ann.page.touchscreen.tap(200, 480);
  await expect(ann.place).not.toContainText('measure 1,');
  await ann.settled();
  const { scrollTop } = await scrollOf(ann);
  await ann.button('Palettes').tap();
  await expect.poll(async () => (await scrollOf(ann)).scrollTop).toBeGreaterThan(scrollTop + 100);

  await ann.button('Menu').tap();
  for (const name of ['Score', 'Measures']) await ann.page.getByRole('menuitem', { name, exact: true }).tap();
  await expect(ann.page.getByRole('menu')).toHaveCount(3);
  for (const item of ['Tempo…', 'Pickup…'])
    await expect(ann.page.getByRole('menuitem', { name: item })).toBeInViewport({ ratio: 0.99 });
});

test('the stand keeps the screen awake, turns on a pedal or a tap, and changes no music', async ({ musician }) => {
  const ann = await musician('Ann');
  await ann.page.addInitScript(() => {
    window.locks = 0;
    navigator.wakeLock.request = async () => (window.locks++, { release: async () => window.locks-- });
  });
  await ann.open(LONG);
  await ann.button('Music stand').click();
  await expect(ann.button('Leave the stand')).toBeVisible();
  await expect(ann.button('Share')).toBeHidden();
  expect(await ann.page.evaluate(() => window.locks)).toBe(1);

  const top = async () => (await scrollOf(ann)).scrollTop;
  await ann.press('g PageDown');
  await expect.poll(top).toBeGreaterThan(400);
  const second = await top();
  await ann.page.mouse.click(900, 300);
  await expect.poll(top).toBeGreaterThan(second + 400);
  await ann.page.mouse.click(100, 300);
  await expect.poll(top).toBeLessThan(second + 200);

  await ann.button('Leave the stand').click();
  await expect(ann.button('Undo')).toBeDisabled();
  expect(await ann.page.evaluate(() => window.locks)).toBe(0);
});

test("I edit in my own part, at concert pitch too, and nobody else's view changes", async ({ musician }) => {
  const [ann, ben] = [await musician('Ann'), await musician('Ben')];
  const score = scoreForInstruments(['Flute', 'Clarinet in B♭'].map(findInstrumentType));
  await ann.open(score);
  await ben.join((await ann.link({ role: 'edit', layers: [score.layers[1].id] })).url);
  const [annsView, fullScore] = [await pictureOf(ann.pane), await pictureOf(ben.pane)];
  await ben.choose('View', 'My part');
  await expect.poll(() => pictureOf(ben.pane)).not.toBe(fullScore);
  const written = await pictureOf(ben.pane);
  await ben.choose('View', 'Concert pitch');
  await expect.poll(() => pictureOf(ben.pane)).not.toBe(written);
  expect(await pictureOf(ann.pane)).toBe(annsView);

  await ben.press('c');
  await expect.poll(() => ann.notes()).toEqual({ 'Clarinet in B♭': 'D5' });
});

test('in my part, the arrows cross a multi-measure rest at once and stay out of the other parts', async ({
  musician,
}) => {
  const ann = await musician('Ann');
  const score = scoreForInstruments(['Flute', 'Oboe'].map(findInstrumentType));
  await ann.open(withMusic(score, score.layers[0].id, 'C5/1 | | | | D5/1'));
  await ann.choose('View', 'My part');
  await ann.choose('View', 'Multi-measure rests');
  await ann.press('Alt+ArrowDown Control+ArrowRight Control+ArrowRight');
  await expect(ann.place).toHaveText('Flute, measure 5, beat 1: D5 whole');
});

test('another site shows the live score in a frame without a cookie, and can frame no other page', async ({
  musician,
  server,
}) => {
  const [ann, reader] = [await musician('Ann'), await musician('')];
  await ann.open(scoreFromTemplate('solo', 'Hymn'));
  const { token } = await ann.link({ role: 'view' });
  const frames = [`/embed/${token}`, `/join/${token}`].map(
    (path) => `<iframe width="700" height="300" src="${server.url}${path}"></iframe>`,
  );
  const site = createServer((_, response) => response.setHeader('content-type', 'text/html').end(frames.join('')));
  await once(site.listen(0, '127.0.0.1'), 'listening');
  try {
    await reader.page.goto(`http://localhost:${site.address().port}`);
    const [embedded, other] = [0, 1].map((index) => reader.page.locator('iframe').nth(index).contentFrame());
    const pane = embedded.getByRole('application', { name: 'Score' });
    await expect(pane).toHaveAttribute('aria-busy', 'false');
    await expect(embedded.getByRole('button', { name: 'Play', exact: true })).toBeVisible();
    const empty = await pictureOf(pane);
    await ann.press('c d e');
    await expect.poll(() => pictureOf(pane)).not.toBe(empty);
    await expect(other.locator('#root')).toHaveCount(0);
    expect(await reader.page.context().cookies()).toEqual([]);
  } finally {
    site.close();
  }
});
