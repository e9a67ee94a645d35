import { CLEFS, type Clef } from './clef';
import type { OwnDrum } from './drum-kit';
import type { Tablature } from './fretted';
import type { PartId, StaffId } from './id';
import type { Key } from './key';
import type { PartLayout } from './part-layout';
import { UNISON, type Interval } from './pitch';
import type { StaffKind } from './staff-kind';

export const STAFF_SIZES = ['small', 'ossia'] as const;

/** A small staff's size, as a share of the others'. */
export const SMALL_STAFF_SCALE = 0.75;

/** A lyrics staff is one line of text: a verse. Clef, key and transposition are those at the start of the score. */
export interface Staff {
  readonly id: StaffId;
  readonly part: PartId;
  readonly name: string;
  readonly kind: StaffKind;
  readonly clef: Clef;
  /** Its own written key. Absent, it shows the score's key in its transposition. */
  readonly key?: Key;
  /** From the written pitch to the sounding one: a major second down for a clarinet in B flat. */
  readonly transposition: Interval;
  /** The lines that are drawn, centred on position 4: one for a triangle. */
  readonly lines: number;
  /** An ossia is small too. It shows only in the measures where it has notes, and is not played. */
  readonly size?: (typeof STAFF_SIZES)[number];
  readonly tablature?: Tablature;
  /** Where its drums differ from the usual kit, in the order of their ids. Use `kitOf` to read it. */
  readonly drums?: readonly OwnDrum[];
}

export function staff(given: Pick<Staff, 'id' | 'part'> & Partial<Staff>): Staff {
  return { name: 'default staff', kind: 'five-line', clef: CLEFS.treble, transposition: UNISON, lines: 5, ...given };
}

/** What one player reads. Its five-line staves are joined by a brace. */
export interface Part extends PartLayout {
  readonly id: PartId;
  readonly name: string;
  /** The name on systems after the first. */
  readonly abbreviation: string;
  /** The page does not print its names, as in a song or a piano piece. */
  readonly unlabelled?: boolean;
}

export const GROUP_SYMBOLS = ['bracket', 'brace', 'square', 'line', 'none'] as const;

/** The parts from `first` to `last`, joined at the left. A group whose ends are gone is ignored. */
export interface PartGroup {
  readonly first: PartId;
  readonly last: PartId;
  readonly symbol: (typeof GROUP_SYMBOLS)[number];
  /** Barlines run through the group, as they do for strings and do not for a choir. */
  readonly joinsBarlines?: boolean;
  readonly name?: string;
}
