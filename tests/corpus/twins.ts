import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { cannot, findBeside, NOTHING_TO_SAY, type Check, type CorpusSet, type Verdict } from './check';

/** Shares of the files, of the notes and of the marks. */
const LEAST = { exact: 18 / 19, notes: 0.999, marks: 0.98 };

const SUMMARY = /(\d+)\/(\d+) scores note-exact, (\d+)\/(\d+) notes, ([\d.]+)% of (\d+) marks/;

const against = (share: number): string =>
  `which ${share < LEAST.marks ? 'is under' : 'reaches'} the ${100 * LEAST.marks}% required`;

const isMuseScoreFile = (name: string): boolean => /\.msc[xz]$/i.test(name);

const twinPath = (path: string): string => path.replace(/\.msc[xz]$/i, '.mxl');

/** A folder's files without the MusicXML that stands beside a MuseScore file as its right answer. */
export function withoutTwins(paths: readonly string[]): string[] {
  const twins = new Set(paths.filter(isMuseScoreFile).map(twinPath));
  return paths.filter((path) => !twins.has(path));
}

/** How often a tag stands in a file, zipped or not. */
function countTags(bytes: Uint8Array, tag: RegExp): number {
  const files = bytes[0] === 0x50 ? unzipSync(bytes, { filter: ({ name }) => /\.(mscx|xml)$/.test(name) }) : { bytes };
  return Object.values(files).reduce((sum, file) => sum + (strFromU8(file).match(tag)?.length ?? 0), 0);
}

/**
 * Compares the exports of MuseScore files with that program's own MusicXML of them. A twin that has more syllables than
 * its file was made from a later edition. No reader could find those, so they do not count as lost.
 */
export function twinsCheck(set: CorpusSet, leastExact = LEAST.exact): Check {
  const twins = join(set.exports, 'twins');
  const notes: string[] = [];
  let [files, added] = [0, 0];
  const judge = (output: string): Verdict => {
    const [, exact = 0, all = 0, kept = 0, given = 0, percent = 0, marks = 0] = SUMMARY.exec(output)?.map(Number) ?? [];
    if (all === 0) return cannot(`compare with the twins: ${output}`);
    const share = (percent / 100) * (marks / (marks - added) || 1);
    const failures = [
      ...(exact / all < leastExact ? [`Only ${exact} of ${all} scores are note-exact.`] : []),
      ...(kept / given < LEAST.notes ? [`Fewer than ${100 * LEAST.notes}% of the notes arrive.`] : []),
      ...(share < LEAST.marks ? [`Fewer than ${100 * LEAST.marks}% of the marks arrive.`] : []),
    ];
    if (added > 0)
      notes.push(
        `marks, counting those syllables as lost: ${percent.toFixed(2)}% of ${marks}, ${against(percent / 100)}`,
        `marks, not counting them (this decides): ${(100 * share).toFixed(2)}% of ${marks - added}, ${against(share)}`,
      );
    return { lines: [...output.trimEnd().split('\n'), ...notes], failures };
  };
  return {
    file({ name, bytes }) {
      if (!isMuseScoreFile(name)) return;
      const twin = twinPath(join(set.folder, name));
      const [theirs, own] = [countTags(readFileSync(twin), /<lyric[ >]/g), countTags(bytes, /<Lyrics>/g)];
      const surplus = theirs - own;
      if (surplus > 0) notes.push(`${name}: has ${own} syllables under notes, and its twin ${theirs}: ${surplus} more`);
      added += Math.max(0, surplus);
      files++;
      mkdirSync(twins, { recursive: true });
      copyFileSync(twin, join(twins, parse(twin).base));
    },
    verdict() {
      if (files === 0) return NOTHING_TO_SAY;
      const tool = findBeside(set, 'tools/compare_scores.py');
      if (!tool) return cannot('compare with the twins: there is no tools/compare_scores.py in or above the corpus');
      const { stdout, stderr, error } = spawnSync('python3', [tool, '--dirs', twins, set.exports], {
        encoding: 'utf8',
      });
      return judge(error?.message ?? stdout + stderr);
    },
  };
}
