import type { PartId, Score } from '@tutti/score';

/** What to write of a score. */
export interface Selection {
  /** One of the score's parts. Absent for all. */
  readonly part?: PartId;
  /** From 1, in a format that has pages. Absent for all. */
  readonly page?: number;
}

/** Makes a file of one format. It gets the whole score, and throws a `FormatError` for a page that is not there. */
export type Writer = (score: Score, selection: Selection) => Uint8Array | Promise<Uint8Array>;
