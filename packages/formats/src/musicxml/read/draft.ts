import type {
  ClefChange,
  Cluster,
  Fraction,
  KeyChange,
  Mark,
  MeasureAttributes,
  MeasureMark,
  MeterChange,
  Note,
  NoteValue,
  Pitch,
  Spanner,
  StaffChange,
  StemDirection,
  Syllable,
  TranspositionChange,
  Tuplet,
} from '@tutti/score';
import { NONE } from '@tutti/score';
import type { Ratio } from '../../rhythm';
import type { MeasureName } from '../../warnings';

/*
 * A file is read one part's measure at a time, into these drafts. What depends on other measures and parts (the
 * layers, the lengths of measures, the keys that staves share) is settled afterwards. Staves count from 0 in their part.
 */

export type Mutable<T> = { -readonly [Field in keyof T]: T[Field] };
export type Without<T, Field extends PropertyKey> = T extends unknown ? Omit<T, Field> : never;

export type MarkDraft = Without<Mark, 'id'>;
export type MeasureMarkDraft = Without<MeasureMark, 'id' | 'onset'>;
export type Change = Without<ClefChange | KeyChange | MeterChange | TranspositionChange, 'id' | 'staff'>;

export interface NoteDraft extends Mutable<Omit<Note, 'id' | 'staff'>> {
  staff: number;
  /** The file prints an accidental here. */
  printsAccidental: boolean;
}

/** How many beams the file draws on each side of a stem. */
export interface Beams {
  readonly left: number;
  readonly right: number;
  readonly hook?: 'left' | 'right';
}

export interface TupletEdge {
  readonly starts: boolean;
  readonly number: string;
  /** Its own ratio, where the file states it apart from that of the tuplets around it. */
  readonly ratio?: Ratio;
  readonly look: Pick<Tuplet, 'label' | 'bracket' | 'placement'>;
}

export interface LyricDraft extends Pick<Syllable, 'text' | 'hyphen' | 'extender' | 'hidden'> {
  readonly verse: string;
}

/** A chord, a single note or a rest. */
export interface Event extends Mutable<Pick<Cluster, 'grace' | 'cue' | 'hidden' | 'stemless'>> {
  onset: Fraction;
  length: Fraction;
  value: NoteValue;
  /** Of all its tuplets together. */
  ratio?: Ratio;
  tuplets: readonly Tuplet[];
  tupletEdges: readonly TupletEdge[];
  voice: string;
  staff: number;
  /** None for a rest or a space. */
  notes: NoteDraft[];
  isRest: boolean;
  /** The rest may stand for its whole measure. */
  fillsMeasure?: boolean;
  restPitch?: Pitch;
  /** The file has it in a chord that it cannot share a stem with. */
  besideChord?: boolean;
  stem: StemDirection;
  beams?: Beams;
  marks: readonly MarkDraft[];
  lyrics: readonly LyricDraft[];
  /** The clefs, keys and meters that stand before it. */
  changes: readonly StaffChange[];
  /** Set when it gets its place in a layer. */
  id: string;
  layer: string;
}

/** A space. Every event starts as one, so that all have their fields in one order, which keeps the code on them fast. */
export const blankEvent = (onset: Fraction, length: Fraction, value: NoteValue, staff: number): Event => ({
  onset,
  length,
  value,
  ratio: undefined,
  tuplets: NONE,
  tupletEdges: NONE,
  voice: '',
  staff,
  notes: [],
  isRest: false,
  fillsMeasure: false,
  restPitch: undefined,
  besideChord: false,
  stem: 'auto',
  stemless: false,
  beams: undefined,
  grace: undefined,
  cue: false,
  hidden: false,
  marks: NONE,
  lyrics: NONE,
  changes: NONE,
  id: '',
  layer: '',
});

/** A moment on a staff, and the event that the file has there, if any. */
export interface Spot {
  onset: Fraction;
  staff: number;
  voice?: string;
  event?: Event;
}

export type SpannerLook = Pick<Spanner, 'kind' | 'placement' | 'line' | 'text' | 'octaves'>;

/** One end of a line. Ends of one family and number belong together. */
export interface SpannerEdge {
  readonly family: string;
  readonly number: string;
  /** Present at a start. */
  readonly look?: SpannerLook;
  /** It belongs to a note, as a slur's does, and not to a moment. */
  readonly onNote: boolean;
  readonly hidden?: boolean;
  readonly spot: Spot;
}

export interface ChangeDraft {
  readonly onset: Fraction;
  /** Absent for all staves of the part. */
  readonly staff?: number;
  readonly change: Change;
}

export type BarlineAttributes = Mutable<
  Pick<MeasureAttributes, 'barline' | 'repeatStart' | 'repeatEnd' | 'endingStart' | 'endingStop'>
>;

/** One measure of one part. */
export interface MeasureDraft {
  readonly name: MeasureName;
  readonly implicit: boolean;
  /** What the meter in force says, or nothing in free time. */
  readonly meterLength: Fraction | undefined;
  /** How far its `<forward>` elements reach. */
  readonly reach: Fraction;
  readonly events: Event[];
  readonly changes: ChangeDraft[];
  readonly marks: { readonly spot: Spot; readonly mark: MarkDraft }[];
  readonly measureMarks: { readonly spot: Spot; readonly mark: MeasureMarkDraft }[];
  readonly edges: SpannerEdge[];
  readonly barlines: BarlineAttributes;
  /** The style of a barline at its start, which is the previous measure's. */
  leftBarline?: MeasureAttributes['barline'];
  break?: 'line' | 'page';
}

/** A part as the part list describes it. */
export interface PartHeader {
  readonly name: string;
  readonly abbreviation: string;
  readonly unlabelled?: boolean;
  readonly instrumentName?: string;
  readonly program?: number;
  /** General MIDI keys, by the ids of the part's instruments. */
  readonly drums: ReadonlyMap<string, number>;
}

export interface PartDraft {
  /** The id that the file gives it. */
  readonly id: string;
  readonly header: PartHeader;
  readonly measures: MeasureDraft[];
  staves: number;
  /** The number of lines of the staves that have other than five. */
  readonly lines: Map<number, number>;
  /** The staves that the file has as tablature. */
  readonly tablature: Set<number>;
  /** The file leaves one of its staves off some systems. */
  hidesStaves: boolean;
  /** What is in force after the last measure that was read. */
  divisions: number;
  meterLength: Fraction | undefined;
}
