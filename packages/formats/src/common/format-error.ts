/** A file that cannot be read or written. The message is one line for a musician, and names the cause. */
export class FormatError extends Error {
  override readonly name = 'FormatError';
}

/** In characters, so that the message still fits on a line. */
const LONGEST_QUOTE = 40;

/** Text from a file or a user, made fit to stand in a one-line message. */
export function quoted(text: string): string {
  const line = text.slice(0, LONGEST_QUOTE).replace(/[\s\p{Cc}]+/gu, ' ');
  return `"${line}${text.length > LONGEST_QUOTE ? '…' : ''}"`;
}
