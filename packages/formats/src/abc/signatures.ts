import {
  C_MAJOR,
  CLEFS,
  fraction,
  keyOfFifths,
  MIDDLE_C,
  placeAmongFifths,
  plus,
  speedOfMetronome,
  STEP_NAMES,
  toNumber,
  noteValueOf,
  ZERO,
  type Clef,
  type Fraction,
  type Key,
  type Meter,
  type Pitch,
} from '@tutti/score';
import { FREE_TIME, type ParsedMeasureMark } from '../assemble/parsed';
import { unescaped } from './text';

export const ACCIDENTAL = String.raw`(?:\^\^|__|[\^_](?:\d?/\d?)?|=)`;

/** "^" is a sharp, "__" a double flat, and "^/" or "_3/2" are quarter tones. */
export function alterOf(accidental: string): number {
  const [, signs = '', above = '1', slash, below = '2'] = /^([\^_]*)(\d)?(\/)?(\d)?/.exec(accidental) ?? [];
  const size = slash ? Math.min(2, Math.round((2 * Number(above)) / (Number(below) || 2)) / 2) : signs.length;
  return (signs.startsWith('_') ? -size : size) + 0;
}

const stepOfLetter = (letter: string): number => STEP_NAMES.findIndex((name) => name === letter.toUpperCase());

/** "C" is middle C, "c" the next above, and each "'" or "," one more octave up or down. */
export function pitchOf(name: string): Pitch {
  const count = (sign: string): number => name.split(sign).length - 1;
  return MIDDLE_C + stepOfLetter(name.charAt(0)) + 7 * (+/^[a-g]/.test(name) + count("'") - count(','));
}

/** In fifths from the major key on the same note. */
const MODES = {
  major: 0,
  ionian: 0,
  lydian: 1,
  mixolydian: -1,
  dorian: -2,
  minor: -3,
  aeolian: -3,
  phrygian: -4,
  locrian: -5,
};
const TONIC = /^([A-G])([#b♯♭]?) *(maj|ion|lyd|mix|dor|min|aeo|phr|loc|m(?![a-z])|(?<= )|(?![a-z])|(?=exp))/i;
const KEY_ACCIDENTAL = new RegExp(`(${ACCIDENTAL})([A-Ga-g])`, 'g');

function namedKey(text: string): Key | undefined {
  // Bagpipe music has two sharps, whether it prints them or not.
  if (/^H[Pp]/.test(text)) return keyOfFifths(2);
  if (/^(none|$)/i.test(text)) return C_MAJOR;
  const [, letter, sign = '', start = ''] = TONIC.exec(text) ?? [];
  if (!letter) return undefined;
  const prefix = start.toLowerCase() === 'm' ? 'min' : start.toLowerCase();
  const [mode = 'major', shift = 0] = Object.entries(MODES).find(([name]) => name.startsWith(prefix)) ?? [];
  const alter = sign === '' ? 0 : '#♯'.includes(sign) ? 1 : -1;
  return { ...keyOfFifths(placeAmongFifths({ pitch: stepOfLetter(letter), alter }) + shift), mode };
}

/** Such as "F#m", "A mixolydian" or "D exp _b ^f". Nothing for a field that only sets a clef. */
export function readKey(text: string): Key | undefined {
  const named = namedKey(text);
  if (!named) return undefined;
  const alters = [...(/exp\b/i.test(text) ? C_MAJOR : named).alters];
  const signs = text.split(/\s+/).filter((word) => /^[\^_=]/.test(word));
  for (const [, accidental = '', letter = ''] of signs.join('').matchAll(KEY_ACCIDENTAL))
    alters[stepOfLetter(letter)] = alterOf(accidental);
  return { ...named, alters };
}

const NAMED_CLEFS: ReadonlyMap<string, Clef> = new Map(
  Object.entries({
    treble: CLEFS.treble,
    g: CLEFS.treble,
    bass: CLEFS.bass,
    f: CLEFS.bass,
    alto: CLEFS.c,
    c: CLEFS.c,
    tenor: CLEFS.tenor,
    baritone: { ...CLEFS.bass, line: 4 },
    mezzosoprano: { ...CLEFS.c, line: 2 },
    soprano: { ...CLEFS.c, line: 0 },
    perc: CLEFS.percussion,
    none: { sign: 'none', line: 4, octave: 0 },
  }),
);

/** Such as "bass", "alto1" or "treble-8". */
export function readClef(text: string): Clef | undefined {
  const [, name = '', line, octave] = /^([a-z]+)([1-5])?([+-]8)?$/.exec(text.toLowerCase()) ?? [];
  const clef = NAMED_CLEFS.get(name);
  return clef && { ...clef, ...(line && { line: 2 * (Number(line) - 1) }), octave: Number(octave ?? 0) / 8 };
}

const MOST_BEATS = 999;
const MOST_TERMS = 16;

/** Such as "6/8", "C|" or "(2+2+3)/8". */
export function readMeter(text: string): Meter | undefined {
  if (/^(none|)$/i.test(text)) return FREE_TIME;
  if (text === 'C') return { beats: 4, unit: 4, symbol: 'common' };
  if (text === 'C|') return { beats: 2, unit: 2, symbol: 'cut' };
  const [, above = '', below] = /^\(?([\d+]+)\)?\/(\d{1,3})(?!\d)/.exec(text.replace(/ ?([+/]) ?/g, '$1')) ?? [];
  const [counts, unit] = [above.split('+').map(Number), Number(below)];
  const beats = counts.reduce((sum, count) => sum + count);
  if (!unit || counts.includes(0) || beats > MOST_BEATS || counts.length > MOST_TERMS) return undefined;
  return { beats, unit, ...(counts.length > 1 && { terms: [{ beats: counts, unit }] }) };
}

/** Such as "1/8" or "1". */
export function readFraction(text: string): Fraction | undefined {
  const [, above, below = '1'] = /^([1-9]\d{0,2})(?: ?\/ ?([1-9]\d{0,2}))?$/.exec(text) ?? [];
  return above ? fraction(Number(above), Number(below)) : undefined;
}

/** In quarters a minute. A speed outside these is taken for a mistake. */
const SLOWEST = 1;
const FASTEST = 2000;

/** Such as `"Allegro" 1/4=120`. Old files have only a number, which counts `unit` notes. */
export function readTempo(field: string, unit: Fraction): ParsedMeasureMark | undefined {
  const quoted = Array.from(field.matchAll(/"([^"]*)"/g), ([, words = '']) => words).join(' ');
  const rest = field.replace(/"[^"]*"/g, '').trim();
  const [, beats = '', perMinute] = /^(?:([\d/ ]{1,40})=|[CL] ?=)? *(\d{1,4})(?![\d/])/.exec(rest) ?? [];
  const text = unescaped(perMinute ? quoted : quoted || rest) || undefined;
  if (!perMinute) return text ? { kind: 'tempo', text } : undefined;
  const stated = beats.split(' ').flatMap((each) => readFraction(each) ?? []);
  const beat = stated.length > 0 ? stated.reduce(plus, ZERO) : unit;
  const speed = speedOfMetronome({ beat, perMinute }) ?? 0;
  if (speed < SLOWEST || speed > FASTEST || toNumber(beat) > 2) return undefined;
  return { kind: 'tempo', text, quartersPerMinute: speed, ...(noteValueOf(beat) && { beat, perMinute }) };
}
