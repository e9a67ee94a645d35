import type { Fraction, Key, Meter, Score } from '@tutti/score';
import type { WarningLog } from './warnings';

/** Told how much of the work is done, from 0 to 1. */
export type OnProgress = (done: number) => void;

/** The values of `finest`. */
export const FINEST_VALUES = [4, 8, 16, 32, 64] as const;

/** Corrections to what a MIDI file states, or to what is guessed from its notes. Each holds for the whole piece. */
export interface MidiChoices {
  readonly meter?: Meter;
  /** From the first note to the first barline, in whole notes. With 0 the first note is a downbeat. */
  readonly pickup?: Fraction;
  readonly key?: Key;
  /** The shortest note that is written: 16 for a sixteenth, which also allows triplet eighths. */
  readonly finest?: (typeof FINEST_VALUES)[number];
}

/** What the user can choose about reading a file. */
export interface ReadChoices extends MidiChoices {
  /** Which tune of an ABC file, from 1. Without it, the first is read, with a warning if there are more. */
  readonly tune?: number;
  /** Keeps another program's line and page breaks, with the paper and staff size that they were made for. */
  readonly keepBreaks?: boolean;
}

/** One format that scores come in. */
export interface Reader {
  /** The format, as messages call it. */
  readonly name: string;
  /** Without the dot. They only say which files to offer: a file is known by `recognises`. */
  readonly extensions: readonly string[];
  /** Looks only at the start of the file, or at the names in a zip archive. */
  readonly recognises: (bytes: Uint8Array) => boolean;
  /** Fetches what `read` needs, in a browser. */
  readonly prepare?: () => Promise<void>;
  /** Throws a `FormatError` where the file is damaged. */
  readonly read: (bytes: Uint8Array, log: WarningLog, onProgress: OnProgress, choices: ReadChoices) => Score;
  /** The first measures of a long file, in much less time than all of it takes. */
  readonly readOpening?: (bytes: Uint8Array, log: WarningLog) => Score | undefined;
  /** The titles of the pieces, in a format whose files hold many. */
  readonly listTunes?: (bytes: Uint8Array) => string[];
}
