import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { repeat } from './figures';
import { Tab } from './tab';

export const PEERS_FOLDER = join(import.meta.dirname, '../peers');

/** The targets are set against alphaTab, so it alone is measured more than once. */
export const PEERS = {
  alphatab: { name: 'alphaTab', opens: 3, edits: 7 },
  verovio: { name: 'Verovio', opens: 1, edits: 1 },
  osmd: { name: 'OSMD', opens: 1, edits: 1 },
};

const ORIGIN = 'http://peers.localhost';
const PAGE = '<!doctype html><meta charset="utf-8"><body style="margin:0"><div id="sheet"></div>';
const SETTLE_MS = 300;
const TOO_LATE = Symbol('too late');

const packageIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

export function installPeers() {
  const isThere = ([name, version]) => {
    const folder = join(PEERS_FOLDER, 'node_modules', name);
    return existsSync(folder) && packageIn(folder).version === version;
  };
  if (Object.entries(packageIn(PEERS_FOLDER).dependencies).every(isThere)) return;
  const command = 'npm install --no-package-lock --ignore-scripts --no-audit --no-fund';
  const { status } = spawnSync(command, { cwd: PEERS_FOLDER, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) throw new Error('The peers could not be installed.');
}

/** The peer's script and the file's bytes are in the page before any clock starts. */
async function loadPeer(bench, peer, bytes) {
  const tab = await Tab.open(bench);
  await tab.page.route(`${ORIGIN}/**`, (route) => {
    const { pathname } = new URL(route.request().url());
    if (pathname === '/') return route.fulfill({ contentType: 'text/html', body: PAGE });
    return route.fulfill(pathname === '/score' ? { body: bytes } : { path: join(PEERS_FOLDER, pathname) });
  });
  await tab.page.goto(ORIGIN);
  await tab.page.evaluate(`(async () => {
    globalThis.peer = await import('/${peer}.js');
    globalThis.bytes = await (await fetch('/score')).bytes();
  })()`);
  await pause(SETTLE_MS);
  return tab;
}

async function openInPeer() {
  const start = performance.now();
  await globalThis.peer.open(globalThis.bytes);
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return performance.now() - start;
}

/** Gives `opens`, `heap` and `edits`, as far as the peer gets with no step over the time limit. */
export async function measurePeer(bench, peer, bytes) {
  const inTime = (work) =>
    Promise.race([
      work,
      pause(1000 * bench.options.limit, TOO_LATE, { ref: false }).then((late) => Promise.reject(late)),
    ]);
  const figures = { opens: [], heap: undefined, edits: undefined };
  let tab;
  try {
    for (let round = 0; round < PEERS[peer].opens; round++) {
      await tab?.close();
      tab = await loadPeer(bench, peer, bytes);
      figures.opens.push(await inTime(tab.page.evaluate(openInPeer)));
    }
    figures.heap = await tab.heap();
    await tab.page.evaluate('peer.goToMiddle()');
    await pause(SETTLE_MS);
    const edit = (round) => tab.workOf(() => tab.page.evaluate(`peer.edit(${round})`), SETTLE_MS);
    figures.edits = await repeat(PEERS[peer].edits, (round) => inTime(edit(round)));
  } catch (error) {
    if (error !== TOO_LATE) throw error;
  } finally {
    await tab?.close();
  }
  return figures;
}
