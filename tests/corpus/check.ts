import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Warning } from '@tutti/formats';
import type { Score } from '@tutti/score';

/** One folder of scores. */
export interface CorpusSet {
  readonly name: string;
  readonly folder: string;
  /** The folder of their MusicXML exports. */
  readonly exports: string;
}

/** One file, after its way into Tutti and through a .tutti file. */
export interface Imported {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly score: Score;
  readonly warnings: readonly Warning[];
  /** The path of its MusicXML export. */
  readonly exported: string;
}

export interface Verdict {
  /** Figures to print. */
  readonly lines: readonly string[];
  readonly failures: readonly string[];
}

/** Sees the files of one set one at a time, and then judges the set. */
export interface Check {
  /** Throws to fail this file. */
  file(imported: Imported): void | Promise<void>;
  verdict(): Verdict;
}

/** Test suites crowd signs together on purpose, so their faults of layout are only counted. */
export const isRealMusic = ({ name }: CorpusSet): boolean => ['scores', 'musescore'].includes(name);

export const NOTHING_TO_SAY: Verdict = { lines: [], failures: [] };

/** A check that could not be made has not passed. */
export const cannot = (what: string): Verdict => ({ lines: [], failures: [`Cannot ${what}.`] });

/** Finds a file that comes with a corpus, in or above the set's folder, or else with the corpus beside this project. */
export function findBeside(set: CorpusSet, path: string): string | undefined {
  const above = (folder: string): string[] => [folder, ...(dirname(folder) === folder ? [] : above(dirname(folder)))];
  return [set.folder, resolve('../shared/corpus')]
    .flatMap(above)
    .map((folder) => join(folder, path))
    .find(existsSync);
}
