// npm run test:corpus -- DIR [--out FOLDER] [--no-compare] [--abc2midi] [--musescore] [--played]
// Takes every score below DIR into Tutti, through a .tutti file and out again, and checks each folder as a set.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, extname, join, parse, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { readTutti, ScoreDocument, writeTutti } from '@tutti/document';
import { READABLE_EXTENSIONS, readScore, writeScore } from '@tutti/formats';
import { sameValue } from '@tutti/score';
import { abc2midiCheck } from './abc2midi';
import { arrivalCheck } from './arrival';
import type { Check, CorpusSet, Imported } from './check';
import { fidelityCheck } from './fidelity';
import { fretsCheck } from './frets';
import { layoutCheck } from './layout';
import { mergingCheck } from './merging';
import { saveWithMuseScore } from './musescore';
import { partsCheck } from './layout-parts';
import { playedCheck } from './played';
import { silenceCheck } from './silence';
import { twinsCheck, withoutTwins } from './twins';
import { validityCheck } from './validity';

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    out: { type: 'string' },
    'no-compare': { type: 'boolean' },
    abc2midi: { type: 'boolean' },
    musescore: { type: 'boolean' },
    played: { type: 'boolean' },
  },
});

/** These need a tool and a schema that are no part of the project. */
const COMPARISONS = values['no-compare'] ? [] : [fidelityCheck, validityCheck, silenceCheck];

/** What `musescore3` has just saved must be exact in every file. */
const twins = (set: CorpusSet): Check => twinsCheck(set, values.musescore ? 1 : undefined);
if (!values['no-compare']) COMPARISONS.push(twins);
if (values.abc2midi) COMPARISONS.push(abc2midiCheck);
if (values.played) COMPARISONS.push(playedCheck);

/** Makes a fresh check for one set. */
type MakeCheck = (set: CorpusSet) => Check;
const LAYOUT_CHECKS: readonly MakeCheck[] = [layoutCheck, partsCheck];
const CHECKS: readonly MakeCheck[] = [...COMPARISONS, arrivalCheck, fretsCheck, ...LAYOUT_CHECKS, mergingCheck];

function scoresByFolder(root: string): Map<string, string[]> {
  const folders = new Map<string, string[]>();
  for (const name of readdirSync(root, { recursive: true, encoding: 'utf8' }).sort()) {
    const path = join(root, name);
    const isScore = READABLE_EXTENSIONS.includes(extname(path).slice(1).toLowerCase());
    if (isScore && basename(dirname(path)) !== 'schema')
      folders.set(dirname(path), [...(folders.get(dirname(path)) ?? []), path]);
  }
  return folders;
}

async function roundTrip(path: string, set: CorpusSet): Promise<Imported> {
  const bytes = readFileSync(path);
  const { score: read, warnings } = readScore(bytes);
  const { score } = readTutti(writeTutti(ScoreDocument.fromScore(read)));
  if (!sameValue(score, read)) throw new Error('It changes on its way through a .tutti file.');
  const exported = join(set.exports, `${parse(path).name}.musicxml`);
  writeFileSync(exported, await writeScore(score, 'musicxml'));
  return { name: basename(path), bytes, score, warnings, exported };
}

/** Prints what the checks find, and says whether the set passed. */
async function checkSet(set: CorpusSet, paths: readonly string[], makers = CHECKS): Promise<boolean> {
  const checks = makers.map((make) => make(set));
  const failures: string[] = [];
  for (const path of paths) {
    try {
      const imported = await roundTrip(path, set);
      for (const check of checks) await check.file(imported);
    } catch (error) {
      failures.push(`${basename(path)}: ${error instanceof Error ? error.message : String(error)}`);
    }
  }
  for (const check of checks) {
    const verdict = check.verdict();
    for (const line of verdict.lines) console.log(`  ${line}`);
    failures.push(...verdict.failures);
  }
  for (const failure of failures) console.log(`  FAILED ${failure}`);
  return failures.length === 0;
}

const fromCaller = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);
const root = positionals[0] ? fromCaller(positionals[0]) : resolve('../shared/corpus');
const out = values.out ? fromCaller(values.out) : mkdtempSync(join(tmpdir(), 'tutti-corpus-'));
const sets = existsSync(root) ? scoresByFolder(root) : new Map<string, string[]>();
let passed = sets.size > 0;
if (!passed) console.log(`FAILED There are no scores below ${root}.`);
for (const [source, found] of sets) {
  const exports = join(out, relative(dirname(root), source));
  const folder = values.musescore ? `${exports}-musescore` : source;
  const paths = values.musescore ? saveWithMuseScore(found, folder) : withoutTwins(found);
  const set = { name: basename(source), folder, exports };
  mkdirSync(set.exports, { recursive: true });
  console.log(`${set.name}: ${paths.length} files`);
  passed = (await checkSet(set, paths)) && passed;
  const twinPaths = values.musescore ? [] : found.filter((path) => !paths.includes(path));
  if (twinPaths.length === 0) continue;
  const twinSet = { ...set, exports: join(exports, 'twins') };
  mkdirSync(twinSet.exports, { recursive: true });
  console.log(`${set.name}: ${twinPaths.length} files as MusicXML`);
  passed = (await checkSet(twinSet, twinPaths, LAYOUT_CHECKS)) && passed;
}
if (!values.out) rmSync(out, { recursive: true });
process.exitCode = passed ? 0 : 1;
