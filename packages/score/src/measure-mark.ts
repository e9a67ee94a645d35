import type { Shift } from './adjustment';
import type { Fraction } from './fraction';
import type { StaffId } from './id';
import type { Placement } from './mark';
import type { Swing } from './swing';

interface MeasureMarkBase {
  /** Unique in its measure. */
  readonly id: string;
  readonly onset: Fraction;
  /** The staff that it stands by in the full score; the top one if absent. */
  readonly staff?: StaffId;
  /** Further staves by which a full score repeats it, as over the strings of an orchestra. */
  readonly alsoAt?: readonly StaffId[];
  readonly placement?: Placement;
  /** Played but not printed. */
  readonly hidden?: boolean;
  readonly shift?: Shift;
}

/** Words, a metronome mark, or both. With neither, it changes the speed and prints nothing. */
export interface TempoMark extends MeasureMarkBase {
  readonly kind: 'tempo';
  readonly text?: string;
  /** The note of the metronome mark: 3/8 for a dotted quarter. */
  readonly beat?: Fraction;
  /** What is printed after "=": "120", or "c. 60–66". */
  readonly perMinute?: string;
  /** The note after "=", where the mark equates two notes. */
  readonly equalsBeat?: Fraction;
  /** The speed that is played. */
  readonly quartersPerMinute?: number;
}

/**
 * A tempo's words, parted where its metronome mark stands: inside an empty pair of brackets, as in "Presto ()", and else
 * after them all.
 */
export function aroundMetronome(mark: TempoMark): Record<'before' | 'open' | 'close', string> {
  const { text = '', beat, perMinute, equalsBeat } = mark;
  const at = beat && (perMinute || equalsBeat) ? text.search(/\( ?\)|\[ ?\]/) : -1;
  if (at < 0) return { before: text, open: '', close: '' };
  return { before: text.slice(0, at), open: text.charAt(at), close: text.slice(at + 1).trimStart() };
}

export interface RehearsalMark extends MeasureMarkBase {
  readonly kind: 'rehearsal';
  readonly text: string;
}

export const NAVIGATIONS = ['segno', 'coda', 'fine', 'to-coda', 'da-capo', 'dal-segno'] as const;

/** A place to jump to, or a jump. Jumps and "fine" act at the end of their measure. */
export interface NavigationMark extends MeasureMarkBase {
  readonly kind: 'navigation';
  readonly name: (typeof NAVIGATIONS)[number];
  /** The words, such as "D.S. al Coda". Absent for the usual sign or words, empty for none. */
  readonly text?: string;
}

/** Words for all players. */
export interface SystemText extends MeasureMarkBase {
  readonly kind: 'text';
  readonly text: string;
  readonly italic?: boolean;
  readonly bold?: boolean;
  /** The swing from here on, where the words do not say it. Use `swingOf` to read it. */
  readonly swing?: Swing;
}

/** Something that every part shows. */
export type MeasureMark = TempoMark | RehearsalMark | NavigationMark | SystemText;

export type MeasureMarkKind = MeasureMark['kind'];

/** The measure mark of one kind, for tables like those of `MarkOf`. */
export type MeasureMarkOf<Kind extends MeasureMarkKind> = MeasureMark & { readonly kind: Kind };

export const DEFAULT_QUARTERS_PER_MINUTE = 120;
