import type { OnProgress } from '../common/reader';

/** The share of an import's time that goes into parsing. */
const PARSING_SHARE = 0.85;

/** Passes on the pieces of a file of `size` bytes, and tells how far they have been parsed. */
export function* reporting(chunks: Iterable<Uint8Array>, size: number, onProgress: OnProgress): Generator<Uint8Array> {
  let done = 0;
  for (const chunk of chunks) {
    yield chunk;
    onProgress((PARSING_SHARE * (done += chunk.length)) / Math.max(1, size));
  }
}
