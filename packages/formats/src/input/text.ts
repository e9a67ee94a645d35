import type { Warn } from '../common/warnings';

/** Large enough to decode quickly, and small enough to report progress often. */
const CHUNK_BYTES = 1 << 16;
/** Enough of a file's start to hold its XML declaration and tell its encoding. */
const SNIFFED_BYTES = 4096;
const FIRST_NON_ASCII = 0x80;

/** Bytes 80 to 9F. Some versions of Node decode Windows-1252 as Latin-1, which has only control codes there. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** A file in pieces that are small enough to decode one at a time. */
export function* chunksOf(bytes: Uint8Array, size = CHUNK_BYTES): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
}

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** Cuts the pieces anew so that the first is long enough to sniff, and none ends inside a UTF-8 character. */
function* wholeCharacters(chunks: Iterable<Uint8Array>): Generator<Uint8Array> {
  let held: Uint8Array = new Uint8Array();
  for (const chunk of chunks) {
    held = joined(held, chunk);
    if (held.length < SNIFFED_BYTES) continue;
    const end = held.findLastIndex((byte) => byte < FIRST_NON_ASCII || byte >= 0xc0);
    const cut = end > 0 ? end : held.length;
    yield held.subarray(0, cut);
    held = held.subarray(cut);
  }
  yield held;
}

const decodeWestern = (bytes: Uint8Array): string =>
  new TextDecoder('latin1')
    .decode(bytes)
    .replace(/[\u0080-\u009f]/g, (code) => WINDOWS_1252.charAt(code.charCodeAt(0) - FIRST_NON_ASCII));

/** macOS and some editors store accents apart from their letters. Only those are joined: full NFC would take note signs apart. */
const withAccentsJoined = (text: string): string =>
  /[\u0300-\u036f]/.test(text) ? text.replace(/\p{L}[\u0300-\u036f]{1,4}/gu, (letter) => letter.normalize()) : text;

/** A short text that names no encoding. What is not UTF-8 is most often from Windows. It may be `cut` inside a character. */
export function decodeShortText(bytes: Uint8Array, cut = false): string {
  try {
    return withAccentsJoined(new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: cut }));
  } catch {
    return decodeWestern(bytes);
  }
}

/** UTF-16 shows itself by its mark, or by the zero half of its first characters. */
function wideEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a !== 0 && b === 0 && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b !== 0 && c === 0)) return 'utf-16be';
  return undefined;
}

/** The legacy encoding that an XML declaration names, if the platform knows it. */
function declaredEncoding(start: Uint8Array): string | undefined {
  const label = /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(decodeWestern(start.subarray(0, SNIFFED_BYTES)))?.[1];
  try {
    const { encoding } = new TextDecoder(label);
    return encoding.startsWith('utf') ? undefined : encoding;
  } catch {
    return undefined;
  }
}

type Decode = (bytes: Uint8Array) => string;

function streamDecoder(encoding: string): Decode {
  const decoder = new TextDecoder(encoding);
  return (bytes) => decoder.decode(bytes, { stream: true });
}

/** Tells UTF-8 with a stray byte from another encoding, by how much of it could be decoded. */
function isMostlyUtf8(decoded: string): boolean {
  const beyondAscii = decoded.match(/\P{ASCII}/gu) ?? [];
  return 2 * beyondAscii.filter((character) => character === '\ufffd').length <= beyondAscii.length;
}

/** Editors save in another encoding and leave the declaration alone, so text that is valid UTF-8 is taken as that. */
function decoderFor(start: Uint8Array, warn: Warn): Decode {
  const wide = wideEncoding(start);
  if (wide) return streamDecoder(wide);
  const declared = declaredEncoding(start);
  if (declared && declared !== 'windows-1252') return streamDecoder(declared);
  const strict = new TextDecoder('utf-8', { fatal: true });
  let western = false;
  let accented = false;
  return (bytes) => {
    if (western) return decodeWestern(bytes);
    try {
      const text = strict.decode(bytes);
      accented ||= text.length < bytes.length;
      return text;
    } catch {
      const text = new TextDecoder().decode(bytes);
      western = declared !== undefined || !(accented || isMostlyUtf8(text));
      if (!western) warn('Bytes that are not valid UTF-8 are shown as "\ufffd"');
      else if (!declared)
        warn('The file is not valid UTF-8 and was read as Windows-1252, so check its accented letters');
      return western ? decodeWestern(bytes) : text;
    }
  };
}

/** The text of a file in any common encoding, piece by piece, from its first character that is not a byte-order mark. */
export function* decodeText(chunks: Iterable<Uint8Array>, warn: Warn): Generator<string> {
  let decode: Decode | undefined;
  for (const bytes of wholeCharacters(chunks)) {
    const text = (decode ?? (decode = decoderFor(bytes, warn)))(bytes);
    yield withAccentsJoined(text.replace(/^(?:\ufeff|ï»¿)+/, ''));
  }
}

/** The first characters of a file after any blank lines, to know its format by. */
export const startOfText = (bytes: Uint8Array): string =>
  [...decodeText([bytes.subarray(0, SNIFFED_BYTES)], () => {})].join('').trimStart();
