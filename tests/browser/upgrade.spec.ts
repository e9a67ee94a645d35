import { execFileSync } from 'node:child_process';
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dist } from '../../scripts/run.js';
import { expect, test } from './stage';

const STORED = join(import.meta.dirname, 'stored/v1');

test("edits that version 1's page made offline are sent, and follow a transposition", async ({ musician, server }) => {
  const { score, token, storage } = JSON.parse(readFileSync(join(STORED, 'browser.json'), 'utf8'));
  await server.stop();
  server.replaceData((folder) => copyFileSync(join(STORED, 'tutti.db'), join(folder, 'tutti.db')));
  await server.start();
  const keys = 'M-x Transpose SPC To SPC Key SPC D RET';
  execFileSync(process.execPath, [
    join(dist, 'tutti.js'),
    'edit',
    `${server.url}/s/${score}`,
    '--token',
    token,
    '--keys',
    keys,
  ]);

  const storageState = {
    cookies: storage.cookies.map((cookie) => ({ ...cookie, expires: -1 })),
    origins: storage.origins.map((stored) => ({ ...stored, origin: server.url })),
  };
  const ben = await musician('Ben', { storageState });
  await ben.page.goto(`/s/${score}`);
  await ben.drawn();
  await expect(ben.notice('Your 4 new notes were transposed to D.')).toBeVisible();
  await ben.saved();
  expect(await ben.notes()).toEqual({ Viola: 'D4 F♯4 G4 A4 G4 F♯4 D4' });
});
