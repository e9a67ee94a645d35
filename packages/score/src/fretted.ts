import type { StaffId } from './id';

/** The strings of a fretted instrument. */
export interface Fretboard {
  /** The sounding MIDI key of each open string. String 1, the top line of a tablature, comes first. */
  readonly strings: readonly number[];
  /** Frets count from the capo. */
  readonly capo?: number;
}

/** What makes a staff a tablature. */
export interface Tablature extends Fretboard {
  /** The staff whose notes it shows a second time. Absent where it stands alone, and holds the notes itself. */
  readonly mirrors?: StaffId;
}

/** One point of a bend: how many semitones the string is raised, at a share of the note's length from 0 to 1. */
export interface BendPoint {
  readonly at: number;
  readonly semitones: number;
}

export const HARMONICS = ['natural', 'artificial'] as const;

/**
 * How a note is played on a fretted instrument. Its fret follows from its pitch and its string: see `fretOn`. The pitch
 * of a harmonic is the one that is heard, and that of a bend the one before the string is raised.
 */
export interface Fretting {
  /** From 1. Absent where the choice is left to Tutti. */
  readonly string?: number;
  /** Only where the pitch does not give it: for a harmonic, or past the last fret of a usual neck. */
  readonly fret?: number;
  readonly bend?: readonly BendPoint[];
  readonly harmonic?: (typeof HARMONICS)[number];
  readonly dead?: boolean;
  readonly vibrato?: boolean;
}

/** A chord's fingering, with string 1 first. */
export interface FretDiagram {
  /** 0 for an open string, and -1 for one that is not played. */
  readonly frets: readonly number[];
  /** 0 for none. */
  readonly fingers?: readonly number[];
  /** The frets at which a finger lies across the strings. */
  readonly barres?: readonly number[];
}
