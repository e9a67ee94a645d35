import { writeTutti, type ScoreDocument } from '@tutti/document';
import { FILE_TYPES, type Extension, type WriteOptions } from '@tutti/formats';
import { partOfLayer } from '@tutti/score';
import { notify } from '../ui/notices';
import { convert } from './conversion';
import { download, fileName } from './download';
import { withProgress } from './progress';

export type ExportFormat = Extension | 'tutti';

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
  const conversion = { kind: 'write', score, extension, options: { ...options, part } } as const;
  const file = await withProgress(`Making ${name}`, (work) => convert(conversion, work));
  if (!file) return;
  download(file.bytes, name, FILE_TYPES[extension].mediaType);
  for (const message of file.warnings) notify({ message, sticky: true });
}
