import type { ReadOptions, WriteOptions } from '@tutti/formats';
import { formatOf, readInput, writeOutput } from '../files';
import { readScore, writeScore } from '../library/score-files';
import { warn } from '../terminal';

export async function convert(input: string, output: string, options: WriteOptions & ReadOptions): Promise<void> {
  const format = formatOf(output);
  const { score, warnings } = readScore(readInput(input), options);
  const all = [...warnings];
  writeOutput(output, await writeScore(score, format, { ...options, onWarning: (message) => all.push(message) }));
  // Only now, so that a failure is the only line.
  all.forEach(warn);
}
