import { isTuttiFile, readTutti, ScoreDocument, writeTutti } from '@tutti/document';
import {
  describeWarning,
  LIMITS,
  listTunes,
  prepareToRead,
  readOpening,
  readScore,
  writePartFiles,
  writeScore,
  zipPartFiles,
  type ReadOptions,
} from '@tutti/formats';
import type { Score } from '@tutti/score';
import type { Conversion, Converted, WorkerMessage } from './conversion';

const tell = (message: WorkerMessage): void => postMessage(message);
const converted = (bytes: Uint8Array, warnings: readonly string[] = []): Converted => ({
  bytes: bytes as Uint8Array<ArrayBuffer>,
  warnings,
});

let toldPercent = 0;

/** Reports whole percents only, since each message costs the page a task. */
function onProgress(progress: number): void {
  const percent = Math.floor(100 * progress);
  if (percent !== toldPercent) tell({ progress });
  toldPercent = percent;
}

async function read(file: File, choices: ReadOptions = {}): Promise<Converted> {
  // One byte past the limit is enough for the reader to refuse it.
  const bytes = new Uint8Array(await file.slice(0, LIMITS.fileBytes + 1).arrayBuffer());
  if (isTuttiFile(bytes)) return converted(writeTutti(readTutti(bytes)));
  const tunes = choices.tune === undefined ? listTunes(bytes) : [];
  if (tunes.length > 1) return { ...converted(new Uint8Array()), tunes };
  const titled = (score: Score): Score => ({
    ...score,
    credits: { ...score.credits, title: score.credits.title || file.name.replace(/\.[^.]*$/, '') },
  });
  await prepareToRead(bytes);
  const opening = readOpening(bytes);
  if (opening) tell({ opening: titled(opening) });
  const { score, warnings, hasDroppedBreaks, wasPlayed } = readScore(bytes, { ...choices, onProgress });
  return {
    ...converted(writeTutti(ScoreDocument.fromScore(titled(score))), warnings.map(describeWarning)),
    hasDroppedBreaks,
    wasPlayed,
  };
}

async function run(conversion: Conversion): Promise<Converted> {
  if (conversion.kind === 'read') return read(conversion.file, conversion.choices);
  const warnings: string[] = [];
  const { score, extension } = conversion;
  const host = {
    onProgress,
    onWarning: (message: string) => void (warnings.includes(message) || warnings.push(message)),
  };
  const bytes =
    conversion.kind === 'write'
      ? await writeScore(score, extension, { ...conversion.options, ...host })
      : zipPartFiles(await writePartFiles(score, extension, host), extension);
  return converted(bytes, warnings);
}

addEventListener('message', ({ data }: MessageEvent<Conversion>) => {
  run(data).then(tell, (error: unknown) => tell({ failure: error instanceof Error ? error.message : String(error) }));
});
