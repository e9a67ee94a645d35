// Ends the process on a Node that `engines` does not allow. There, the install would silently skip Vite's native part.
// Import it first, and use nothing here that an old Node lacks.
import { readFileSync } from 'node:fs';

const { engines } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
const [major, minor] = process.versions.node.split('.').map(Number);

/** Each range is `^MAJOR.MINOR.0` or `>=MAJOR.MINOR.0`. */
const ranges = engines.node.split('||').map((range) => {
  const [first, firstMinor] = range.match(/\d+/g).map(Number);
  const isOpen = range.includes('>=');
  return {
    words: `${first}.${firstMinor} or ${isOpen ? 'later' : `a later ${first}`}`,
    allows: major === first ? minor >= firstMinor : isOpen && major > first,
  };
});

if (!ranges.some(({ allows }) => allows)) {
  const needed = ranges.map(({ words }) => words).join(', or ');
  console.error(`Tutti needs Node ${needed}. This is Node ${process.versions.node}.`);
  process.exit(1);
}
