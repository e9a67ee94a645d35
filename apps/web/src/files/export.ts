import { writeTutti, type ScoreDocument } from '@tutti/document';
import { FILE_TYPES, type Extension, type WriteOptions } from '@tutti/formats';
import { partOfLayer, type Score } from '@tutti/score';
import { notify } from '../ui/notices';
import { convert, type Conversion } from './conversion';
import { download, fileName } from './download';
import { withProgress } from './progress';

export type ExportFormat = Extension | 'tutti';

async function make(conversion: Conversion, name: string, mediaType: string): Promise<void> {
  const file = await withProgress(`Making ${name}`, (work) => convert(conversion, work));
  if (!file) return;
  download(file.bytes, name, mediaType);
  for (const message of file.warnings) notify({ message, sticky: true });
}

/** Downloads the score as it is on this device, unsaved edits included. `options.part` is a part's id. */
export async function exportScore(
  document: ScoreDocument,
  extension: ExportFormat,
  options: WriteOptions = {},
): Promise<void> {
  const { score } = document;
  const share = options.eachPart ? 'parts' : score.parts.find(({ id }) => id === options.part)?.name;
  const name = fileName([score.credits.title, share].filter(Boolean).join(' - '), extension);
  if (extension === 'tutti') return download(writeTutti(document), name);
  // The writers know a part by a name, and only its layers' names are sure to be unique.
  const part = options.part && score.layers.find((layer) => partOfLayer(score, layer)?.id === options.part)?.name;
  await make({ kind: 'write', score, extension, options: { ...options, part } }, name, FILE_TYPES[extension].mediaType);
}

/** Downloads a zip archive with a file for each part. */
export function exportPartFiles(score: Score, extension: Extension): Promise<void> {
  const name = fileName([score.credits.title, 'parts'].filter(Boolean).join(' - '), 'zip');
  return make({ kind: 'write-parts', score, extension }, name, 'application/zip');
}
