import type { Score } from '@tutti/score';
import { zipSync } from 'fflate';
import { FormatError } from './common/format-error';
import { writerFor, type WriteOptions } from './write';

export interface PartFile {
  /** The part's place in the score and its name, fit for any file system, without an extension: "03 Viola". */
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** In characters. It leaves room for a title before it. */
const LONGEST_NAME = 60;

/** A file for each part. */
export async function writePartFiles(score: Score, extension: string, options: WriteOptions = {}): Promise<PartFile[]> {
  const { part, page, eachPart, twoSided, concertPitch, onProgress } = options;
  if (part !== undefined || page !== undefined || eachPart || twoSided) {
    throw new FormatError('A file for each part holds all of that part, so no part or page can be chosen.');
  }
  if (score.parts.length === 0) throw new FormatError('The score has no parts.');
  const write = await writerFor(extension);
  const files: PartFile[] = [];
  for (const [index, { id, name }] of score.parts.entries()) {
    const plain = [...name.replace(/[\s\p{Cc}/\\:*?"<>|]+/gu, ' ')].slice(0, LONGEST_NAME).join('');
    const host = { ...options, onProgress: (done: number) => onProgress?.((index + done) / score.parts.length) };
    const number = String(index + 1).padStart(2, '0');
    files.push({
      name: `${number} ${plain.trim()}`.replace(/[. ]+$/, ''),
      bytes: await write(score, { part: id, concertPitch }, host),
    });
  }
  return files;
}

export const zipPartFiles = (files: readonly PartFile[], extension: string): Uint8Array =>
  zipSync(Object.fromEntries(files.map(({ name, bytes }) => [`${name}.${extension}`, bytes])));
