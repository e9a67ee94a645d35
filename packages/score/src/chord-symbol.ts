import { CHORD_QUALITIES } from './chord-quality';
import type { ChordDegree, ChordSymbol, PitchClass } from './mark';
import { STEP_NAMES } from './pitch';

const LONGEST_FIRST = [...CHORD_QUALITIES]
  .flatMap(([quality, { typed }]) => typed.map((written) => ({ quality, written })))
  .sort((a, b) => b.written.length - a.written.length);

const NOTE_NAME = '([A-Ga-g])(##|bb|#|b|)';
const SYMBOL = new RegExp(`^${NOTE_NAME}(.*?)(?:/${NOTE_NAME})?$`);
const DEGREE = /(add|no|omit|sus|\/|)([#b+-]?)(\d+)|sus/g;

const alterOf = (signs: string): number => (/[b-]/.test(signs) ? -signs.length : signs.length);
const inAscii = (text: string): string => text.replaceAll('♯', '#').replaceAll('♭', 'b').replace(/\s/g, '');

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
    ([, word = 'sus', signs = '', digits = '4']): ChordDegree[] => {
      const [degree, alter] = [Number(digits), alterOf(signs)];
      if (word === 'no' || word === 'omit') return [{ action: 'subtract', degree, alter }];
      const added: ChordDegree = { action: !word && signs && degree <= highest ? 'alter' : 'add', degree, alter };
      return word === 'sus' ? [{ action: 'subtract', degree: 3, alter: 0 }, added] : [added];
    },
  );
  return degrees.every(({ degree }) => degree <= 13) ? degrees : undefined;
}

type ParsedChord = Pick<ChordSymbol, 'root' | 'quality' | 'text' | 'bass' | 'degrees'>;

/** Reads "F#m7b5/A". What it cannot analyse is kept as it was typed. */
export function parseChordSymbol(typed: string): ParsedChord {
  if (/^n\.?c\.?$/i.test(typed.trim())) return { quality: 'none' };
  const [, letter, signs, suffix = '', bassLetter, bassSigns] = SYMBOL.exec(inAscii(typed)) ?? [];
  if (!letter) return { quality: 'other', text: typed.trim() };
  const { quality = 'major', written = '' } = LONGEST_FIRST.find((each) => suffix.startsWith(each.written)) ?? {};
  const degrees = parseDegrees(suffix.slice(written.length), quality);
  return {
    root: parsePitchClass(`${letter}${signs}`),
    quality: degrees ? quality : 'other',
    text: suffix.replace(/b(?=\d)/g, '♭').replaceAll('#', '♯') || undefined,
    bass: bassLetter ? parsePitchClass(`${bassLetter}${bassSigns}`) : undefined,
    degrees: degrees?.length ? degrees : undefined,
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
