// Records a browser's storage and its server's database, as a release writes them. Run it once for each release:
//   npx tsx tests/browser/stored/record.ts PATH/TO/ITS/dist/tutti.js NAME
import { chromium, expect } from '@playwright/test';
import Sqlite from 'libsql';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CHROMIUM_ARGS, findChromium } from '../../../scripts/chromium.js';
import { Musician } from '../stage/musician';

const [tutti, name] = process.argv.slice(2);
const target = join(import.meta.dirname, name);
// This fails if the release is recorded already.
mkdirSync(target);

const data = mkdtempSync(join(tmpdir(), 'tutti-record-'));
const server = spawn(process.execPath, [tutti, 'serve', '--port', '0', '--data', data]);
const url = await new Promise((resolve) =>
  server.stdout.on('data', (text) => /http:\/\/[\d.:]+/.exec(text)?.forEach(resolve)),
);
const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_ARGS });
const [annsContext, context] = [await browser.newContext({ baseURL: url }), await browser.newContext({ baseURL: url })];
const post = async (path, body) => (await annsContext.request.post(`/api${path}`, { data: body })).json();
const { token } = await post('/users', { name: 'Ann' });
const { id } = await post('/scores', { title: 'Quartet', template: 'string-quartet' });
const viola = (await (await annsContext.request.get(`/api/scores/${id}`)).json()).layers[2].id;

const ben = new Musician('Ben', await context.newPage());
const waitFor = (text) =>
  expect(ben.page.getByRole('status').filter({ hasText: text })).toBeVisible({ timeout: 60_000 });
await ben.page.goto((await post(`/scores/${id}/links`, { role: 'edit', layers: [viola] })).url);
await ben.page.getByLabel('Your name').fill(ben.name);
await ben.button('Join').click();
await ben.page.waitForFunction((score) => localStorage.getItem(`tutti.stored.${score}`) === 'true', id);
await ben.press('c d e f');
await waitFor(/^Saved$/);
await context.setOffline(true);
await waitFor('Offline');
await ben.press('g f e c Control+Home ArrowRight Delete');
await waitFor('changes on this device only');
await ben.kept();
const storage = await context.storageState({ indexedDB: true });
await browser.close();

server.kill();
await once(server, 'exit');
new Sqlite(join(data, 'tutti.db')).exec(`vacuum into '${join(target, 'tutti.db')}'`);
writeFileSync(join(target, 'browser.json'), `${JSON.stringify({ score: id, token, storage })}\n`);
rmSync(data, { recursive: true });
