import { spawnSync } from 'node:child_process';
import { findBeside, NOTHING_TO_SAY, type Check, type CorpusSet } from './check';

interface Target {
  /** The share of scores that must be note-exact, and the percentage of marks that must survive. */
  readonly exact: number;
  readonly marks: number;
}

/** A test suite holds notation at the format's edges on purpose. Any other set counts as real scores. */
const TEST_SUITE: Target = { exact: 163 / 166, marks: 90 };
const REAL_SCORES: Target = { exact: 1, marks: 99.5 };

const SUMMARY = /(\d+)\/(\d+) scores note-exact.* ([\d.]+)% of \d+ marks/;
const INEXACT = /^(.+?): \d+ (?:lost|invented):/gm;

/** Compares MusicXML files with their exports, by a tool that shares no code with Tutti. */
export function fidelityCheck(set: CorpusSet): Check {
  const warned = new Map<string, boolean>();
  return {
    file({ name, warnings }) {
      if (/\.(xml|musicxml|mxl)$/.test(name)) warned.set(name, warnings.length > 0);
    },
    verdict() {
      if (warned.size === 0) return NOTHING_TO_SAY;
      const tool = findBeside(set, 'tools/compare_scores.py');
      if (!tool) return { lines: ['not compared: there is no tools/compare_scores.py'], failures: [] };
      const { stdout, stderr, error } = spawnSync('python3', [tool, '--dirs', set.folder, set.exports], {
        encoding: 'utf8',
      });
      const [, exact, all, marks] = SUMMARY.exec(stdout ?? '') ?? [];
      if (!marks) return { lines: [], failures: [`The comparison did not run: ${error?.message ?? stderr}`] };
      const target = set.name === 'testsuite' ? TEST_SUITE : REAL_SCORES;
      const silent = new Set(
        Array.from(stdout.matchAll(INEXACT), ([, name = '']) => name).filter((name) => !warned.get(name)),
      );
      const failures = [...silent].map((name) => `${name}: notes differ, and there was no warning.`);
      if (Number(exact) / Number(all) < target.exact) failures.push('Too few scores are note-exact.');
      if (Number(marks) < target.marks) failures.push(`Fewer than ${target.marks}% of the marks survive.`);
      return { lines: stdout.trimEnd().split('\n'), failures };
    },
  };
}
