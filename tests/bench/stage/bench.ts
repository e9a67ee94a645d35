import { chromium } from '@playwright/test';
import { ScoreDocument, writeTutti } from '@tutti/document';
import { Editor } from '@tutti/editor';
import { readScore } from '@tutti/formats';
import { Api, ScoreConnection } from '@tutti/sync';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { WebSocket } from 'ws';
import { CHROMIUM_ARGS, ensureChromium } from '../../../scripts/chromium.js';
import { Server } from '../../browser/stage/server';
import { measurePeer } from './peers';
import { Tab } from './tab';

/** By then the page has loaded its palettes, stored the score and installed its service worker. */
const ARRIVAL_MS = 6000;

/** The built server, one Chromium, and one user. */
export class Bench {
  server = new Server();
  browser;
  api;
  user;
  #peerFigures = new Map();

  constructor(
    readonly folder,
    readonly options,
  ) {}

  async start() {
    // The server forgets a score when its last reader leaves, so each opening reads it from the disk.
    await this.server.start({ TUTTI_IDLE_SECONDS: '0' });
    this.browser = await chromium.launch({ executablePath: ensureChromium(), args: CHROMIUM_ARGS });
    const api = new Api({ url: this.server.url });
    this.user = await api.createUser('Ann');
    this.api = api.withToken(this.user.token);
  }

  async stop() {
    await this.browser?.close();
    await this.server.remove();
  }

  bytesOf(name) {
    return readFileSync(join(this.folder, `${name}.mxl`));
  }

  scoreOf(name) {
    return readScore(this.bytesOf(name)).score;
  }

  /** Each peer is measured once on each score, and not at all if `--peers` leaves it out. */
  async peer(peer, name) {
    const key = `${peer} ${name}`;
    if (!this.#peerFigures.has(key) && this.options.peers.includes(peer))
      this.#peerFigures.set(key, await measurePeer(this, peer, this.bytesOf(name)));
    return this.#peerFigures.get(key);
  }

  async upload(score) {
    return (await this.api.createScore(writeTutti(ScoreDocument.fromScore(score)))).id;
  }

  /** A new profile that holds nothing but a user's cookie. */
  async newTab() {
    const tab = await Tab.open(this);
    await tab.page.addInitScript({ path: join(import.meta.dirname, 'first-screen.js') });
    const answer = await tab.page.request.post(`${this.server.url}/api/users`, { data: { name: 'Ben' } });
    return Object.assign(tab, { user: (await answer.json()).id });
  }

  /** Follows a link to edit a score, as the owner of `layers`. Gives the tab and the time to its first screen. */
  async follow(id, layers = undefined, name = 'link') {
    const { token } = await this.api.createLink(id, { role: 'edit', layers });
    const tab = await this.newTab();
    const firstScreenMs = await tab.profiled(name, async () => {
      await tab.page.goto(`${this.server.url}/join/${token}`, { waitUntil: 'commit' });
      return tab.page.evaluate('firstScreen');
    });
    return { tab, firstScreenMs };
  }

  /** A tab that has the score open, and has come to rest. */
  async settledTab(id, layers = undefined) {
    const { tab } = await this.follow(id, layers);
    await pause(ARRIVAL_MS);
    return tab;
  }

  async connect(id) {
    const address = { url: this.server.url, score: id, token: this.user.token, WebSocket };
    const connection = new ScoreConnection(new ScoreDocument(), address);
    await connection.whenLoaded();
    return connection;
  }
}

/** Somebody else at a keyboard, whose cursor the page shows. It types eighths, over and over in one measure. */
export function typist(connection, layer, measure) {
  const editor = new Editor({ document: connection.document, layer });
  let typed = 0;
  return function type() {
    if (typed % 3 === 0) for (const line of [`Go To Measure ${measure}`, 'Set Duration eighth']) editor.run(line);
    const { status, message } = editor.press('cdefg'[typed++ % 5]);
    if (status !== 'done') throw new Error(message);
    connection.setPresence({ cursor: editor.state.caret, staff: editor.state.staff });
  };
}
