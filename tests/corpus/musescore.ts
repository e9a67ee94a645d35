import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';

/** Has `musescore3` convert files in one run, and throws unless it wrote them all. */
function convert(jobs: readonly { in: string; out: string }[], folder: string): void {
  const list = join(folder, 'jobs.json');
  writeFileSync(list, JSON.stringify(jobs));
  const env = { ...process.env, QT_QPA_PLATFORM: 'offscreen', HOME: folder };
  const { error } = spawnSync('musescore3', ['--force', '--job', list], { env, stdio: 'ignore' });
  if (error) throw new Error('Cannot save the scores as MuseScore files: musescore3 is not installed.');
  const failed = jobs.find(({ out }) => !existsSync(out));
  if (failed) throw new Error(`musescore3 did not convert ${failed.in}.`);
}

/** Saves scores in a folder as MuseScore files, each with that program's own MusicXML of it. Returns their paths. */
export function saveWithMuseScore(paths: readonly string[], folder: string): string[] {
  mkdirSync(folder, { recursive: true });
  const saving = paths.map((path) => ({ in: path, out: join(folder, `${parse(path).name}.mscz`) }));
  convert([...saving, ...saving.map(({ out }) => ({ in: out, out: out.replace(/mscz$/, 'mxl') }))], folder);
  return saving.map(({ out }) => out);
}
