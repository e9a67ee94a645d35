import type {
  Cluster,
  Mark,
  MarkKind,
  MarkOf,
  MeasureMarkKind,
  MeasureMarkOf,
  NavigationMark,
  Note,
  SignMark,
  SignName,
  Spanner,
  SpannerKind,
  Swing,
  TempoMark,
  Tremolo,
} from '@tutti/score';

// How each kind of mark, measure mark and spanner is played. The rest of the package knows only these effects.

export interface MarkEffect {
  /** The share of its value for which the note is held. Of several marks, the shortest counts. */
  readonly gate?: number;
  /** The least share for which it is held, whatever its other marks say. */
  readonly leastGate?: number;
  /** What the note's velocity is multiplied by. */
  readonly weight?: number;
  readonly ornament?: SignMark;
  readonly tremolo?: Tremolo;
  /** The chord's notes start one after another, in this direction. */
  readonly roll?: 'up' | 'down';
  /** They follow each other as quickly as a pick crosses the strings. */
  readonly strum?: boolean;
  /** On a fretted instrument, the finger slides in from above (1) or below (-1), or out upwards or downwards. */
  readonly slidesIn?: 1 | -1;
  readonly slidesOut?: 1 | -1;
  /** How many times its value the note lasts, while everybody waits. */
  readonly hold?: number;
  /** How a hi-hat or the like is struck. Files have any of the small circles for "open". */
  readonly drum?: 'open' | 'closed';
  /** Such as "mf" or "p cresc.". It holds for the whole part from here on. */
  readonly dynamic?: string;
  /** Searched for a change of tempo, loudness or technique. */
  readonly words?: string;
}

/** What may set or bend the speed. Words such as "Allegro" set one only where `namesTempo` says so. */
export type TempoInstruction = Pick<TempoMark, 'text' | 'beat' | 'perMinute' | 'equalsBeat' | 'quartersPerMinute'> & {
  readonly namesTempo?: boolean;
  readonly swing?: Swing;
};

export interface MeasureMarkEffect {
  readonly tempo?: TempoInstruction;
  readonly navigation?: NavigationMark['name'];
}

export interface SpannerEffect {
  /** 1 gets louder, and -1 softer. */
  readonly swell?: 1 | -1;
  readonly pedal?: boolean;
  /** Each note of its layer is trilled. */
  readonly trill?: boolean;
  /** Its first note runs to its last: through the second half of its value, or quickly at the end. */
  readonly glide?: 'run' | 'slide';
  /** How the strings of its layer are played. */
  readonly strings?: 'hammered' | 'muted' | 'ringing';
  /** Searched for a change of tempo or loudness. */
  readonly words?: string;
}

export const SILENT = {};

export const isHeard = (cluster: Cluster, note: Note): boolean => !cluster.silent && !cluster.slash && !note.silent;

/** A staccato under a tenuto line is held this long. */
const PORTATO_GATE = 0.75;

const ARTICULATIONS: Partial<Record<SignName, MarkEffect>> = {
  staccato: { gate: 0.5 },
  staccatissimo: { gate: 0.25 },
  spiccato: { gate: 0.25 },
  'detached-legato': { gate: 0.75 },
  'breath-mark': { gate: 0.8 },
  caesura: { gate: 0.6 },
  tenuto: { weight: 1.05, leastGate: PORTATO_GATE },
  accent: { weight: 1.25 },
  'strong-accent': { gate: 0.75, weight: 1.4 },
  'soft-accent': { weight: 1.1 },
  stress: { weight: 1.1 },
  unstress: { weight: 0.85 },
  scoop: { slidesIn: -1 },
  plop: { slidesIn: 1 },
  doit: { slidesOut: 1 },
  falloff: { slidesOut: -1 },
};

const TECHNIQUES: Partial<Record<SignName, MarkEffect>> = {
  open: { drum: 'open' },
  'open-string': { drum: 'open' },
  harmonic: { drum: 'open' },
  stopped: { drum: 'closed' },
};

const HOLDS: Partial<Record<SignName, number>> = { angled: 1.5, 'double-angled': 1.25, square: 3, 'double-square': 4 };
/** The usual fermata doubles its note. */
const USUAL_HOLD = 2;

const MARK_EFFECTS: { readonly [Kind in MarkKind]: (mark: MarkOf<Kind>) => MarkEffect } = {
  articulation: ({ name }) => ARTICULATIONS[name] ?? SILENT,
  ornament: (ornament) => ({ ornament }),
  fermata: ({ name }) => ({ hold: HOLDS[name] ?? USUAL_HOLD }),
  dynamic: ({ text }) => ({ dynamic: text }),
  text: ({ text }) => ({ words: text }),
  tremolo: (tremolo) => ({ tremolo }),
  arpeggio: ({ style = 'up', strum }) => (style === 'bracket' ? SILENT : { roll: style, strum }),
  technique: ({ name }) => TECHNIQUES[name] ?? SILENT,
  fingering: () => SILENT,
  sticking: () => SILENT,
  // They sound by themselves: see `Accompanist`.
  chord: () => SILENT,
  figures: () => SILENT,
};

const MEASURE_MARK_EFFECTS: { readonly [Kind in MeasureMarkKind]: (mark: MeasureMarkOf<Kind>) => MeasureMarkEffect } = {
  tempo: (mark) => ({ tempo: { ...mark, namesTempo: true } }),
  text: ({ text, swing }) => ({ tempo: { text, swing } }),
  navigation: ({ name }) => ({ navigation: name }),
  rehearsal: () => SILENT,
};

const onlyItsWords = ({ text }: Spanner): SpannerEffect => (text ? { words: text } : SILENT);

const SPANNER_EFFECTS: Readonly<Record<SpannerKind, (spanner: Spanner) => SpannerEffect>> = {
  crescendo: ({ text }) => ({ swell: 1, words: text }),
  diminuendo: ({ text }) => ({ swell: -1, words: text }),
  pedal: ({ text }) => ({ pedal: true, words: text }),
  trill: ({ text }) => ({ trill: true, words: text }),
  dashes: onlyItsWords,
  bracket: onlyItsWords,
  glissando: () => ({ glide: 'run' }),
  slide: () => ({ glide: 'slide' }),
  'hammer-pull': () => ({ strings: 'hammered' }),
  'palm-mute': () => ({ strings: 'muted' }),
  'let-ring': () => ({ strings: 'ringing' }),
  // The notes under it have their true pitch.
  octave: onlyItsWords,
  slur: () => SILENT,
};

export const effectOfMark = <Kind extends MarkKind>(mark: MarkOf<Kind>): MarkEffect => MARK_EFFECTS[mark.kind](mark);

export const effectOfMeasureMark = <Kind extends MeasureMarkKind>(mark: MeasureMarkOf<Kind>): MeasureMarkEffect =>
  MEASURE_MARK_EFFECTS[mark.kind](mark);

export const effectOfSpanner = (spanner: Spanner): SpannerEffect => SPANNER_EFFECTS[spanner.kind](spanner);

/** One effect on a note, from the first of its marks that has it. */
export function effectAmong<Name extends keyof MarkEffect>(
  marks: readonly Mark[],
  name: Name,
): MarkEffect[Name] | undefined {
  for (const mark of marks) {
    const value = effectOfMark(mark)[name];
    if (value !== undefined) return value;
  }
  return undefined;
}
