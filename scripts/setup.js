// Installs and builds what is missing or out of date. It needs only Node and npm.
import './check-node.js';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dist, root, run } from './run.js';

const PNPM = 'pnpm@10.34.10';
const NOT_SOURCE = /^(node_modules|dist|generated|\..*|.*\.test\.tsx?)$/;

function sourceFiles(folder) {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => !NOT_SOURCE.test(name))
    .flatMap((entry) => (entry.isDirectory() ? sourceFiles(join(folder, entry.name)) : join(folder, entry.name)));
}

/** Does a step unless its stamp shows that it was last done with these very inputs, by this very Node. */
function whenChanged(stamp, inputs, step) {
  // Which native packages are installed depends on Node and on the machine.
  const hash = createHash('sha256').update(`${process.versions.node} ${process.platform} ${process.arch}`);
  for (const file of inputs) hash.update(file).update(readFileSync(join(root, file)));
  const digest = hash.digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  step();
  writeFileSync(stamp, digest);
}

whenChanged(join(root, 'node_modules/.tutti-installed'), ['pnpm-lock.yaml'], () => {
  console.log('Installing dependencies…');
  const flags = ['--frozen-lockfile', '--prod=false', '--config.confirmModulesPurge=false', '--reporter=append-only'];
  run('npx', ['--yes', PNPM, 'install', ...flags]);
});

const sources = ['packages', 'apps', 'scripts'].flatMap(sourceFiles);
whenChanged(join(dist, '.tutti-built'), ['pnpm-lock.yaml', ...sources], () => {
  console.log('Building…');
  run(process.execPath, ['scripts/build.js']);
});
