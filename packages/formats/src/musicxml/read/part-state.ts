import type { Clef, Fraction, Interval } from '@tutti/score';
import type { ParsedEvent, ParsedPart } from '../../assemble/parsed';
import type { InstrumentChanges } from './instruments';
import type { MeasureStyles } from './measure-styles';

/** A part while it is read, with what its earlier measures leave in force. */
export interface PartState extends ParsedPart {
  /** Tutti wrote it, so its positions are kept. */
  readonly isOwnFile: boolean;
  /** Of a quarter note. */
  divisions: number;
  /** Nothing in free time. */
  meterLength: Fraction | undefined;
  /** The notes that are played with the palm on the strings. */
  readonly muted: Set<ParsedEvent>;
  /** For each staff, its last clef, and its number of lines if that has changed. */
  readonly clefs: Map<number, Clef>;
  readonly changedLines: Map<number, number>;
  /** The last that the file has given. */
  transposition?: Interval;
  /** In a score in concert pitch: how the player's own part is transposed, by the index of the measure that says so. */
  readonly partTranspositions: Map<number, { onset: Fraction; staff?: number; forPart: Interval }[]>;
  readonly instruments: InstrumentChanges;
  readonly styles: MeasureStyles;
  /** Another program wrote the file, and may mean a slash by a note's head alone. */
  readonly isForeign: boolean;
  /** Until it has a `<time>` of its own, it goes by the meters of this part. */
  meterSource?: ParsedPart;
}

/** The number of lines that a staff has now. */
export const linesOf = (part: PartState, staff: number): number =>
  part.changedLines.get(staff) ?? part.lines.get(staff) ?? 5;
