import { Unzlib, zlibSync } from 'fflate';
import * as decoding from 'lib0/decoding';
import * as encoding from 'lib0/encoding';
import * as Y from 'yjs';
import { FORMAT_VERSION } from './schema/roots';
import { ScoreDocument } from './score-document';

/** The file is not a `.tutti` file that this version can open. The message is for the user. */
export class TuttiFileError extends Error {
  override name = 'TuttiFileError';
}

const MAGIC = new TextEncoder().encode('TUTTI\0');
const MOST_UNPACKED_BYTES = 256 * 2 ** 20;
const CHUNK_BYTES = 2 ** 14;
const ADLER_MODULUS = 65521;
/** So many bytes can be summed in small integers before the modulus is taken. */
const ADLER_RUN = 2048;

export const isTuttiFile = (bytes: Uint8Array): boolean => MAGIC.every((byte, index) => bytes[index] === byte);

/** The magic, one byte of format version, then in zlib: the count of documents, and each one's name and Yjs state. */
export function writeTutti(document: ScoreDocument): Uint8Array {
  const body = encoding.createEncoder();
  encoding.writeVarUint(body, document.documents.size);
  for (const [name, doc] of document.documents) {
    encoding.writeVarString(body, name);
    encoding.writeVarUint8Array(body, Y.encodeStateAsUpdate(doc));
  }
  const file = encoding.createEncoder();
  encoding.writeUint8Array(file, MAGIC);
  encoding.writeUint8(file, FORMAT_VERSION);
  encoding.writeUint8Array(file, zlibSync(encoding.toUint8Array(body)));
  return encoding.toUint8Array(file);
}

function adler32(bytes: Uint8Array): number {
  let low = 1;
  let high = 0;
  for (let start = 0; start < bytes.length; start += ADLER_RUN) {
    const end = Math.min(bytes.length, start + ADLER_RUN);
    for (let index = start; index < end; index++) high += low += bytes[index] as number;
    low %= ADLER_MODULUS;
    high %= ADLER_MODULUS;
  }
  return high * 2 ** 16 + low;
}

/** Inflates in pieces, to stop early at the limit. fflate leaves zlib's checksum unchecked, so that is done here. */
function inflate(packed: Uint8Array): Uint8Array {
  const body = encoding.createEncoder();
  const stream = new Unzlib((chunk) => encoding.writeUint8Array(body, chunk));
  for (let start = 0; start < packed.length; start += CHUNK_BYTES) {
    stream.push(packed.subarray(start, start + CHUNK_BYTES), start + CHUNK_BYTES >= packed.length);
    if (encoding.length(body) > MOST_UNPACKED_BYTES) {
      throw new TuttiFileError(`This Tutti file unpacks to more than ${MOST_UNPACKED_BYTES / 2 ** 20} MB.`);
    }
  }
  const bytes = encoding.toUint8Array(body);
  const checksum = new DataView(packed.buffer, packed.byteOffset, packed.length).getUint32(packed.length - 4);
  if (checksum !== adler32(bytes)) throw new Error('Wrong checksum');
  return bytes;
}

export function readTutti(bytes: Uint8Array): ScoreDocument {
  if (!isTuttiFile(bytes)) throw new TuttiFileError('This is not a Tutti file.');
  const version = bytes[MAGIC.length] ?? 0;
  if (version > FORMAT_VERSION) {
    throw new TuttiFileError(`This file has format version ${version}, and needs a newer Tutti than this one.`);
  }
  try {
    const body = decoding.createDecoder(inflate(bytes.subarray(MAGIC.length + 1)));
    const document = new ScoreDocument();
    for (let left = decoding.readVarUint(body); left > 0; left--) {
      document.applyUpdate(decoding.readVarString(body), decoding.readVarUint8Array(body));
    }
    return document;
  } catch (cause) {
    throw cause instanceof TuttiFileError
      ? cause
      : new TuttiFileError('This Tutti file is damaged or cut short.', { cause });
  }
}
