import type { Shift } from './adjustment';
import type { Fraction } from './fraction';
import type { FretDiagram } from './fretted';
import type { StaffId } from './id';

export const PLACEMENTS = ['above', 'below'] as const;
export type Placement = (typeof PLACEMENTS)[number];

/** The signs of each kind, by their MusicXML names. */
// prettier-ignore
export const SIGN_NAMES = {
  articulation: [
    'staccato', 'tenuto', 'accent', 'strong-accent', 'staccatissimo', 'spiccato', 'detached-legato', 'stress',
    'unstress', 'soft-accent', 'breath-mark', 'caesura', 'scoop', 'plop', 'doit', 'falloff',
  ],
  ornament: [
    'trill-mark', 'turn', 'inverted-turn', 'delayed-turn', 'delayed-inverted-turn', 'vertical-turn',
    'inverted-vertical-turn', 'mordent', 'inverted-mordent', 'shake', 'schleifer', 'haydn',
  ],
  technique: [
    'up-bow', 'down-bow', 'harmonic', 'open-string', 'stopped', 'snap-pizzicato', 'thumb-position', 'double-tongue',
    'triple-tongue', 'heel', 'toe', 'fingernails', 'open', 'half-muted',
  ],
  fermata: ['normal', 'angled', 'square', 'double-angled', 'double-square', 'double-dot', 'half-curve', 'curlew'],
} as const;

export type SignKind = keyof typeof SIGN_NAMES;
export type SignName<Kind extends SignKind = SignKind> = (typeof SIGN_NAMES)[Kind][number];

interface MarkBase {
  /** Unique on its element. Two people who add a mark with the same id, such as "staccato", add one mark. */
  readonly id: string;
  readonly placement?: Placement;
  /** Time after the element's onset, for a dynamic or a chord symbol in the middle of a long note. */
  readonly offset?: Fraction;
  /** The staff that it stands by, where that is not the element's. */
  readonly staff?: StaffId;
  /** Played but not printed, as the staccatos after "sempre staccato" are. */
  readonly hidden?: boolean;
  readonly shift?: Shift;
}

export interface SignMark extends MarkBase {
  readonly kind: SignKind;
  readonly name: SignName;
  /** The small accidentals of an ornament, as alterations. */
  readonly alterAbove?: number;
  readonly alterBelow?: number;
}

export interface DynamicMark extends MarkBase {
  readonly kind: 'dynamic';
  /** "mf", "sfz", or with words between spaces: "più f". */
  readonly text: string;
}

export interface TextMark extends MarkBase {
  readonly kind: 'text';
  readonly text: string;
  readonly italic?: boolean;
  readonly bold?: boolean;
}

export const FINGERING_STYLES = ['string', 'pluck', 'fret'] as const;

export interface FingeringMark extends MarkBase {
  readonly kind: 'fingering';
  readonly text: string;
  /** Absent for an ordinary finger number. */
  readonly style?: (typeof FINGERING_STYLES)[number];
}

/** Which hand strikes: "R" or "L". A small letter is for a soft stroke. */
export interface Sticking extends MarkBase {
  readonly kind: 'sticking';
  readonly text: string;
}

/** A note name without an octave; step 0 is C. */
export interface PitchClass {
  readonly step: number;
  readonly alter: number;
}

export const DEGREE_ACTIONS = ['add', 'alter', 'subtract'] as const;

export interface ChordDegree {
  readonly action: (typeof DEGREE_ACTIONS)[number];
  readonly degree: number;
  readonly alter: number;
}

/** Its root and bass are written pitches, as the notes are. Without a root it is "N.C.", or its `text`. */
export interface ChordSymbol extends MarkBase {
  readonly kind: 'chord';
  readonly root?: PitchClass;
  /** MusicXML's name for it: "major", "minor-seventh", "other". */
  readonly quality: string;
  /** What follows the root, where the writer spelled it out: "m7♭5". It stands for the quality and the degrees. */
  readonly text?: string;
  readonly bass?: PitchClass;
  readonly degrees?: readonly ChordDegree[];
  readonly diagram?: FretDiagram;
}

export interface FiguredBass extends MarkBase {
  readonly kind: 'figures';
  /** From the top down, with their accidentals: ["6", "♯4"]. A last "_" holds a figure with a line, and "_" alone goes on with that. */
  readonly figures: readonly string[];
}

export const TREMOLO_ROLES = ['start', 'stop', 'unmeasured'] as const;

export interface Tremolo extends MarkBase {
  readonly kind: 'tremolo';
  readonly strokes: number;
  /** "start" and "stop" stand on the two elements of an alternating tremolo. Absent for repeated notes. */
  readonly role?: (typeof TREMOLO_ROLES)[number];
}

export const ARPEGGIO_STYLES = ['up', 'down', 'bracket'] as const;

export interface Arpeggio extends MarkBase {
  readonly kind: 'arpeggio';
  readonly style?: (typeof ARPEGGIO_STYLES)[number];
  /** Joins the arpeggios that sound with it in the same part into one line. */
  readonly joined?: boolean;
  /** One quick stroke over the strings, drawn as a straight arrow. `up` starts from the lowest note: a downstroke. */
  readonly strum?: boolean;
}

/** Something written at one element of a layer. For lines from one place to another, see `Spanner`. */
export type Mark =
  SignMark | DynamicMark | TextMark | FingeringMark | Sticking | ChordSymbol | FiguredBass | Tremolo | Arpeggio;

export type MarkKind = Mark['kind'];

/**
 * The mark of one kind. A package describes its marks in a table `{ [Kind in MarkKind]: Rule<MarkOf<Kind>> }`, so that
 * the compiler asks it for every new kind.
 */
export type MarkOf<Kind extends MarkKind> = Mark & { readonly kind: Kind };

export const isSign = (mark: Mark): mark is SignMark => mark.kind in SIGN_NAMES;

/** A fermata that comes after the start of its note stands on the barline at the end of the measure. */
export const isBarlineFermata = ({ kind, offset }: Mark): boolean => kind === 'fermata' && (offset?.n ?? 0) > 0;
