import { readTutti, ScoreDocument, writeTutti } from '@tutti/document';
import { scoreFromTemplate, withMusic } from '@tutti/score';
import { SheetMaker } from '../../apps/web/src/canvas/sheet-maker';
import { expect, test } from './stage';
import { expectNoSeriousFault } from './stage/axe';
import { memberNamed, QUARTET, showsColor, VIOLA } from './stage/trio';

const STILL = { reducedMotion: 'reduce' };
const PHONE = { ...STILL, viewport: { width: 390, height: 640 }, hasTouch: true, isMobile: true };
const [PRIVATE, SHARED] = ['#1558d6', '#c62828'];
const [ALTO, BASS] = [1, 3];

function piece(title) {
  const empty = scoreFromTemplate('satb', title);
  const bars = (octave) =>
    Array(48)
      .fill(['C/8', 'D/8', 'E/8', 'F/8', 'G/4', 'E/4'].map((note) => note.replace('/', `${octave}/`)).join(' '))
      .join(' | ');
  return empty.layers.reduce((score, { id }, voice) => withMusic(score, id, bars([5, 4, 4, 3][voice])), empty);
}

async function call({ page }, method, path, data = {}) {
  const headers = Buffer.isBuffer(data) ? { 'content-type': 'application/octet-stream' } : {};
  const answer = await page.request.fetch(`/api${path}`, { method, data, headers });
  expect(answer.ok(), `${method} ${path}`).toBe(true);
  return answer.status() === 204 ? undefined : answer.json();
}

/** Where a note of a part is on a singer's sheet, found by laying out the saved score in that part alone. */
async function noteOf(singer, id, part, measure, note) {
  const file = await singer.page.request.get(`/api/scores/${id}/export/tutti`);
  const { score } = readTutti(new Uint8Array(await file.body()));
  const view = { parts: [score.parts[part].id], multiMeasureRests: true };
  const { sheet } = new SheetMaker().make(score, view, await singer.pane.evaluate((pane) => pane.clientWidth));
  const { at, geometry, system } = sheet.spotOf(measure - 1);
  const [x, y] = [geometry.bars[0].elements[note].x, system.drawing.staves[0].y];
  return { x: at.x + x * at.scale, y: at.y + y * at.scale, space: at.scale };
}

/** The box on the sheet around what the overlay shows in the window: all of it, or what has one opaque colour. */
const inkOf = ({ pane }, color?) =>
  pane.evaluate((element, wanted) => {
    const canvas = [...element.querySelectorAll('canvas')].at(-1);
    if (!canvas?.width) return undefined;
    const { data, width, height } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    const [own, sheet] = [canvas, element.querySelector('.score-content')].map((each) => each.getBoundingClientRect());
    const rgb = wanted?.match(/\w\w/g).map((pair) => parseInt(pair, 16));
    let box;
    for (let at = 0; at < width * height; at++) {
      const fits = rgb
        ? data[4 * at + 3] > 100 && rgb.every((value, each) => Math.abs(data[4 * at + each] - value) < 4)
        : data[4 * at + 3] > 0;
      const onScreen = own.top + Math.floor(at / width);
      if (!fits || onScreen < 0 || onScreen > innerHeight) continue;
      const [x, y] = [own.left + (at % width) - sheet.left, onScreen - sheet.top];
      box = { left: Math.min(x, box?.left ?? x), right: Math.max(x, box?.right ?? x), top: box?.top ?? y, bottom: y };
    }
    return box;
  }, color);

async function expectCalled(singer, { x, y, space }) {
  const tintsOnlyThere = (box) =>
    !!box && box.left < x && x < box.right && box.top < y && y < box.bottom && box.bottom - box.top < 8 * space;
  await expect.poll(async () => tintsOnlyThere(await inkOf(singer))).toBe(true);
}

test('stands follow the director in their own parts, and a breath stays at its note and with its singer', async ({
  musician,
}) => {
  const [dora, al, ben] = [await musician('Dora', STILL), await musician('Al', PHONE), await musician('Ben', STILL)];
  await call(dora, 'POST', '/users', { name: 'Dora' });
  const { id: group } = await call(dora, 'POST', '/groups', { name: 'Choir' });
  const scores = [];
  for (const title of ['Kyrie', 'Gloria', 'Sanctus']) {
    const { id } = await call(dora, 'POST', '/scores', Buffer.from(writeTutti(ScoreDocument.fromScore(piece(title)))));
    await call(dora, 'PUT', `/groups/${group}/scores/${id}`);
    scores.push(id);
  }
  const gloria = scores[1];
  const stand = `/setlists/${(await call(dora, 'POST', '/setlists', { name: 'Mass', group, scores })).id}/stand`;
  const { url } = await call(dora, 'POST', `/groups/${group}/links`, { role: 'play' });
  async function enrol(singer, plays) {
    await singer.page.goto(url);
    await singer.page.getByLabel('Your name').fill(singer.name);
    await singer.button('Join').click();
    await singer.button(plays).click();
    await expect(singer.page.getByText(`Your part: ${plays}`)).toBeVisible();
    await singer.page.goto(stand);
    await expect(singer.button('Pencil')).toBeVisible();
  }
  await Promise.all([enrol(al, 'Alto'), enrol(ben, 'Bass'), dora.page.goto(stand)]);

  await dora.button('Lead the rehearsal').click();
  await dora.pick('Piece 1 of 3 in Mass', '2. Gloria');
  await expect(dora.page).toHaveTitle('Gloria · Tutti');
  const field = dora.page.getByLabel('Measure or rehearsal mark');
  async function callMeasure(number) {
    await field.fill(number);
    await field.press('Enter');
  }
  await callMeasure('200');
  await expect(dora.notice('no measure or rehearsal mark “200”')).toBeVisible();
  await callMeasure('20');
  for (const [singer, part] of [
    [al, ALTO],
    [ben, BASS],
  ]) {
    await expect(singer.button('Dora: measure 20')).toBeVisible();
    await expect(singer.page).toHaveTitle('Gloria · Tutti');
    await expectCalled(singer, await noteOf(singer, gloria, part, 20, 0));
  }
  await expectNoSeriousFault(dora, 'leading');
  await ben.pick('Piece 2 of 3 in Mass', '3. Sanctus');
  await ben.button('Back to Gloria, measure 20').click();
  await expectCalled(ben, await noteOf(ben, gloria, BASS, 20, 0));

  await al.button('Pencil').click();
  await al.button('Stamps').click();
  const before = await noteOf(al, gloria, ALTO, 20, 4);
  const top = await al.pane.evaluate((pane) => pane.scrollTop);
  await al.page.touchscreen.tap(before.x + 2 * before.space, before.y - before.space - top);
  await expect.poll(() => inkOf(al, PRIVATE)).toBeDefined();
  await expectNoSeriousFault(al, 'pencil on a phone');
  await al.button('Put the pencil away').click();

  const desk = await dora.anotherTab(`/s/${gloria}`);
  await desk.drawn();
  await desk.press('Insert Insert');
  await desk.saved();
  await desk.page.close();
  await callMeasure('22');
  const tablet = await musician('Al', { ...STILL, viewport: { width: 820, height: 700 } });
  await call(tablet, 'POST', '/session', { deviceToken: (await call(al, 'POST', '/me/device-links')).token });
  await tablet.page.goto(stand);
  for (const device of [tablet, al]) {
    await expect(device.button('Dora: measure 22')).toBeVisible();
    const { x, y, space } = await noteOf(device, gloria, ALTO, 22, 4);
    const distance = (box) =>
      box
        ? Math.hypot((box.left + box.right) / 2 - x - 2 * space, (box.top + box.bottom) / 2 - y + space) / space
        : Infinity;
    await expect.poll(async () => distance(await inkOf(device, PRIVATE))).toBeLessThan(0.6);
  }
  expect((await call(dora, 'GET', `/scores/${gloria}/pencil`)).marks).toEqual([]);
  expect(await showsColor(dora.pane, PRIVATE)).toBe(false);

  await ben.page.close();
  await tablet.page.close();
  await callMeasure('40');
  await expect(al.button('Dora: measure 40')).toBeVisible();
  await dora.button('Play').click();
  await expect(al.page.getByRole('button', { name: /^Dora: measure 4[1-9]/ })).toBeVisible();
  await dora.button('Stop').click();
  await dora.button('Stop leading').click();
  await expect(al.button('More for the rehearsal')).toBeHidden();
});

test('a player is told what is new, steps through it, and pencils and comments without a network', async ({
  musician,
}) => {
  const [ann, ben] = [await musician('Ann', STILL), await musician('Ben', { ...STILL, serviceWorkers: 'allow' })];
  const score = withMusic(QUARTET, VIOLA, 'C4/2 D4 | E4 F4 | G4/1');
  await ann.open(score);
  await call(ben, 'POST', '/users', { name: 'Ben' });
  await call(ben, 'POST', '/join', { token: (await ann.link({ role: 'comment' })).token });
  await ann.press('ArrowRight ArrowUp');
  await ann.saved();
  await call(ann, 'POST', `/scores/${ann.scoreId}/versions`, { name: 'Higher' });
  await ann.press('ArrowRight ArrowRight ArrowRight ArrowRight ArrowUp');
  await ann.saved();
  const comments = await ann.panel('Comments');
  await ann.button('Add comment').click();
  await comments.getByRole('textbox').fill('Listen here, @b');
  await ann.button('@Ben').click();
  await ann.press('Enter');
  await expect(comments.getByRole('listitem')).toContainText('Listen here, @Ben');

  await ben.page.goto('/');
  const row = ben.page.getByRole('link', { name: /Quartet/ });
  await expect(row).toContainText('1 comment mentions you · Ann changed the music');
  await row.click();
  await ben.drawn();
  const { color } = await memberNamed(ben, 'Ann');
  await ann.page.goto('/');
  await ben.button('What changed').click();
  await expect(ben.page.getByText('1 of 2: Ann changed Violin I in measure 1.')).toBeVisible();
  await ben.button('Next change').click();
  await expect(ben.page.getByText('2 of 2: Ann changed Violin I in measure 3.')).toBeVisible();
  await expect.poll(() => showsColor(ben.pane, color)).toBe(true);
  await expectNoSeriousFault(ben, 'what changed', '.banners');
  await ben.button('Done').click();
  expect(await call(ben, 'GET', '/scores')).toMatchObject([{ unread: 0 }]);

  await ben.choose('Ensemble', 'History…');
  const version = { pane: ben.dialog.getByRole('img', { name: "The version's music" }) };
  await expect.poll(() => inkOf(version, color)).toBeDefined();
  const { left } = await inkOf(version, color);
  await ben.dialog.getByRole('button', { name: 'Compare with' }).click();
  await ben.page.getByRole('listbox', { name: 'Compare with' }).getByRole('option').last().click();
  await expect.poll(async () => (await inkOf(version, color))?.left).toBeLessThan(left - 50);
  await ben.button('Back to the score').click();

  await ben.page.waitForFunction(
    (id) => navigator.serviceWorker.controller && localStorage[`tutti.stored.${id}`],
    ben.scoreId,
  );
  await ben.page.context().setOffline(true);
  await ben.page.reload();
  await ben.drawn();
  const threads = await ben.panel('Comments');
  await ben.button('Reply').click();
  await threads.getByRole('textbox').fill('On the train');
  await ben.press('Enter');
  await expect(threads).toContainText(/Listen here.*On the train.*Not sent yet/);
  await ben.choose('View', 'Pencil');
  const { x, y } = await ben.pane.boundingBox();
  async function drag(down) {
    await ben.page.mouse.move(x + 250, y + down);
    await ben.page.mouse.down();
    await ben.page.mouse.move(x + 450, y + down, { steps: 3 });
    await ben.page.mouse.up();
  }
  await drag(240);
  await expect.poll(() => inkOf(ben, PRIVATE)).toBeDefined();
  await ben.button('Erase').click();
  await drag(240);
  await expect.poll(() => inkOf(ben, PRIVATE)).toBeUndefined();
  await ben.press('Control+z');
  await expect.poll(() => inkOf(ben, PRIVATE)).toBeDefined();
  await ben.button('Highlight').click();
  await drag(380);
  await ben.pick('Private', 'Write for everybody');
  await ben.button('Words').click();
  await ben.page.mouse.click(x + 300, y + 320);
  await ben.dialog.getByRole('textbox').fill('<b>Watch</b>');
  await ben.press('Enter');
  await expect.poll(() => inkOf(ben, SHARED)).toBeDefined();
  await expectNoSeriousFault(ben, 'pencil and unsent comments');
  await ben.page.evaluate(() => void (window.print = () => undefined));
  await ben.pick('Everybody', 'Print with the marks…');
  await expect(ben.page.locator('.printout .pencil-mark')).toHaveText(['', '', '<b>Watch</b>']);

  await ben.page.reload();
  await ben.drawn();
  await expect.poll(() => inkOf(ben, SHARED)).toBeDefined();
  await ann.page.goto(`/s/${ben.scoreId}`);
  await ben.page.context().setOffline(false);
  await expect(await ann.panel('Comments')).toContainText('On the train');
  await expect.poll(() => inkOf(ann, SHARED)).toBeDefined();
  await expect(threads).not.toContainText('Not sent yet');
  expect(await inkOf(ann, PRIVATE)).toBeUndefined();
  await ben.page.goto('/digest/old');
  await ben.button('End the digest').click();
  await expect(ben.page.getByText('This link is wrong')).toBeVisible();
  await expectNoSeriousFault(ben, 'ending a digest');
});
