import * as decoding from 'lib0/decoding';

/** Reads a length and that many bytes. lib0's own reader runs on into whatever shares the message's buffer. */
export function readBytes(decoder: decoding.Decoder): Uint8Array {
  const length = decoding.readVarUint(decoder);
  if (!(decoder.pos + length <= decoder.arr.length)) throw new RangeError('The message ends too soon.');
  return decoding.readUint8Array(decoder, length);
}

const utf8 = new TextDecoder();
export const readText = (decoder: decoding.Decoder): string => utf8.decode(readBytes(decoder));
