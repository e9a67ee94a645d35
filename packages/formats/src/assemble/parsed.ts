import type {
  ClefChange,
  Cluster,
  Credits,
  Fraction,
  Fretboard,
  Instrument,
  KeyChange,
  Mark,
  MeasureAttributes,
  MeasureMark,
  Meter,
  MeterChange,
  Note,
  NoteValue,
  PageText,
  OwnDrum,
  PartGroup,
  Pitch,
  Shift,
  Spanner,
  Staff,
  StaffChange,
  StemDirection,
  Style,
  Syllable,
  TranspositionChange,
  Tuplet,
  TupletRatio,
} from '@tutti/score';
import { NONE } from '@tutti/score';
import type { Mutable } from '../common/mutable';
import type { MeasureName } from '../common/warnings';

/*
 * What a reader of notation hands to `assembleScore`: each part's measures, as the file states them. What depends on
 * other measures and parts (the layers, the lengths of measures, the keys that staves share) is settled there.
 * Staves count from 0 in their part, and times from the start of their measure.
 */

/** What a score without a time signature is counted in. */
export const FREE_TIME: Meter = { beats: 4, unit: 4, symbol: 'hidden' };

type Without<T, Field extends PropertyKey> = T extends unknown ? Omit<T, Field> : never;

export type ParsedMark = Without<Mark, 'id'>;
export type ParsedMeasureMark = Without<MeasureMark, 'id' | 'onset'>;
export type Change = Without<ClefChange | KeyChange | MeterChange | TranspositionChange, 'id' | 'staff'>;

export interface ParsedNote extends Mutable<Omit<Note, 'id' | 'staff'>> {
  staff: number;
  /** The file prints an accidental here. */
  printsAccidental: boolean;
}

/** How many beams the file draws on each side of a stem. */
export interface Beams {
  readonly left: number;
  readonly right: number;
  readonly feather?: Cluster['feather'];
  readonly hook?: 'left' | 'right';
}

export interface TupletEdge {
  readonly starts: boolean;
  readonly number: string;
  /** Its own ratio, where the file states it apart from that of the tuplets around it. */
  readonly ratio?: TupletRatio;
  readonly look: Pick<Tuplet, 'label' | 'bracket' | 'placement'>;
}

export interface ParsedLyric extends Pick<Syllable, 'text' | 'hyphen' | 'extender' | 'hidden' | 'italic' | 'shift'> {
  readonly verse: string;
}

/** A chord, a single note, a rest, or a space that only takes time. */
export interface ParsedEvent extends Mutable<
  Pick<Cluster, 'grace' | 'cue' | 'silent' | 'hidden' | 'stemless' | 'slash'>
> {
  onset: Fraction;
  length: Fraction;
  value: NoteValue;
  /** Of all its tuplets together. */
  ratio?: TupletRatio;
  /** The unseen tuplet that fits a staff in a meter of its own to the measure. Set by the assembler. */
  stretch?: TupletRatio;
  tuplets: readonly Tuplet[];
  tupletEdges: readonly TupletEdge[];
  voice: string;
  staff: number;
  /** None for a rest or a space. */
  notes: ParsedNote[];
  isRest: boolean;
  /** The rest may stand for its whole measure. */
  fillsMeasure?: boolean;
  restPitch?: Pitch;
  /** The file has it in a chord that it cannot share a stem with. */
  besideChord?: boolean;
  stem: StemDirection;
  beams?: Beams;
  marks: readonly ParsedMark[];
  lyrics: readonly ParsedLyric[];
  /** The clefs, keys and meters that stand before it. */
  changes: readonly StaffChange[];
  /** Set when it gets its place in a layer. */
  id: string;
  layer: string;
}

/** An invisible event. Make every event from one: objects with their fields in one order keep the assembler fast. */
export const blankEvent = (onset: Fraction, length: Fraction, value: NoteValue, staff: number): ParsedEvent => ({
  onset,
  length,
  value,
  ratio: undefined,
  stretch: undefined,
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
  slash: undefined,
  beams: undefined,
  grace: undefined,
  cue: false,
  silent: false,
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
  event?: ParsedEvent;
}

export type SpannerLook = Pick<Spanner, 'kind' | 'placement' | 'line' | 'text' | 'octaves'>;

/** One end of a spanner. Ends of one family and number belong together. */
export interface SpannerEdge {
  readonly family: string;
  readonly number: string;
  /** Present at a start. */
  readonly look?: SpannerLook;
  /** It belongs to a note, as a slur's does, and not to a moment. */
  readonly onNote: boolean;
  readonly hidden?: boolean;
  /** How far this end was moved by hand, and at a start also the middle. */
  readonly shift?: Shift;
  readonly arch?: Shift;
  readonly spot: Spot;
}

export interface ParsedChange {
  readonly onset: Fraction;
  /** Absent for all staves of the part. */
  readonly staff?: number;
  readonly change: Change;
}

/** The player takes another instrument. */
export interface ParsedInstrumentChange {
  readonly onset: Fraction;
  /** Absent for all staves of the part. */
  readonly staff?: number;
  readonly instrument: Instrument;
}

export type BarlineAttributes = Mutable<
  Pick<MeasureAttributes, 'barline' | 'repeatStart' | 'repeatEnd' | 'repeatsAfterJump' | 'endingStart' | 'endingStop'>
>;

/** One measure of one part. */
export interface ParsedMeasure {
  readonly name: MeasureName;
  /** The file does not count it, as with a pickup. Its length is that of its music, whatever the meter. */
  readonly uncounted: boolean;
  /** What the meter in force says, or nothing in free time. */
  meterLength: Fraction | undefined;
  /** How far the file moves on in it without a note or a rest. */
  readonly reach: Fraction;
  readonly events: ParsedEvent[];
  readonly changes: ParsedChange[];
  /** Of several at one place, the last holds. */
  instruments?: ParsedInstrumentChange[];
  readonly marks: { readonly spot: Spot; readonly mark: ParsedMark }[];
  /** One that is `onTop` stands over the score's top staff, whichever part has it. */
  readonly measureMarks: { readonly spot: Spot; readonly mark: ParsedMeasureMark; readonly onTop?: boolean }[];
  readonly edges: SpannerEdge[];
  readonly barlines: BarlineAttributes;
  /** The style of a barline at its start, which is the previous measure's. */
  leftBarline?: MeasureAttributes['barline'];
  break?: 'line' | 'page';
  /** The file says that a movement starts here, with this title or an empty one. Without it, `findMovements` guesses. */
  movement?: string;
  /** By staff: a sign says that it repeats the measure so many before. The file may have its notes too. */
  repeats?: ReadonlyMap<number, number>;
}

/** What a file says of a part apart from its music. */
export interface PartHeader {
  readonly name: string;
  readonly abbreviation: string;
  readonly unlabelled?: boolean;
  readonly instrumentName?: string;
  readonly program?: number;
  /** One of MusicXML's standard sounds, such as "strings.violin". */
  readonly sound?: string;
  /** MIDI's, from 1. */
  readonly channel?: number;
  /** General MIDI keys, by the ids of the part's instruments. */
  readonly drums: ReadonlyMap<string, number>;
  /** The changes to the usual drum kit, in a file that Tutti wrote. Other files show theirs by their notes. */
  readonly kit?: readonly OwnDrum[];
}

export interface ParsedTablature extends Fretboard {
  /** Its staff is an ordinary one, with the tablature under it. */
  readonly under?: boolean;
  /** The file says that it has the music of the staff before it again. */
  readonly alternate?: boolean;
}

export interface ParsedPart {
  /** The id that the file gives it. */
  readonly id: string;
  readonly header: PartHeader;
  readonly measures: ParsedMeasure[];
  staves: number;
  /** The number of lines of the staves that have other than five. */
  readonly lines: Map<number, number>;
  /** The staves that are small, or ossias. */
  sizes?: Map<number, Staff['size']>;
  /** By staff. Its notes may have both `string` and `fret`, as the file states them. */
  tablatures?: Map<number, ParsedTablature>;

  /** The file leaves one of its staves off some systems. */
  hidesStaves: boolean;
}

export interface ParsedScore {
  readonly credits: Credits;
  readonly style: Style;
  readonly texts?: readonly PageText[];
  /** At least one. */
  readonly parts: readonly ParsedPart[];
  /** Their ends are the ids of `parts`. */
  readonly groups: readonly PartGroup[];
  /** The file has every beam, so its notes keep their flags even if it has none. Otherwise such a file is beamed by meter. */
  readonly statesAllBeams: boolean;
  /** Tutti wrote the file, so its breaks are kept and no bracket is added to its groups. */
  readonly isOwnFile: boolean;
  /** The user wants another program's breaks kept. `style` is then the page that they were made for. */
  readonly keepsBreaks?: boolean;
}
