import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { stepsIn } from '../server/stage/music';
import { runToEnd, serve } from '../server/stage/process';
import { scratchFolder } from '../server/stage/store';

const ROOT = join(import.meta.dirname, '../..');

async function succeed(program, args, cwd) {
  const { code, stdout, stderr } = await runToEnd(program, args, { cwd });
  expect(code, stdout + stderr).toBe(0);
  return stdout;
}

test(
  'the tarball installs in an empty folder, serves the editor, and two programs co-edit there',
  { timeout: 600_000 },
  async () => {
    const folder = scratchFolder();
    const tarball = (await succeed('npm', ['pack', '--silent', '--pack-destination', folder], ROOT)).trim();
    writeFileSync(join(folder, 'package.json'), '{"type": "module"}');
    await succeed('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', `./${tarball}`], folder);
    const tutti = join(folder, 'node_modules/.bin/tutti');

    const server = await serve({ data: join(folder, 'data'), command: [tutti] });
    const [, script] = /<script type="module"[^>]* src="([^"]+)"/.exec(await (await server.request('GET', '/')).text());
    expect((await server.request('GET', script)).headers.get('content-type')).toContain('javascript');

    const { ann, score, first, viola } = await server.quartet();
    const { url } = await ann.api.createLink(score, { role: 'edit' });
    copyFileSync(join(import.meta.dirname, 'duet.ts'), join(folder, 'duet.ts'));
    const strictly = [
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2023',
      '--types',
      'node',
      '--typeRoots',
      join(ROOT, 'node_modules/@types'),
    ];
    await succeed(process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc'), ...strictly, 'duet.ts'], folder);
    expect(JSON.parse(await succeed(process.execPath, ['duet.js', url], folder))).toEqual({
      bars: 2,
      pages: 1,
      parts: 4,
    });
    const saved = await server.fetchScore(ann, score);
    expect([stepsIn(saved, first), stepsIn(saved, viola)]).toEqual(['CDE', 'GA']);

    writeFileSync(join(folder, 'duet.mxl'), await ann.api.exportScore(score, 'mxl'));
    await succeed(tutti, ['convert', 'duet.mxl', 'duet.pdf'], folder);
    expect(readFileSync(join(folder, 'duet.pdf'), 'latin1')).toMatch(/^%PDF/);
    await succeed(tutti, ['convert', 'duet.mxl', 'duet.wav'], folder);
    expect(readFileSync(join(folder, 'duet.wav'), 'latin1')).toMatch(/^RIFF/);
    expect(readdirSync(join(folder, 'node_modules/tutti-editor')).sort()).toEqual(
      expect.arrayContaining(['LICENSE', 'NOTICES.md', 'dist']),
    );
  },
);
