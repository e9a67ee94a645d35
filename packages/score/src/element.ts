import type { CurveShape, Shift } from './adjustment';
import type { Clef, Position } from './clef';
import { lengthOf, type Notehead, type NoteValue, type Tuplet } from './duration';
import { NONE } from './equality';
import { ZERO, type Fraction } from './fraction';
import type { Fretting } from './fretted';
import type { ElementId, LayerId, StaffId } from './id';
import type { Instrument } from './instrument';
import type { Key } from './key';
import type { Mark } from './mark';
import type { Meter } from './meter';
import { comparePitches, samePitch, type Interval, type SpelledPitch } from './pitch';

export const STEM_DIRECTIONS = ['auto', 'up', 'down'] as const;
export type StemDirection = (typeof STEM_DIRECTIONS)[number];

/** Heads other than the ordinary oval, by their MusicXML names. */
// prettier-ignore
export const HEAD_SHAPES = [
  'x', 'cross', 'circle-x', 'diamond', 'triangle', 'inverted triangle', 'left triangle', 'square', 'rectangle', 'slash',
  'slashed', 'back slashed', 'arrow up', 'arrow down', 'circle dot', 'circled', 'cluster', 'none',
  'do', 're', 'mi', 'fa', 'fa up', 'so', 'la', 'ti',
] as const;
export type HeadShape = (typeof HEAD_SHAPES)[number];

export const ACCIDENTAL_DISPLAYS = ['shown', 'parenthesised', 'bracketed', 'editorial'] as const;
export const SLASHES = ['beat', 'rhythm'] as const;
export const FEATHERS = ['faster', 'slower'] as const;
export const GRACES = ['acciaccatura', 'appoggiatura'] as const;

/** One head of a cluster. Its pitch is as written for the player, before the staff's transposition. */
export interface Note extends SpelledPitch, Fretting {
  /** Unique in its cluster. */
  readonly id: string;
  /** Staff, head and dots default to the cluster's. The last two change its look, not its length. */
  readonly staff?: StaffId;
  readonly notehead?: Notehead;
  readonly dots?: number;
  readonly shape?: HeadShape;
  readonly parenthesised?: boolean;
  /** Prints the accidental even where key and measure make it needless. An editorial one stands above the note. */
  readonly accidental?: (typeof ACCIDENTAL_DISPLAYS)[number];
  /** How much higher it sounds than its quarter-tone sign says, as in a maqam. Use `soundingAlter` to read it. */
  readonly cents?: number;
  /** `tieRight` makes a tie to the same pitch in what follows. An end that has no partner is drawn as half a tie. */
  readonly tieLeft?: boolean;
  readonly tieRight?: boolean;
  readonly tieCurve?: CurveShape;
  readonly hidden?: boolean;
  /** Drawn, but not played. */
  readonly silent?: boolean;
  /** For percussion: the pitch is only a place on the staff, and `drum` is the General MIDI key that sounds. */
  readonly unpitched?: boolean;
  readonly drum?: number;
}

interface ElementBase {
  /** Unique in its layer. */
  readonly id: ElementId;
  readonly staff: StaffId;
}

interface TimedBase extends ElementBase, NoteValue {
  /** Moves it to the right, in staff steps (half spaces). */
  readonly xoffset: number;
  /** From the outermost to the innermost. */
  readonly tuplets: readonly Tuplet[];
  /** In the order of their ids. */
  readonly marks: readonly Mark[];
  /** The meter decides which neighbours it joins; `lbeams` and `rbeams` then give only its length. */
  readonly autoBeam?: boolean;
  /** A grace note takes no time, and leads to the next element that does. */
  readonly grace?: (typeof GRACES)[number];
  /** Small. */
  readonly cue?: boolean;
  /** Drawn, but not played. */
  readonly silent?: boolean;
  /** Takes its time and keeps its marks, but is not drawn itself. */
  readonly hidden?: boolean;
}

/** Notes that share a stem. With no notes it is invisible and still takes time. */
export interface Cluster extends TimedBase {
  readonly kind: 'cluster';
  /** From the lowest up. A pitch comes twice only on two strings. */
  readonly notes: readonly Note[];
  readonly stem: StemDirection;
  readonly stemless?: boolean;
  /** On the first note of a beam: its beams fan out as the notes get faster, or close as they get slower. */
  readonly feather?: (typeof FEATHERS)[number];
  /** On the first note of a bar: its beam comes over the barline from the last note of the bar before. */
  readonly beamFromBefore?: boolean;
  /** Drawn as a slash, and not played: `beat` without a stem, `rhythm` with one. */
  readonly slash?: (typeof SLASHES)[number];
}

export const DEFAULT_REST_POSITION = 4;

export interface Rest extends TimedBase {
  readonly kind: 'rest';
  /** At the default, the rest makes way for other voices by itself. */
  readonly position: Position;
  /** Lasts as long as its measure, whatever its value says, and stands in the middle. */
  readonly wholeBar?: boolean;
  /** On a whole-bar rest: the bar repeats the one so many measures before it. Each bar of a longer sign has it. */
  readonly repeats?: number;
}

/** The melody element that a syllable is sung to. If that is gone, the syllable stays at `onset`. */
export interface MelodyLink {
  readonly layer: LayerId;
  readonly element: ElementId;
  readonly onset: Fraction;
}

export interface Syllable extends TimedBase {
  readonly kind: 'syllable';
  /** "‿" inside it is an elision. */
  readonly text: string;
  /** The word goes on in the next syllable. */
  readonly hyphen?: boolean;
  /** A line runs under the notes that the syllable is held for. */
  readonly extender?: boolean;
  /** With this, its own value is ignored. */
  readonly follows?: MelodyLink;
  readonly italic?: boolean;
  readonly shift?: Shift;
}

export type TimedElement = Cluster | Rest | Syllable;

/** These take no time, and hold for their staff from where they stand. */
export interface ClefChange extends ElementBase {
  readonly kind: 'clef';
  readonly clef: Clef;
}

/** The written key of one staff, until the next key of that staff or of a measure. */
export interface KeyChange extends ElementBase {
  readonly kind: 'key';
  readonly key: Key;
}

/** The meter that one staff shows and beams by, until the next meter of that staff or of a measure. */
export interface MeterChange extends ElementBase {
  readonly kind: 'meter';
  readonly meter: Meter;
}

/** The player takes another instrument. It prints nothing, and leaves the written key alone. */
export interface TranspositionChange extends ElementBase {
  readonly kind: 'transposition';
  readonly transposition: Interval;
  /** How it sounds from here on. Absent, the sound stays. */
  readonly instrument?: Instrument;
}

export type StaffChange = ClefChange | KeyChange | MeterChange | TranspositionChange;
export type Element = TimedElement | StaffChange;

export const isTimed = (element: Element): element is TimedElement =>
  element.kind === 'cluster' || element.kind === 'rest' || element.kind === 'syllable';

/** The time that an element takes in a measure of the given length. */
export function durationOf(element: Element, measureLength: Fraction): Fraction {
  if (!isTimed(element) || element.grace || (element.kind === 'syllable' && element.follows)) return ZERO;
  return element.kind === 'rest' && element.wholeBar ? measureLength : lengthOf(element, element.tuplets);
}

/** The alteration that is heard. `cents` refines a quarter-tone sign, and lapses when the note gets an ordinary one. */
export const soundingAlter = ({ alter, cents = 0 }: Pick<Note, 'alter' | 'cents'>): number =>
  Number.isInteger(alter) ? alter : alter + cents / 100;

/** The head of a note: the one that was chosen, or the one that says how a guitarist plays it. */
export const headShapeOf = ({ shape, dead, harmonic }: Note): HeadShape | undefined =>
  shape ?? (dead ? 'x' : harmonic ? 'diamond' : undefined);

export const staffOfNote = (note: Note, cluster: Cluster): StaffId => note.staff ?? cluster.staff;

type NoteOnString = SpelledPitch & Fretting;

/** The order of a cluster's notes. */
export const compareNotes = (a: NoteOnString, b: NoteOnString): number =>
  comparePitches(a, b) || (b.string ?? 0) - (a.string ?? 0);

/** Whether two notes cannot share a stem: they have one pitch, and not each a string of its own. */
export const isDoubled = (a: NoteOnString, b: NoteOnString): boolean =>
  samePitch(a, b) && (!a.string || !b.string || a.string === b.string);

/** Sorts notes as a cluster holds them. Of two notes with one pitch, the first is kept, unless each has its own string. */
export function orderNotes(notes: readonly Note[]): readonly Note[] {
  if (notes.length < 2) return notes;
  const kept: Note[] = [];
  for (const note of notes) if (!kept.some((other) => isDoubled(note, other))) kept.push(note);
  return kept.sort(compareNotes);
}

const TIMED_DEFAULTS = {
  notehead: 'filled',
  lbeams: 0,
  rbeams: 0,
  dots: 0,
  xoffset: 0,
  tuplets: NONE,
  marks: NONE,
} as const;

type Given<T extends Element> = Pick<T, 'id' | 'staff'> & Partial<Omit<T, 'kind'>>;

export function cluster(given: Given<Cluster>): Cluster {
  return { kind: 'cluster', ...TIMED_DEFAULTS, stem: 'auto', ...given, notes: orderNotes(given.notes ?? NONE) };
}

export function rest(given: Given<Rest>): Rest {
  return { kind: 'rest', ...TIMED_DEFAULTS, position: DEFAULT_REST_POSITION, ...given };
}

export function syllable(given: Given<Syllable>): Syllable {
  return { kind: 'syllable', ...TIMED_DEFAULTS, text: '', ...given };
}
