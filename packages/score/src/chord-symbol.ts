import { CHORD_QUALITIES } from './chord-quality';
import type { ChordDegree, ChordSymbol, PitchClass } from './mark';
import { STEP_NAMES } from './pitch';

const LONGEST_FIRST = [...CHORD_QUALITIES]
  .flatMap(([quality, { typed }]) => typed.map((written) => ({ quality, written })))
  .sort((a, b) => b.written.length - a.written.length);

const NOTE_NAME = '([A-Ga-g])(##|bb|#|b|)';
const SYMBOL = new RegExp(`^${NOTE_NAME}(.*?)(?:/${NOTE_NAME})?$`);
const DEGREE = /(add|no|omit|sus|\/|)([#b+-]?)(1[0-9]|\d)|sus|alt\.?/g;

/** What "alt" stands for: both altered fifths and both altered ninths. */
export const ALTERED_DEGREES: readonly ChordDegree[] = [
  { action: 'alter', degree: 5, alter: -1 },
  { action: 'add', degree: 5, alter: 1 },
  { action: 'add', degree: 9, alter: -1 },
  { action: 'add', degree: 9, alter: 1 },
];

/** Signs that look alike, and the one of each that the tables have. */
const LOOK_ALIKES = new Map(
  Object.entries({ '♯': '#', '♭': 'b', '△': 'Δ', '∆': 'Δ', Ø: 'ø', '∅': 'ø', º: '°', '−': '-', '–': '-' }),
);

const alterOf = (signs: string): number => (/[b-]/.test(signs) ? -signs.length : signs.length);
const inAscii = (text: string): string =>
  text.replace(/\s/g, '').replace(/./gu, (sign) => LOOK_ALIKES.get(sign) ?? sign);

/** "F#", "Bb" or "e♭". */
export function parsePitchClass(written: string): PitchClass | undefined {
  const [, letter, signs = ''] = new RegExp(`^${NOTE_NAME}$`).exec(inAscii(written)) ?? [];
  return letter
    ? { step: STEP_NAMES.findIndex((name) => name === letter.toUpperCase()), alter: alterOf(signs) }
    : undefined;
}

export const pitchClassName = ({ step, alter }: PitchClass): string =>
  `${STEP_NAMES[step]}${(alter > 0 ? '#' : 'b').repeat(Math.abs(Math.trunc(alter)))}`;

/** What follows the quality: "b9", "add9", "sus4", "(#11,b13)". Nothing if some of it is not understood. */
function parseDegrees(written: string, quality: string): ChordDegree[] | undefined {
  if (/[^(),]/.test(written.replace(DEGREE, ''))) return undefined;
  const highest = /13th/.test(quality) ? 13 : /11th/.test(quality) ? 11 : /ninth/.test(quality) ? 9 : 5;
  const degrees = Array.from(written.matchAll(DEGREE)).flatMap(
    ([whole, word = 'sus', signs = '', digits = '4']): readonly ChordDegree[] => {
      if (whole.startsWith('alt')) return ALTERED_DEGREES;
      const [degree, alter] = [Number(digits), alterOf(signs)];
      if (word === 'no' || word === 'omit') return [{ action: 'subtract', degree, alter }];
      const added: ChordDegree = { action: !word && signs && degree <= highest ? 'alter' : 'add', degree, alter };
      return word === 'sus' ? [{ action: 'subtract', degree: 3, alter: 0 }, added] : [added];
    },
  );
  return degrees.every(({ degree }) => degree <= 13) ? degrees : undefined;
}

/** Whole suffixes that are short for another. */
const SHORT_FORMS = new Map(Object.entries({ alt: '7alt', 'alt.': '7alt', alt7: '7alt', '7+': '+7', '7aug': '+7' }));

/** What follows the root. The longest quality after which the rest makes sense counts. */
function parseSuffix(typed: string): Pick<ChordSymbol, 'quality' | 'degrees'> {
  const suffix = SHORT_FORMS.get(typed) ?? typed;
  for (const { quality, written } of LONGEST_FIRST) {
    const degrees = suffix.startsWith(written) && parseDegrees(suffix.slice(written.length), quality);
    if (degrees) return { quality, degrees: degrees.length > 0 ? degrees : undefined };
  }
  return { quality: 'other' };
}

/** The quality and degrees of a symbol. One that a file or an earlier version has only as text is read now. */
export const analysisOf = (chord: ParsedChord): Pick<ChordSymbol, 'quality' | 'degrees'> =>
  chord.quality === 'other' && chord.root && chord.text ? parseSuffix(inAscii(chord.text)) : chord;

type ParsedChord = Pick<ChordSymbol, 'root' | 'quality' | 'text' | 'bass' | 'degrees'>;

/** Reads "F#m7b5/A". What it cannot analyse is kept as it was typed. */
export function parseChordSymbol(typed: string): ParsedChord {
  if (/^n\.?c\.?$/i.test(typed.trim())) return { quality: 'none' };
  const [, letter, signs, suffix = '', bassLetter, bassSigns] = SYMBOL.exec(inAscii(typed)) ?? [];
  if (!letter) return { quality: 'other', text: typed.trim() };
  const { quality, degrees } = parseSuffix(suffix);
  return {
    root: parsePitchClass(`${letter}${signs}`),
    quality,
    text: suffix.replace(/b(?=\d)/g, '♭').replaceAll('#', '♯') || undefined,
    bass: bassLetter ? parsePitchClass(`${bassLetter}${bassSigns}`) : undefined,
    degrees,
  };
}

function degreeText({ action, degree, alter }: ChordDegree): string {
  const sign = (alter > 0 ? '#' : 'b').repeat(Math.abs(Math.trunc(alter)));
  return `${action === 'subtract' ? 'no' : sign ? '' : 'add'}${sign}${degree}`;
}

/** The text that gives this symbol when it is typed. */
export function chordSymbolText({ root, quality, text, bass, degrees = [] }: ParsedChord): string {
  if (!root) return text ?? 'N.C.';
  const suffix =
    text === undefined
      ? `${CHORD_QUALITIES.get(quality)?.typed[0] ?? ''}${degrees.map(degreeText).join('')}`
      : inAscii(text);
  return `${pitchClassName(root)}${suffix}${bass ? `/${pitchClassName(bass)}` : ''}`;
}
