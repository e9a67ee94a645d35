import { CHORD_QUALITIES, type ChordFamily } from './chord-quality';
import { ALTERED_DEGREES, analysisOf } from './chord-symbol';
import type { Harmony } from './chord-tones';
import { sameValue } from './equality';
import { alterInKey, fifthsOf, type Key } from './key';
import type { ChordDegree, ChordSymbol, PitchClass } from './mark';
import { STEP_NAMES, stepOf } from './pitch';

/** "raised" has Cmaj⁷ and Cm⁷, "jazz" has C△⁷, Cm⁷ and Cø⁷, and "jazz-minus" has C−⁷ too. */
export const CHORD_STYLES = ['raised', 'jazz', 'jazz-minus'] as const;
export type ChordStyle = (typeof CHORD_STYLES)[number];

export const CHORD_NUMBERS = ['nashville', 'roman'] as const;
export type ChordNumbers = (typeof CHORD_NUMBERS)[number];

/** How chord symbols are spelled. Without a style, they are as they were typed, on one line. */
export interface ChordSpelling {
  readonly style?: ChordStyle;
  /** Degrees of the key in place of note names. */
  readonly numbers?: ChordNumbers;
}

/** A chord symbol in the pieces that are set in different ways. */
export interface SpelledChord {
  /** The root, with what stands on its line. */
  readonly main: string;
  readonly raised: string;
  /** With its slash. */
  readonly bass: string;
}

/** What a family has on the line of the root, and what it has raised before and after its figure. */
type FamilySigns = Readonly<Record<ChordFamily, readonly [onLine: string, before: string, after?: string]>>;

const jazzSigns = (minor: string): FamilySigns => ({
  minor: [minor, ''],
  major: ['', '△'],
  'minor-major': [minor, '△'],
  diminished: ['', '°'],
  'half-diminished': ['', 'ø'],
  augmented: ['+', ''],
});

const SIGNS: Readonly<Record<ChordStyle, FamilySigns>> = {
  raised: {
    minor: ['m', ''],
    major: ['', 'maj'],
    'minor-major': ['m', '(maj', ')'],
    diminished: ['dim', ''],
    'half-diminished': ['m', '', '♭5'],
    augmented: ['+', ''],
  },
  jazz: jazzSigns('m'),
  'jazz-minus': jazzSigns('−'),
};

const alterText = (alter: number): string => ['𝄫', '♭', '', '♯', '𝄪'][Math.round(alter) + 2] ?? '';

function degreeText({ action, degree, alter }: ChordDegree): string {
  const verb = action === 'subtract' ? 'no' : action === 'add' && alter === 0 ? 'add' : '';
  return `${verb}${alterText(alter)}${degree}`;
}

const inBrackets = (changes: readonly string[]): string => (changes.length > 0 ? `(${changes.join(',')})` : '');

function typedSuffix({ quality, text, degrees = [] }: Harmony): string {
  const typed = text?.replace(/b(?=\d)/g, '♭').replaceAll('#', '♯');
  return (
    typed?.replaceAll('^', 'Δ') ?? (CHORD_QUALITIES.get(quality)?.printed ?? '') + inBrackets(degrees.map(degreeText))
  );
}

const added = (degree: number): ChordDegree => ({ action: 'add', degree, alter: 0 });
const NO_THIRD: ChordDegree = { action: 'subtract', degree: 3, alter: 0 };

/** Changes that players have one word for. */
const WORDS: readonly (readonly [word: string, degrees: readonly ChordDegree[]])[] = [
  ['sus4', [NO_THIRD, added(4)]],
  ['sus2', [NO_THIRD, added(2)]],
  ['alt', ALTERED_DEGREES],
];
const SIX_NINE = ['/9', [added(9)]] as const;

/** A figure and the changes after it: "7sus4", "7♭9", "6/9", "7(♭9,♯11)". */
function figuresText(figure: string, degrees: readonly ChordDegree[]): string {
  let [text, left] = [figure, degrees];
  for (const [word, meant] of figure === '6' ? [SIX_NINE, ...WORDS] : WORDS) {
    const others = left.filter((degree) => !meant.some((each) => sameValue(each, degree)));
    if (others.length === left.length - meant.length) [text, left] = [text + word, others];
  }
  const changes = left.map(degreeText);
  const [only = ''] = changes;
  // Without a figure before it, a flat or sharp would be taken for the root's.
  const standsFree = changes.length === 1 && (text === '' ? only.startsWith('add') : /^[♭♯]/.test(only));
  return text + (standsFree ? only : inBrackets(changes));
}

/** The steps from a major key's tonic up to that of each mode with its signature. */
const MODE_STEPS = new Map(
  Object.entries({ dorian: 1, phrygian: 2, lydian: 3, mixolydian: 4, minor: 5, aeolian: 5, locrian: 6 }),
);
/** The steps in a fifth. */
const FIFTH = 4;
const ROMAN = ['I', 'II', 'III', 'IV', 'V', 'VI', 'VII'];
const MAJOR_SCALE = [0, 2, 4, 5, 7, 9, 11];

/**
 * A note as a degree, from 0, of the major scale on the key's tonic. Nashville charts count a minor song from its relative
 * major, so that its tonic is 6m.
 */
function degreeIn(key: Key, { step, alter }: PitchClass, numbers: ChordNumbers): PitchClass {
  const mode = numbers === 'nashville' && key.mode === 'minor' ? 0 : (MODE_STEPS.get(key.mode ?? '') ?? 0);
  const tonic = stepOf(FIFTH * (fifthsOf(key) ?? 0) + mode);
  const degree = stepOf(step - tonic);
  const natural = ((MAJOR_SCALE[step] ?? 0) - (MAJOR_SCALE[tonic] ?? 0) + 12) % 12;
  return { step: degree, alter: natural + alter - alterInKey(tonic, key) - (MAJOR_SCALE[degree] ?? 0) };
}

const SMALL_NUMERAL: readonly (ChordFamily | undefined)[] = ['minor', 'minor-major', 'diminished', 'half-diminished'];

/** Spells a symbol. `key` is the one that its staff shows. */
export function spellChord(
  chord: Harmony & Pick<ChordSymbol, 'diagram'>,
  key: Key,
  { style, numbers }: ChordSpelling = {},
): SpelledChord {
  if (!chord.root || chord.quality === 'none')
    return { main: chord.text || (chord.diagram ? '' : 'N.C.'), raised: '', bass: '' };
  const { quality, degrees = [] } = analysisOf(chord);
  const known = CHORD_QUALITIES.get(quality);
  const [family, figure = known?.printed ?? ''] = known?.parts ?? [];
  const nameOf = (note: PitchClass, numeral = false): string => {
    if (!numbers) return `${STEP_NAMES[note.step]}${alterText(note.alter)}`;
    const { step, alter } = degreeIn(key, note, numbers);
    const roman = SMALL_NUMERAL.includes(family) ? ROMAN[step]?.toLowerCase() : ROMAN[step];
    return `${alterText(alter)}${numeral ? roman : step + 1}`;
  };
  const root = nameOf(chord.root, numbers === 'roman');
  const bass = chord.bass ? `/${nameOf(chord.bass)}` : '';
  if (!style && !numbers) return { main: root + typedSuffix(chord), raised: '', bass };
  if (!known) return { main: root, raised: typedSuffix(chord), bass };
  // Figures after a number must be raised, and the case of a numeral says whether it is minor.
  const signs =
    numbers === 'roman' ? { ...jazzSigns(''), major: SIGNS[style ?? 'raised'].major } : SIGNS[style ?? 'raised'];
  const [onLine, before, after = ''] = family ? signs[family] : ['', ''];
  return { main: root + onLine, raised: before + figuresText(figure + after, degrees), bass };
}
