import { Zip, ZipPassThrough } from 'fflate';
import { Readable } from 'node:stream';

/** `unzip` garbles the accents of a file that is not said to come from Unix. */
const UNIX_FILE = { os: 3, attrs: 0o644 << 16 };

export interface ZipEntry {
  readonly stem: string;
  readonly extension: string;
  readonly bytes: Uint8Array;
}

async function* zipChunks(entries: AsyncIterable<ZipEntry>): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });
  const taken = new Set<string>();
  for await (const { stem, extension, bytes } of entries) {
    let name = `${stem}.${extension}`;
    // Many file systems take two names that differ in case for one.
    for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${stem} (${count}).${extension}`;
    taken.add(name.toLowerCase());
    // Scores and PDFs come compressed already.
    const file = Object.assign(new ZipPassThrough(name), UNIX_FILE);
    zip.add(file);
    file.push(bytes, true);
    yield* ready.splice(0);
  }
  zip.end();
  yield* ready;
}

/** A zip archive whose files are made only as fast as the client reads them. Equal names are numbered. */
export const zipStream = (entries: AsyncIterable<ZipEntry>): Readable =>
  Readable.from(zipChunks(entries), { objectMode: false });
