import type { Element } from './element';
import type { Tablature } from './fretted';

export const STAFF_KINDS = ['five-line', 'lyrics'] as const;
export type StaffKind = (typeof STAFF_KINDS)[number];

/** What all packages need to know of a kind of staff. The engraver has a table of its own for how each is drawn. */
export interface StaffKindTraits {
  /** What users call it. */
  readonly name: string;
  /** What a layer that has its home there is made of. */
  readonly holds: 'notes' | 'lyrics';
  /** The kinds of element that can be entered on it. */
  readonly elements: readonly Element['kind'][];
  /** From where its top line is to where its bottom line is, in staff spaces. Lyrics have only a baseline. */
  readonly height: (lines: number) => number;
}

/** A staff with fewer lines keeps the room of five, with its lines around the middle. */
const FIVE_LINE_HEIGHT = 4;

export const STAFF_KIND_TRAITS: Readonly<Record<StaffKind, StaffKindTraits>> = {
  'five-line': {
    name: 'staff',
    holds: 'notes',
    elements: ['cluster', 'rest', 'clef', 'key', 'meter', 'transposition'],
    height: () => FIVE_LINE_HEIGHT,
  },
  lyrics: { name: 'verse', holds: 'lyrics', elements: ['syllable'], height: () => 0 },
};

interface OfKind {
  readonly kind: StaffKind;
  readonly tablature?: Tablature;
}

/** Notes are drawn on it, as heads or as frets. */
export const showsNotes = (staff: OfKind | undefined): boolean =>
  staff !== undefined && STAFF_KIND_TRAITS[staff.kind].holds === 'notes';

/** Notes can stand on it. A tablature under its staff only shows those of that staff. */
export const holdsNotes = (staff: OfKind | undefined): boolean =>
  showsNotes(staff) && staff?.tablature?.mirrors === undefined;

export const holdsLyrics = (staff: OfKind | undefined): boolean =>
  staff !== undefined && STAFF_KIND_TRAITS[staff.kind].holds === 'lyrics';

/** From one line of a tablature to the next, in staff spaces: wide enough for a number on each. */
export const STRING_GAP = 1.5;

export const staffHeight = ({ kind, lines, tablature }: OfKind & { readonly lines: number }): number =>
  tablature ? STRING_GAP * (tablature.strings.length - 1) : STAFF_KIND_TRAITS[kind].height(lines);
