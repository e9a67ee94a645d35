import { expect } from '@playwright/test';
import { readTutti, ScoreDocument, writeTutti } from '@tutti/document';
import { pitchName } from '@tutti/score';
import { readFileSync } from 'node:fs';

/** One person with a browser profile of their own. */
export class Musician {
  constructor(
    readonly name,
    readonly page,
  ) {}

  get pane() {
    return this.page.getByRole('application', { name: 'Score' });
  }

  /** The status line's words for where the cursor is. */
  get place() {
    return this.page.getByRole('status', { name: 'Place' });
  }

  get message() {
    return this.page.getByRole('status', { name: 'Message' });
  }

  get scoreId() {
    return new URL(this.page.url()).pathname.split('/')[2];
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: true });
  }

  get dialog() {
    return this.page.getByRole('dialog');
  }

  notice(text) {
    return this.page.getByRole('region', { name: 'Notices' }).getByRole('alert').filter({ hasText: text });
  }

  /** Opens a panel beside the score, unless it is open. */
  async panel(name) {
    const button = this.page.getByRole('group', { name: 'Panels' }).getByRole('button', { name });
    if ((await button.getAttribute('aria-pressed')) !== 'true') await button.click();
    return this.page.getByRole('complementary', { name });
  }

  /** Presses a button, and goes through the menu that it opens. */
  async pick(button, ...items) {
    await this.button(button).click();
    for (const name of items) await this.page.getByRole('menuitem', { name, exact: true }).click();
  }

  /** The music, and then the controls and the features that load after it. */
  async drawn() {
    await expect(this.pane).toHaveAttribute('aria-busy', 'false');
    await expect(this.page.locator('.banners')).toHaveAttribute('aria-busy', 'false');
  }

  async saved() {
    await expect(this.page.getByRole('status').filter({ hasText: /^Saved$/ })).toBeVisible();
  }

  /** Two frames, after which the canvas shows the last edit. */
  settled() {
    return this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  }

  /** Signs in and opens a score without the home page's help. */
  async open(score) {
    const { request } = this.page;
    if (!(await (await request.get('/api/me')).json()).user)
      await request.post('/api/users', { data: { name: this.name } });
    const data = Buffer.from(writeTutti(ScoreDocument.fromScore(score)));
    const answer = await request.post('/api/scores', { data, headers: { 'content-type': 'application/octet-stream' } });
    await this.page.goto(`/s/${(await answer.json()).id}`);
    await this.drawn();
  }

  /** Waits until the device has the edits, which is when the page stops objecting to being left. */
  async kept() {
    await this.page.waitForFunction(() => dispatchEvent(new Event('beforeunload', { cancelable: true })));
  }

  async anotherTab(address) {
    const tab = new Musician(this.name, await this.page.context().newPage());
    await tab.page.goto(address);
    return tab;
  }

  async link(request) {
    return (await this.page.request.post(`/api/scores/${this.scoreId}/links`, { data: request })).json();
  }

  async join(url) {
    await this.page.goto(url);
    await this.page.getByLabel('Your name').fill(this.name);
    await this.button('Join').click();
    await this.drawn();
  }

  /** Playwright's key names, separated by spaces. */
  async press(keys) {
    for (const key of keys.split(' ')) await this.page.keyboard.press(key);
  }

  /** Goes through the menu bar: `choose('File', 'Export', 'PDF')`. */
  async choose(menu, ...items) {
    await this.page.getByRole('toolbar', { name: 'Menus' }).getByRole('button', { name: menu, exact: true }).click();
    for (const name of items) await this.page.getByRole('menuitem', { name, exact: true }).click();
    // The keyboard comes back in the frame after the menu has gone.
    await expect(this.page.getByRole('menu')).toHaveCount(0);
    await this.settled();
  }

  async download(start) {
    const [file] = await Promise.all([this.page.waitForEvent('download'), start()]);
    return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
  }

  /** The score as this page has it, taken out as a user would. */
  async score() {
    return readTutti((await this.download(() => this.choose('File', 'Export', 'Tutti file'))).bytes).score;
  }

  /** The pitches of each layer that has any, by the layer's name. */
  async notes() {
    const { layers, measures } = await this.score();
    const pitchesOf = ({ id }) =>
      measures
        .flatMap(({ bars }) => bars.filter(({ layer }) => layer === id).flatMap(({ elements }) => elements))
        .flatMap(({ notes }) => notes?.map(pitchName).join('+') || [])
        .join(' ');
    return Object.fromEntries(layers.map((layer) => [layer.name, pitchesOf(layer)]).filter(([, pitches]) => pitches));
  }
}
