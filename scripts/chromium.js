import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';
import { root } from './run.js';

/** The shell comes first: the full browser builds a hidden window for each profile, which slows the tests. */
const NAMES = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** Keeps the browser from calling home, which only slows it down. */
export const CHROMIUM_ARGS = ['--disable-quic', '--disable-background-networking', '--disable-component-update'];

export function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const places = [process.env.CHROMIUM_PATH, ...onPath, ...USUAL_PLACES, chromium.executablePath()];
  return places.find((place) => place && existsSync(place));
}

const succeeds = (command) => spawnSync(command, { cwd: root, stdio: 'inherit', shell: true }).status === 0;

/** Root on Debian gets the system's package, with the libraries that it needs. Anyone else gets Playwright's build. */
export function ensureChromium() {
  if (!findChromium() && process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    succeeds('apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium-headless-shell');
  }
  if (!findChromium()) succeeds('npx --no-install playwright install chromium');
  const found = findChromium();
  if (!found) throw new Error('No Chromium was found. Install one, or set CHROMIUM_PATH to its program.');
  return found;
}
