import { MOST_FIFTHS } from '@tutti/edits';
import {
  CLEFS,
  fraction,
  keyOfFifths,
  lengthOf,
  MODE_FIFTHS,
  NOTE_VALUES,
  parsePitchClass,
  pitchClassName,
  placeAmongFifths,
  tonicOf,
  type Clef,
  type Fraction,
  type Interval,
  type Key,
  type Meter,
} from '@tutti/score';
import { valueName } from './values';

export const CLEFS_BY_NAME: Readonly<Record<string, Clef>> = {
  ...CLEFS,
  alto: CLEFS.c,
  soprano: { ...CLEFS.c, line: 0 },
  'mezzo-soprano': { ...CLEFS.c, line: 2 },
  baritone: { ...CLEFS.bass, line: 4 },
  'treble-8va': { ...CLEFS.treble, octave: 1 },
  bass8: { ...CLEFS.bass, octave: -1 },
  tab: { sign: 'tab', line: 4, octave: 0 },
  none: { sign: 'none', line: 2, octave: 0 },
};

export function keyName(key: Key): string {
  const tonic = tonicOf(key);
  if (tonic) return `${pitchClassName(tonic)} ${tonic.mode}`;
  return key.alters.flatMap((alter, step) => (alter ? pitchClassName({ step, alter }) : [])).join(' ');
}

const BY_DISTANCE = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6, 7, -7];
export const KEY_NAMES = ['major', 'minor'].flatMap((mode) =>
  BY_DISTANCE.map((fifths) => keyName({ ...keyOfFifths(fifths), mode })),
);

function standardKey(fifths: number, mode?: string): Key | undefined {
  return Math.abs(fifths) <= MOST_FIFTHS ? { ...keyOfFifths(fifths), ...(mode !== 'major' && { mode }) } : undefined;
}

/** "Eb", "f# minor", "Dm", "D dorian", "-3", "2 sharps", or a signature of one's own: "F# Bb". */
export function parseKey(written: string): Key | undefined {
  const [, count, sign = ''] = /^([+-]?\d)\s*(#|♯|b|♭|sharps?|flats?)?$/.exec(written) ?? [];
  if (count) return standardKey(/^[b♭f]/.test(sign) ? -Number(count) : Number(count));
  const [, name = '', word = ''] = /^(\S[#b♯♭]?)\s*([a-z]*)$/i.exec(written) ?? [];
  const mode = word === 'm' ? 'minor' : word.toLowerCase() || 'major';
  const [tonic, above] = [parsePitchClass(name), MODE_FIFTHS.get(mode)];
  if (tonic && above !== undefined)
    return standardKey(placeAmongFifths({ pitch: tonic.step, alter: tonic.alter }) - above, mode);
  const altered = written.split(/[\s,]+/).map(parsePitchClass);
  if (altered.length < 2 || altered.includes(undefined)) return undefined;
  return { alters: [0, 1, 2, 3, 4, 5, 6].map((step) => altered.find((each) => each?.step === step)?.alter ?? 0) };
}

export const METER_NAMES = [
  '4/4',
  '3/4',
  '2/4',
  '6/8',
  '2/2',
  '3/8',
  '9/8',
  '12/8',
  '5/4',
  '7/8',
  '3+2/8',
  'common',
  'cut',
];
/** The largest upper number of a time signature that can be typed. */
const MOST_BEATS = 64;

/** "6/8", "3+2/8", "common" or "cut", and "hidden" or "single-number" after a fraction. */
export function parseMeter(written: string): Meter | undefined {
  if (/^(c|common)$/i.test(written)) return { beats: 4, unit: 4, symbol: 'common' };
  if (/^(c\||cut)$/i.test(written)) return { beats: 2, unit: 2, symbol: 'cut' };
  const [, sum, below, word] =
    /^\(?(\d+(?:\+\d+)*)\)?\s*[/ ]\s*(1|2|4|8|16|32|64)(?: (hidden|single-number))?$/.exec(written) ?? [];
  const [counts = [0], unit] = [sum?.split('+').map(Number), Number(below)];
  const beats = counts.reduce((total, count) => total + count);
  if (counts.includes(0) || beats > MOST_BEATS) return undefined;
  const symbol = word === 'hidden' || word === 'single-number' ? word : undefined;
  return { beats, unit, ...(symbol && { symbol }), ...(counts.length > 1 && { terms: [{ beats: counts, unit }] }) };
}

/** "dotted quarter" or "3/8". */
export function parseLength(written: string): Fraction | undefined {
  const [, n, d] = /^([1-9]\d?)\s*\/\s*(1|2|4|8|16|32|64)$/.exec(written) ?? [];
  const value = NOTE_VALUES.find((each) => valueName(each) === written.toLowerCase());
  return n ? fraction(Number(n), Number(d)) : value && lengthOf(value);
}

const SIZES = ['unison', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'octave', 'ninth', 'tenth'];
const MAJOR_SCALE = [0, 2, 4, 5, 7, 9, 11];
const QUALITY_LETTERS: Readonly<Record<string, string>> = {
  major: 'M',
  minor: 'm',
  perfect: 'P',
  augmented: 'A',
  diminished: 'd',
};
/** Semitones from the interval of the major scale. */
const PERFECT: Readonly<Record<string, number>> = { '': 0, P: 0, A: 1, d: -1 };
const IMPERFECT: Readonly<Record<string, number>> = { M: 0, m: -1, A: 1, d: -2 };

export const INTERVAL_NAMES = [
  'major second',
  'minor second',
  'minor third',
  'major third',
  'fourth',
  'augmented fourth',
  'fifth',
  'minor sixth',
  'major sixth',
  'octave',
].flatMap((name) => [`up ${name}`, `down ${name}`]);

/** "up major second", "down fifth", "M2" or "-P5". */
export function parseInterval(written: string): Interval | undefined {
  const short = written.replace(/[a-z]{2,}/gi, (word) => {
    const lower = word.toLowerCase();
    if (lower === 'up' || lower === 'down') return lower === 'up' ? '+' : '-';
    return SIZES.includes(lower)
      ? `${SIZES.indexOf(lower) + 1}`
      : Object.hasOwn(QUALITY_LETTERS, lower)
        ? (QUALITY_LETTERS[lower] ?? word)
        : word;
  });
  const [, sign, quality = '', size] = /^([+-]?)([MmPAd]?)([1-9]|1\d|2[0-2])$/.exec(short.replaceAll(' ', '')) ?? [];
  const steps = Number(size) - 1;
  const offset = ([0, 3, 4].includes(steps % 7) ? PERFECT : IMPERFECT)[quality];
  if (!size || offset === undefined) return undefined;
  const semitones = 12 * Math.floor(steps / 7) + (MAJOR_SCALE[steps % 7] ?? 0) + offset;
  return sign === '-' ? { steps: 0 - steps, semitones: 0 - semitones } : { steps, semitones };
}
