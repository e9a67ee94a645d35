import { isTuttiFile, readTutti, ScoreDocument, writeTutti } from '@tutti/document';
import { describeWarning, LIMITS, readScore, writeScore } from '@tutti/formats';
import type { Conversion, Converted, WorkerMessage } from './conversion';

/** Measures times staves: a few pages. A score that is no longer is stored too quickly to need a preview. */
const OPENING_BARS = 500;

const tell = (message: WorkerMessage): void => postMessage(message);
const onProgress = (progress: number): void => tell({ progress });
const converted = (bytes: Uint8Array, warnings: readonly string[] = []): Converted => ({
  bytes: bytes as Uint8Array<ArrayBuffer>,
  warnings,
});

async function read(file: File): Promise<Converted> {
  // One byte past the limit is enough for the reader to refuse it.
  const bytes = new Uint8Array(await file.slice(0, LIMITS.fileBytes + 1).arrayBuffer());
  if (isTuttiFile(bytes)) return converted(writeTutti(readTutti(bytes)));
  const { score, warnings } = readScore(bytes, { onProgress });
  const title = score.credits.title || file.name.replace(/\.[^.]*$/, '');
  const titled = { ...score, credits: { ...score.credits, title } };
  const count = Math.ceil(OPENING_BARS / score.staves.length);
  if (score.measures.length > count) tell({ opening: { ...titled, measures: score.measures.slice(0, count) } });
  return converted(writeTutti(ScoreDocument.fromScore(titled)), warnings.map(describeWarning));
}

async function run(conversion: Conversion): Promise<Converted> {
  if (conversion.kind === 'read') return read(conversion.file);
  const warnings: string[] = [];
  const bytes = await writeScore(conversion.score, conversion.extension, {
    ...conversion.options,
    onProgress,
    onWarning: (message) => warnings.push(message),
  });
  return converted(bytes, warnings);
}

addEventListener('message', ({ data }: MessageEvent<Conversion>) => {
  run(data).then(tell, (error: unknown) => tell({ failure: error instanceof Error ? error.message : String(error) }));
});
