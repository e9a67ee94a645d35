import { isTuttiFile, readTutti, ScoreDocument, writeTutti } from '@tutti/document';
import { SOLO_SCORE, type Score } from '@tutti/score';
import { formatOf, readInput, writeOutput } from '../files';
import { HeadlessEditor } from '../library/score-editor';
import { readScore, writeScore } from '../library/score-files';
import type { ConnectOptions } from '../library/types';
import { printLines, warn } from '../terminal';

interface Options extends ConnectOptions {
  readonly keys: string;
  readonly timeout: number;
  readonly out?: string;
}

/** Writes a score in the format that the file's name asks for, and returns the warnings. */
async function write(score: Score, out: string): Promise<string[]> {
  const warnings: string[] = [];
  writeOutput(out, await writeScore(score, formatOf(out), { onWarning: (message) => warnings.push(message) }));
  return warnings;
}

/** The keys are all pressed before any edit is sent, so a refused one leaves the shared score as it was. */
async function editLive(link: string, options: Options): Promise<void> {
  const { connectWithHost } = await import('../library/live-score');
  const live = await connectWithHost(link, { ...options, timeoutSeconds: options.timeout }, { printHelp: printLines });
  live.onMerge(({ messages }) => messages.forEach(warn));
  try {
    live.press(options.keys);
    await live.saved();
  } finally {
    live.close();
  }
  if (options.out === undefined) return;
  // The error says that the edits are saved, or the user would press the keys a second time.
  const warnings = await write(live.score, options.out).catch((cause: Error) => {
    throw new Error(`${cause.message} The edits are saved on the server.`, { cause });
  });
  warnings.forEach(warn);
}

function open(target: string): { document: ScoreDocument; warnings: readonly string[]; isNative?: boolean } {
  if (target === 'new') return { document: ScoreDocument.fromScore(SOLO_SCORE), warnings: [] };
  const bytes = readInput(target);
  if (isTuttiFile(bytes)) return { document: readTutti(bytes), warnings: [], isNative: true };
  const { score, warnings } = readScore(bytes);
  return { document: ScoreDocument.fromScore(score), warnings };
}

/** Without `--out`, only a `.tutti` file is saved in place: any other would lose what Tutti does not read. */
async function editFile(target: string, options: Options): Promise<void> {
  const { document, warnings, isNative } = open(target);
  const before = document.score;
  const help: string[] = [];
  new HeadlessEditor(document, options, { host: { printHelp: (lines) => help.push(...lines) } }).press(options.keys);
  if (help.length > 0) printLines(help);
  // Someone who only asked for help expects no file.
  if (help.length > 0 && document.score === before && options.out === undefined) return;
  const out = options.out ?? (isNative ? target : undefined);
  const format = options.out === undefined ? 'tutti' : formatOf(options.out);
  if (out === undefined) warn('Nothing was written. Name a file with --out.');
  else if (format === 'tutti') writeOutput(out, writeTutti(document));
  else (await write(document.score, out)).forEach(warn);
  warnings.forEach(warn);
}

export async function edit(target: string, options: Options): Promise<void> {
  if (options.out !== undefined) formatOf(options.out);
  await (/^https?:\/\//i.test(target) ? editLive : editFile)(target, options);
}
