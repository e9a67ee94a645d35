// Each package is checked with its own settings, so that only the page can see the DOM.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root, runTool } from './run.js';

for (const group of ['packages', 'apps']) {
  for (const name of readdirSync(join(root, group))) runTool('tsc', ['--project', join(group, name)]);
}
