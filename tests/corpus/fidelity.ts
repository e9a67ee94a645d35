import { spawnSync } from 'node:child_process';
import { cannot, findBeside, NOTHING_TO_SAY, type Check, type CorpusSet } from './check';

/** The percentage of marks that must survive. A test suite holds notation at the format's edges on purpose. */
const LEAST_MARKS = { testSuite: 90, realScores: 99.5 };

const SUMMARY = /(\d+)\/\d+ scores note-exact.* ([\d.]+)% of \d+ marks/;
const INEXACT = /^(.+?): \d+ (?:lost|invented):/gm;

/** Compares MusicXML files with their exports, by a tool that shares no code with Tutti. */
export function fidelityCheck(set: CorpusSet): Check {
  const warned = new Map<string, boolean>();
  // These files give some notes a pitch and a fret that cannot both survive. `fretsCheck` holds them to their frets.
  const contradictory = new Set<string>();
  return {
    file({ name, warnings }) {
      if (warnings.some(({ message }) => message.includes('contradict their string and fret'))) contradictory.add(name);
      if (/\.(xml|musicxml|mxl)$/.test(name)) warned.set(name, warnings.length > 0);
    },
    verdict() {
      if (warned.size === 0) return NOTHING_TO_SAY;
      const tool = findBeside(set, 'tools/compare_scores.py');
      if (!tool) return cannot('compare the exports: there is no tools/compare_scores.py in or above the corpus');
      const { stdout, stderr, error } = spawnSync('python3', [tool, '--dirs', set.folder, set.exports], {
        encoding: 'utf8',
      });
      const [, exact, marks] = SUMMARY.exec(stdout ?? '') ?? [];
      if (!marks) return { lines: [], failures: [`The comparison did not run: ${error?.message ?? stderr}`] };
      const leastMarks = set.name === 'testsuite' ? LEAST_MARKS.testSuite : LEAST_MARKS.realScores;
      const silent = new Set(
        Array.from(stdout.matchAll(INEXACT), ([, name = '']) => name).filter((name) => !warned.get(name)),
      );
      const failures = [...silent].map((name) => `${name}: notes differ, and there was no warning.`);
      const excused = Array.from(stdout.matchAll(INEXACT), ([, name = '']) => name).filter((name) =>
        contradictory.has(name),
      );
      if (Number(exact) + new Set(excused).size < warned.size)
        failures.push(`Only ${exact} of ${warned.size} scores are note-exact.`);
      if (Number(marks) < leastMarks) failures.push(`Fewer than ${leastMarks}% of the marks survive.`);
      return { lines: stdout.trimEnd().split('\n'), failures };
    },
  };
}
