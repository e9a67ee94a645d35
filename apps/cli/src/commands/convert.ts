import { writePartFiles, type WriteOptions } from '@tutti/formats';
import { systemFontsFor } from '@tutti/server/system-fonts';
import { formatOf, readInput, writeOutput } from '../files';
import { readScore, writeScore, type ReadOptions } from '../library/score-files';
import { warn } from '../terminal';

interface ConvertOptions extends WriteOptions, ReadOptions {
  /** Writes "OUT 01 Flute.pdf" and so on, in place of "OUT.pdf". */
  readonly partFiles?: boolean;
}

export async function convert(input: string, output: string, options: ConvertOptions): Promise<void> {
  const format = formatOf(output);
  const { score, warnings } = readScore(readInput(input), options);
  const all = new Set(warnings);
  const writing = { findFont: systemFontsFor, ...options, onWarning: (message: string) => void all.add(message) };
  if (options.partFiles) {
    const stem = output.slice(0, -format.length - 1);
    for (const { name, bytes } of await writePartFiles(score, format, writing))
      writeOutput(`${stem} ${name}${output.slice(stem.length)}`, bytes);
  } else writeOutput(output, await writeScore(score, format, writing));
  // Only now, so that a failure is the only line.
  for (const warning of all) warn(warning);
}
