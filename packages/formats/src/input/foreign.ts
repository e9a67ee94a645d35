import { startOfText } from './text';

const READABLE = 'Tutti opens MusicXML, MIDI, Gsharp and .tutti files';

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

/** The message for a file that is `what`, such as "a PDF". */
export const notAScore = (what: string): string => `This is ${what}, not a score that Tutti can read. ${READABLE}.`;

/** Says what a file is that no reader knows. */
export function describeForeignFile(bytes: Uint8Array): string {
  if (bytes.length === 0) return 'The file is empty, so it is not a score.';
  const start = startOfText(bytes);
  const what = SIGNATURES.find(([signature]) => signature.test(start))?.[1];
  return what ? notAScore(what) : `This file is not a score. ${READABLE}.`;
}
