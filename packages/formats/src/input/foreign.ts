import { FormatError } from '../common/format-error';
import { startOfText } from './text';

/** What people bring by mistake, by how it starts. */
const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^%PDF/, 'a PDF'],
  [/^(.PNG|ÿØÿ|GIF8)/s, 'a picture'],
  [/^(ID3|OggS|fLaC|RIFF....WAVE)/s, 'a sound recording'],
  [/^.SIBELIUS/s, 'a Sibelius file'],
  [/^(ENIGMA |Finale)/, 'a Finale file'],
  [/^(BCFZ|BCFS|.FICHIER GUITAR)/s, 'a Guitar Pro file'],
  [/^\\version/, 'a LilyPond file'],
  [/^(%abc|X: ?\d)/, 'an ABC file'],
];

/** Thrown by a reader that finds another kind of file inside a zip or XML. `readScore` adds what Tutti opens instead. */
export class ForeignFileError extends FormatError {
  /** `what` is such as "a PDF", and absent for a file of no known kind. */
  constructor(what?: string) {
    super(what ? `This is ${what}, not a score that Tutti can read.` : 'This file is not a score.');
  }
}

/** The error for a file that no reader recognises. */
export function refusalOf(bytes: Uint8Array): FormatError {
  if (bytes.length === 0) return new FormatError('The file is empty, so it is not a score.');
  const start = startOfText(bytes);
  return new ForeignFileError(SIGNATURES.find(([signature]) => signature.test(start))?.[1]);
}
