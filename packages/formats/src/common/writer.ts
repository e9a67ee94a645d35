import type { PartId, Score } from '@tutti/score';

/** What to write of a score. */
export interface Selection {
  /** One of the score's parts. Absent for all. */
  readonly part?: PartId;
  /** From 1, in a format that has pages. Absent for all. */
  readonly page?: number;
  /** For PDF: every part by itself, one after another, and transposing instruments as they sound. */
  readonly eachPart?: boolean;
  readonly concertPitch?: boolean;
  /** With `eachPart`: blank pages let every part start on the front of a sheet. */
  readonly twoSided?: boolean;
}

/** Font files that may have a character which the bundled fonts lack. */
export type FindFont = (character: string) => Iterable<Uint8Array>;

/** What the program around a writer offers it. */
export interface WriterHost {
  readonly findFont?: FindFont;
  readonly onWarning?: (message: string) => void;
  /** From 0 to 1. */
  readonly onProgress?: (done: number) => void;
}

/** Makes a file of one format. It gets the whole score, and throws a `FormatError` for a page that is not there. */
export type Writer = (score: Score, selection: Selection, host: WriterHost) => Uint8Array | Promise<Uint8Array>;
