// Usage: node scripts/check-imports.js [FOLDER...], such as `packages/formats`. Without a folder, all is checked.
import { existsSync } from 'node:fs';
import { findCircles, importsIn } from './import-circles.js';
import { runTool } from './run.js';

const chosen = process.argv.slice(2);
const folders = chosen.length > 0 ? chosen : ['packages', 'apps'];
const missing = folders.filter((folder) => !existsSync(folder));
if (missing.length > 0) {
  console.error(`There is no folder ${missing.join(' or ')}. Name one such as packages/formats.`);
  process.exit(2);
}

/** Imports shown for each step of a circle. The step with the fewest is usually the one to cut. */
const SHOWN_IMPORTS = 8;

const circles = findCircles(folders.flatMap((folder) => importsIn(folder)));
for (const { kind, steps } of circles) {
  console.error(`Circle of ${kind}: ${[...steps, steps[0]].map((step) => step.from).join(' → ')}`);
  for (const { from, to, imports } of steps) {
    if (kind === 'folders') console.error(`  ${from} → ${to} (${imports.length})`);
    for (const each of imports.slice(0, SHOWN_IMPORTS))
      console.error(`    ${each.from}:${each.line} imports ${each.to}`);
    if (imports.length > SHOWN_IMPORTS) console.error(`    and ${imports.length - SHOWN_IMPORTS} more`);
  }
}
console.log(`Circles of imports in ${folders.join(' and ')}: ${circles.length}`);
if (circles.length > 0) process.exit(1);

// The directions between packages are in .dependency-cruiser.cjs.
runTool('depcruise', folders);
