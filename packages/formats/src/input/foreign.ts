import { FormatError } from '../common/format-error';
import { startOfText } from './text';

interface ForeignFormat {
  /** As in "This is a PDF". */
  readonly what: string;
  /** How to get a file that Tutti reads from it. */
  readonly advice?: string;
  /** It is known by how its text starts, by the root of its XML, or by a file in its zip archive. */
  readonly start?: RegExp;
  readonly root?: RegExp;
  readonly entry?: RegExp;
}

const SCAN = 'Ask for the file that it was made from, or scan it to MusicXML with a program such as Audiveris.';
const exportFrom = (program: string): string => `Open it in ${program} and export it as MusicXML.`;

/** What people bring that Tutti does not read. */
const FOREIGN_FORMATS: readonly ForeignFormat[] = [
  { what: 'a PDF', start: /^%PDF/, advice: SCAN },
  { what: 'a picture', start: /^(.PNG|ÿØÿ|GIF8)/s, root: /^svg$/, advice: SCAN },
  { what: 'a sound recording', start: /^(ID3|OggS|fLaC|RIFF....WAVE)/s },
  { what: 'a Sibelius file', start: /^.SIBELIUS/s, advice: exportFrom('Sibelius') },
  { what: 'a Finale file', start: /^(ENIGMA |Finale)/, entry: /^score\.dat$/i, advice: exportFrom('Finale') },
  { what: 'a Dorico file', entry: /\.dtn$/i, advice: exportFrom('Dorico') },
  { what: 'a file of Guitar Pro 1 or 2', start: /^.FICHIER GUITAR/s, advice: exportFrom('Guitar Pro or TuxGuitar') },
  { what: 'a Capella file', start: /^cap3-v/, advice: exportFrom('Capella') },
  {
    what: 'a NoteWorthy Composer file',
    start: /^(\[NWZ\]|\[NoteWorthy|!NoteWorthyComposer)/,
    advice: 'Export it from NoteWorthy as text (.nwctxt) and convert that to MusicXML, or export it as MIDI.',
  },
  {
    what: 'a Humdrum file',
    start: /^(!!!\w|(!!.*\r?\n)*\*\*[a-z]{3})/,
    advice: 'Convert it to MusicXML with music21 or hum2xml.',
  },
  {
    what: 'an MEI file',
    root: /^mei(Corpus)?$/,
    advice: 'Open it in MuseScore 4.2 or later, and save it or export it as MusicXML.',
  },
  {
    what: 'a LilyPond file',
    start: /^(%.*[\r\n]+)*\\version/,
    advice: 'Export it as MusicXML from Frescobaldi, or have LilyPond write MIDI.',
  },
  { what: 'a MusicXML opus, which only lists other files', root: /^opus$/, advice: 'Open those one at a time.' },
  { what: 'a web page', root: /^html$/i, advice: 'If it was meant to be a score, download that again.' },
  { what: 'an office document', start: /^\{\\rtf/, entry: /^\[Content_Types\]\.xml$/ },
];

/** Thrown by a reader that finds another kind of file inside a zip or XML. `readScore` adds what Tutti opens instead. */
export class ForeignFileError extends FormatError {
  /** Without a format, the file is of no known kind. */
  constructor(format?: Pick<ForeignFormat, 'what' | 'advice'>) {
    const named = format ? `This is ${format.what}, not a score that Tutti can read.` : 'This file is not a score.';
    super(format?.advice ? `${named} ${format.advice}` : named);
  }
}

/** The format of XML with this root element, if it is a known one. */
export const foreignXml = (name: string): ForeignFormat | undefined =>
  FOREIGN_FORMATS.find(({ root }) => root?.test(name));

/** The format of a zip archive with these files, if it is a known one. */
export const foreignArchive = (names: readonly string[]): ForeignFormat | undefined =>
  FOREIGN_FORMATS.find(({ entry }) => names.some((name) => entry?.test(name)));

/** The error for a file that no reader recognises. */
export function refusalOf(bytes: Uint8Array): FormatError {
  if (bytes.length === 0) return new FormatError('The file is empty, so it is not a score.');
  const text = startOfText(bytes);
  return new ForeignFileError(FOREIGN_FORMATS.find(({ start }) => start?.test(text)));
}
