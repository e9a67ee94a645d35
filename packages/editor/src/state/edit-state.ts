import type {
  Anchor,
  Fraction,
  LayerId,
  MeasureKey,
  NoteValue,
  Pitch,
  Score,
  StaffId,
  StemDirection,
} from '@tutti/score';
import type { Cursor } from './cursor';
import type { FilterKind } from './filter';
import type { Item } from './item';
import type { MacroStep, Preferences } from './preferences';

/** What the next element will be. */
export interface InputState extends NoteValue {
  readonly stem: StemDirection;
  /** In Gsharp's keymap a letter takes the octave nearest to this, so its range is three steps either way. */
  readonly pitch: Pitch;
  /** The accidental that the next note gets, in semitones. */
  readonly alter?: number;
}

/** In steps from C0. */
const B4 = 34;
export const FIRST_INPUT: InputState = { notehead: 'filled', lbeams: 0, rbeams: 0, dots: 0, stem: 'auto', pitch: B4 };

/** Words being typed in place. They enter the score when the typist moves on. */
export interface Typing {
  readonly kind: 'lyrics' | 'chord';
  /** The melody's layer, the moment in it, and the element that sounds then (none in an empty bar). */
  readonly layer: LayerId;
  readonly measure: MeasureKey;
  readonly onset: Fraction;
  readonly element?: string;
  /** The melody's staff, and for lyrics the verse under it, from 1. */
  readonly staff: StaffId;
  readonly verse: number;
  readonly text: string;
  /** The text is still what the score had, so the first key typed replaces it. */
  readonly untouched: boolean;
}

export interface Help {
  readonly title: string;
  readonly entries: readonly { readonly command: string; readonly keys: readonly string[]; readonly text: string }[];
}

/** Where the user is. Undo brings it back. */
export interface Focus {
  readonly cursor: Cursor;
  /** The layer's current staff, if that is not its first. */
  readonly staff?: StaffId;
  /** The cursor is on this string of its layer's tablature, if it has one. Use `stringCursorOf` to read it. */
  readonly string?: number;
  /** The id of the current note, if the current element has it. */
  readonly note?: string;
  readonly item?: Item;
  /** Scattered items that are selected with `item`. They are let go of when a command selects another. */
  readonly others?: readonly Item[];
  /** The other end of the region. */
  readonly mark?: Cursor;
  /** The region is selected: until the next plain move, or as in Emacs until the next edit. */
  readonly region?: 'shift' | 'sticky';
  /** The slur that grows with each note entered. */
  readonly slur?: { readonly id: string; readonly from: Anchor };
}

/** All that commands know besides the score. */
export interface EditState extends Focus {
  readonly input: InputState;
  readonly typing?: Typing;
  /** Insert mode: notes that are entered, lengthened or deleted move what follows them. */
  readonly inserts?: boolean;
  /** What ranges do not include. */
  readonly leftOut?: readonly FilterKind[];
  /** Excerpts, the latest first. */
  readonly killRing: readonly Score[];
  /** What was there before the latest yank, so that Rotate Yank can do it again. */
  readonly yank?: { readonly before: Score; readonly focus: Focus };
  readonly recording?: readonly MacroStep[];
  readonly lastMacro?: readonly MacroStep[];
  readonly preferences: Preferences;
  /** The command before this one, unless someone else has edited since. */
  readonly previous?: string;
  /** The few commands that have run since a key entered a note or rest. Absent once there are more. */
  readonly sinceEntry?: readonly string[];
  readonly message?: string;
  readonly help?: Help;
}

/** The standard keymap keeps the meter for the user; Gsharp's leaves bars as they are typed. */
export const keepsMeter = (state: Pick<EditState, 'preferences'>): boolean => state.preferences.keymap === 'standard';

export function focusOf({ cursor, staff, string, note, item, others, mark, region, slur }: Focus): Focus {
  return { cursor, staff, string, note, item, others, mark, region, slur };
}
