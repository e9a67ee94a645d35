import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findCircles, importsIn } from '../../scripts/import-circles.js';

function kindsOfCircles(files) {
  const root = mkdtempSync(join(tmpdir(), 'tutti-imports-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  return findCircles(importsIn(root)).map(({ kind }) => kind);
}

test.each([
  ['a type import', { 'a.ts': "import './b';", 'b.ts': "import type { A } from './a';" }, ['files']],
  ['a dynamic import', { 'a.ts': "export * from './b';", 'b.ts': "await import('./a');" }, ['files']],
  [
    'sibling folders',
    { 'x/a.ts': "import '../y/b';", 'y/b.ts': '', 'y/c.ts': "import '../x/d';", 'x/d.ts': '' },
    ['folders'],
  ],
  [
    'a folder and its subfolder',
    { 'index.ts': "import './a';", 'a.ts': "import './x/b';", 'x/b.ts': "import '../c';", 'c.ts': '' },
    ['folders'],
  ],
  ['an entry that composes them', { 'index.ts': "import './x/b';", 'x/b.ts': "import '../c';", 'c.ts': '' }, []],
])('the circles through %s', (_, files, kinds) => {
  expect(kindsOfCircles(files)).toEqual(kinds);
});
