import type { Score } from '@tutti/score';
import { FILE_TYPES, isExtension, type Extension } from './common/file-types';
import { findPart } from './common/find-part';
import { FormatError, quoted } from './common/format-error';
import type { Selection, WriterHost, Writer } from './common/writer';

/** Each is loaded when it is first needed: some bring fonts and libraries with them. */
const WRITERS: Readonly<Record<Extension, () => Promise<Writer>>> = {
  musicxml: async () => (await import('./musicxml/write')).writeMusicXml,
  mxl: async () => (await import('./musicxml/write')).writeMxl,
  mid: async () => (await import('./midi/write')).writeMidi,
  svg: async () => {
    const { writeSvg } = await import('./svg');
    return (score, selection) => new TextEncoder().encode(writeSvg(score, selection));
  },
  pdf: async () => (await import('./pdf')).writePdf,
};

const PAGED: readonly Extension[] = ['pdf', 'svg'];

export interface WriteOptions extends Pick<Selection, 'eachPart' | 'twoSided' | 'concertPitch'>, WriterHost {
  /** A part's name. Absent for the full score. */
  readonly part?: string;
  /** From 1, for PDF and SVG. Absent for all pages. */
  readonly page?: number;
}

function typeOf(extension: string): Extension {
  const type = extension.replace(/^\./, '').toLowerCase();
  if (isExtension(type)) return type;
  throw new FormatError(`Tutti cannot write ${quoted(type)} files. It writes ${Object.keys(FILE_TYPES).join(', ')}.`);
}

export const writerFor = (extension: string): Promise<Writer> => WRITERS[typeOf(extension)]();

/** Makes the file for an extension of `FILE_TYPES`, in either case. Throws a `FormatError` for a wrong request. */
export async function writeScore(score: Score, extension: string, options: WriteOptions = {}): Promise<Uint8Array> {
  const type = typeOf(extension);
  if (options.page !== undefined && !PAGED.includes(type)) {
    throw new FormatError(`A ${FILE_TYPES[type].label} file has no pages to choose from.`);
  }
  if (options.eachPart && (type !== 'pdf' || options.part !== undefined)) {
    throw new FormatError('All parts at once go into a PDF, and no single part can be chosen then.');
  }
  if (options.twoSided && !options.eachPart) throw new FormatError('Only a PDF of all parts is padded for two sides.');
  const part = options.part === undefined ? undefined : findPart(score, options.part).id;
  return (await writerFor(type))(score, { ...options, part }, options);
}
