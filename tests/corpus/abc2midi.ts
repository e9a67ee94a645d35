import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeScore } from '@tutti/formats';
import { parseMidi } from 'midi-file';
import { NOTHING_TO_SAY, type Check, type CorpusSet } from './check';

/** In quarters. abc2midi starts each note a tick late, and spreads the notes of a chord. */
const TOGETHER = 0.07;

/** The keys that are struck at each moment, in order, as "60+64". */
function strikesOf(midi: Uint8Array): string[] {
  const { header, tracks } = parseMidi(midi);
  const notes = tracks.flatMap((track) => {
    let tick = 0;
    return track.flatMap((event) => {
      tick += event.deltaTime;
      return event.type === 'noteOn' ? { time: tick / (header.ticksPerBeat ?? 1), key: event.noteNumber } : [];
    });
  });
  const moments: { time: number; keys: Set<number> }[] = [];
  for (const { time, key } of notes.sort((a, b) => a.time - b.time)) {
    const last = moments.at(-1);
    if (last && time - last.time < TOGETHER) last.keys.add(key);
    else moments.push({ time, keys: new Set([key]) });
  }
  return moments.map(({ keys }) => [...keys].sort((a, b) => a - b).join('+'));
}

/** Tutti plays the pitches of an ABC file that `abc2midi` plays, in the same order and together where it does. */
export function abc2midiCheck(set: CorpusSet): Check {
  let [files, moments] = [0, 0];
  return {
    async file({ name, score }) {
      if (!/\.abc$/i.test(name)) return;
      const [source, played] = [join(set.folder, name), join(set.exports, `${name}.mid`)];
      // Its accompaniment from chord symbols, and its own way with fermatas, are no part of the notation.
      const { error } = spawnSync('abc2midi', [source, '-NFER', '-NGUI', '-o', played], { stdio: 'ignore' });
      if (error) throw new Error('Cannot compare its pitches: abc2midi is not installed.');
      const [theirs, ours] = [strikesOf(readFileSync(played)), strikesOf(await writeScore(score, 'mid'))];
      const at = [...theirs, undefined].findIndex((keys, index) => keys !== ours[index]);
      if (at >= 0) throw new Error(`At moment ${at + 1}, abc2midi plays ${theirs[at]} and Tutti ${ours[at]}.`);
      files++;
      moments += theirs.length;
    },
    verdict: () =>
      files > 0
        ? { lines: [`${files} files play as by abc2midi, in all ${moments} moments`], failures: [] }
        : NOTHING_TO_SAY,
  };
}
