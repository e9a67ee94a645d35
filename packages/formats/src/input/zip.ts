import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { FormatError } from '../common/format-error';
import { checkLimit } from '../common/limits';
import { chunksOf } from './text';

/** Deflate expands at most a thousandfold, so a piece of this size never unzips to more than a few megabytes. */
const ZIPPED_CHUNK_BYTES = 1 << 12;

const DAMAGED = 'The compressed file is cut short or damaged. Download or export it again.';

export interface ZipEntry {
  readonly name: string;
  /** Unzipped. */
  readonly size: number;
}

export const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] ?? 0) < 8;

/** The files in an archive, from its directory. Nothing is unzipped. */
export function entriesOf(zip: Uint8Array): ZipEntry[] {
  const entries: ZipEntry[] = [];
  try {
    unzipSync(zip, {
      filter: ({ name, originalSize }) => {
        checkLimit('nodes', entries.push({ name, size: originalSize }));
        return false;
      },
    });
  } catch {
    throw new FormatError(DAMAGED);
  }
  return entries;
}

/** One file of an archive, piece by piece. It stops as soon as the file outgrows the size that the archive states. */
export function* unzipEntry(zip: Uint8Array, entry: ZipEntry): Generator<Uint8Array> {
  checkLimit('unzippedBytes', entry.size);
  const ready: Uint8Array[] = [];
  let [size, found, finished] = [0, false, false];
  const unzip = new Unzip((file) => {
    if (found || file.name !== entry.name) return;
    found = true;
    file.ondata = (error, data, final) => {
      if (error) throw error;
      ready.push(data);
      size += data.length;
      finished = final;
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (const chunk of chunksOf(zip, ZIPPED_CHUNK_BYTES)) {
    try {
      unzip.push(chunk);
    } catch {
      break;
    }
    if (size > entry.size) break;
    yield* ready.splice(0);
    if (finished && size === entry.size) return;
  }
  throw new FormatError(DAMAGED);
}
