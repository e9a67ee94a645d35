import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../scripts/run.js';
import { runToEnd } from '../server/stage/process';
import { scratchFolder } from '../server/stage/store';

/** A checkout whose install and build do nothing. Gives the function that sets it up as some version of Node. */
function emptyCheckout() {
  const folder = scratchFolder();
  for (const name of ['scripts', 'package.json', 'pnpm-lock.yaml'])
    cpSync(join(root, name), join(folder, name), { recursive: true });
  for (const name of ['node_modules', 'dist', 'packages', 'apps', 'bin']) mkdirSync(join(folder, name));
  writeFileSync(join(folder, 'scripts/build.js'), '');
  writeFileSync(join(folder, 'bin/npx'), '#!/bin/sh\n', { mode: 0o755 });
  const env = { PATH: join(folder, 'bin') + delimiter + process.env.PATH };
  return (version) => {
    const pretend = `data:text/javascript,Object.defineProperty(process.versions, 'node', { value: '${version}' })`;
    return runToEnd(process.execPath, ['--import', pretend, 'scripts/setup.js'], { cwd: folder, env });
  };
}

test.each(['18.20.4', '20.18.3', '21.7.3', '22.0.0', '22.11.0'])(
  'Node %s is refused before anything is done',
  async (version) => {
    expect(await emptyCheckout()(version)).toEqual({
      code: 1,
      stdout: '',
      stderr: `Tutti needs Node 20.19 or a later 20, or 22.12 or later. This is Node ${version}.\n`,
    });
  },
);

test.skipIf(process.platform === 'win32')('the install is done again when Node changes, and only then', async () => {
  const setUp = emptyCheckout();
  const installs = [];
  for (const version of ['20.19.0', '20.19.0', '22.12.0', '24.0.0', '24.0.0']) {
    const { code, stdout } = await setUp(version);
    expect(code).toBe(0);
    installs.push(stdout.includes('Installing'));
  }
  expect(installs).toEqual([true, false, true, true, false]);
});
