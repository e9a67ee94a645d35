import type { Barline, ClefSign, NavigationMark, Notehead, NoteValue, SignKind } from '@tutti/score';

/** The name that Tutti signs its files with. Their breaks and page settings are its own, so it keeps them when it reads one. */
export const SOFTWARE = 'Tutti';

/** Note types by their MusicXML names: the head and the number of flags. */
// prettier-ignore
export const NOTE_TYPES: ReadonlyMap<string, NoteValue> = new Map(
  ([
    ['maxima', 'maxima', 0], ['long', 'long', 0], ['breve', 'breve', 0], ['whole', 'whole', 0], ['half', 'half', 0],
    ['quarter', 'filled', 0], ['eighth', 'filled', 1], ['16th', 'filled', 2], ['32nd', 'filled', 3],
    ['64th', 'filled', 4], ['128th', 'filled', 5], ['256th', 'filled', 6], ['512th', 'filled', 7], ['1024th', 'filled', 8],
  ] satisfies [string, Notehead, number][]).map(([name, notehead, rbeams]) => [name, { notehead, lbeams: 0, rbeams, dots: 0 }]),
);

export const BAR_STYLES: Readonly<Record<Barline, string>> = {
  regular: 'regular',
  double: 'light-light',
  final: 'light-heavy',
  'reverse-final': 'heavy-light',
  heavy: 'heavy',
  'heavy-heavy': 'heavy-heavy',
  dashed: 'dashed',
  dotted: 'dotted',
  tick: 'tick',
  short: 'short',
  none: 'none',
};

export const CLEF_NAMES: Readonly<Record<ClefSign, string>> = {
  treble: 'G',
  bass: 'F',
  c: 'C',
  percussion: 'percussion',
  tab: 'TAB',
  none: 'none',
};

/** Accidentals by their alteration. Where two share one, the first is written. */
export const ACCIDENTALS: ReadonlyMap<string, number> = new Map([
  ['flat-flat', -2],
  ['three-quarters-flat', -1.5],
  ['flat', -1],
  ['quarter-flat', -0.5],
  ['natural', 0],
  ['quarter-sharp', 0.5],
  ['sharp', 1],
  ['three-quarters-sharp', 1.5],
  ['double-sharp', 2],
  ['triple-flat', -3],
  ['triple-sharp', 3],
  ['sharp-sharp', 2],
  ['natural-sharp', 1],
  ['natural-flat', -1],
]);

/** The signs before or after a figure of a figured bass. */
export const FIGURE_SIGNS: ReadonlyMap<string, string> = new Map([
  ['flat', '♭'],
  ['natural', '♮'],
  ['sharp', '♯'],
  ['flat-flat', '𝄫'],
  ['double-sharp', '𝄪'],
  ['sharp-sharp', '𝄪'],
  ['plus', '+'],
  ['slash', '/'],
  ['back-slash', '\\'],
  ['vertical', '|'],
]);

/** The element inside `<notations>` that holds each kind of sign. */
export const SIGN_GROUPS = {
  articulation: 'articulations',
  ornament: 'ornaments',
  technique: 'technical',
} as const satisfies Partial<Record<SignKind, string>>;

/** Each navigation mark's attribute of `<sound>`, and its usual words where it is not a sign. */
export const NAVIGATION: Readonly<Record<NavigationMark['name'], { sound: string; value: string; words?: string }>> = {
  segno: { sound: 'segno', value: 'segno' },
  coda: { sound: 'coda', value: 'coda' },
  fine: { sound: 'fine', value: 'yes', words: 'Fine' },
  'to-coda': { sound: 'tocoda', value: 'coda', words: 'To Coda' },
  'da-capo': { sound: 'dacapo', value: 'yes', words: 'D.C.' },
  'dal-segno': { sound: 'dalsegno', value: 'segno', words: 'D.S.' },
};

/** The words for each value of a `<sound>`'s `pizzicato`. */
export const PLUCKING_WORDS: ReadonlyMap<string, string> = new Map([
  ['yes', 'pizz.'],
  ['no', 'arco'],
]);

/** The size of an octave line of one, two and three octaves. */
export const OCTAVE_SIZES: readonly number[] = [8, 15, 22];

/** MusicXML counts from the lowest line that is drawn; the model centres the drawn lines on five. In positions. */
export const lowestStaffLine = (lines: number): number => (lines >= 1 ? 5 - lines : 0);

/** The key under which a table has this value. */
export const nameOf = <Name extends string>(table: Readonly<Record<Name, string>>, value?: string): Name | undefined =>
  (Object.keys(table) as Name[]).find((name) => table[name] === value);

/** The pitch B4, where a drum note stands that does not say. */
export const MIDDLE_LINE_OF_TREBLE = 34;
