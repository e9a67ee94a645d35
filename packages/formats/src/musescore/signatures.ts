import {
  CLEFS,
  dividedBy,
  fraction,
  invertInterval,
  keyOfFifths,
  meterLength,
  stepOf,
  transposeKey,
  type Clef,
  type Fraction,
  type Interval,
  type Key,
  type Meter,
} from '@tutti/score';
import { clefForStrings } from '../assemble/building';
import type { Warn } from '../common/warnings';
import { attribute, child, childrenNamed, integerIn, numberFrom, textOf, type XmlNode } from '../xml/node';
import { alterOfAccidental, integerOf, isInvisible } from './values';

/** A sign, then an octave mark or the line that it stands on: "G8vb", "C3". */
const CLEF_NAME = /^([GFC])(?:(8|15)[vm]?([ab])|([1-5])(?!\d))?/;
const USUAL_CLEFS: Readonly<Record<string, Clef>> = { G: CLEFS.treble, F: CLEFS.bass, C: CLEFS.c };
/** The clefs whose names follow no rule. */
const OTHER_CLEFS = new Map<string, Clef>([
  ['F_B', { ...CLEFS.bass, line: 4 }],
  ['F_C', { ...CLEFS.bass, line: 8 }],
  ['C_19C', CLEFS.treble8],
  ['C4_8VB', { ...CLEFS.tenor, octave: -1 }],
]);

/** `strings` are those of the instrument, which decide the clef in which a tablature is shown. */
export function clefNamed(name: string, strings: readonly number[], warn: Warn): Clef {
  if (name.startsWith('PERC')) return CLEFS.percussion;
  if (name.startsWith('TAB')) return clefForStrings(strings);
  const [, sign = '', size, side, line] = CLEF_NAME.exec(name) ?? [];
  const usual = USUAL_CLEFS[sign];
  if (!usual) warn('Clefs of an unknown kind are shown as treble clefs');
  const octave = size ? (size === '8' ? 1 : 2) * (side === 'a' ? 1 : -1) : 0;
  return OTHER_CLEFS.get(name) ?? { ...(usual ?? CLEFS.treble), octave, ...(line && { line: 2 * (Number(line) - 1) }) };
}

/** F5: the accidentals of a custom key are placed from the top line of a treble staff. */
const TOP_LINE = 38;

/** `atConcertPitch` says that the file was saved with its transposing instruments shown as they sound. */
export function readKey(node: XmlNode | undefined, transposition: Interval, atConcertPitch: boolean): Key {
  const fifthsIn = (name: string): number | undefined => integerOf(node, name, -7, 7);
  const shown = atConcertPitch ? undefined : fifthsIn('actualKey');
  const alters = [...keyOfFifths(shown ?? fifthsIn('concertKey') ?? fifthsIn('accidental') ?? 0).alters];
  for (const sign of [...childrenNamed(node, 'KeySym'), ...childrenNamed(node, 'CustDef')]) {
    const height = numberFrom(attribute(child(sign, 'pos'), 'y')) ?? 0;
    const degree = numberFrom(attribute(child(sign, 'def'), 'degree')) ?? TOP_LINE - 2 * height;
    alters[stepOf(Math.round(degree))] = alterOfAccidental(textOf(sign, 'sym')) ?? 0;
  }
  const mode = /^[a-z]{1,30}$/.exec(textOf(node, 'mode') ?? '')?.[0];
  const key = { alters, ...(mode && mode !== 'none' && mode !== 'unknown' && { mode }) };
  if (!atConcertPitch || mode === 'none') return key;
  const written = transposeKey(key, invertInterval(transposition));
  // A player reads five flats, and not seven sharps and a double one.
  const excess = Math.sign(written.alters.find((alter) => Math.abs(alter) > 1) ?? 0);
  return excess ? transposeKey(written, { steps: excess, semitones: 0 }) : written;
}

const MOST_BEATS = 999;
const SHORTEST_UNIT = 1024;
const MOST_TERMS = 16;

/** A time signature, and what follows from it for its staff. */
export interface Time {
  readonly meter: Meter;
  /** Of a measure, in the time that all staves share. */
  readonly length: Fraction;
  /** How much faster than written the staff goes, where it has a meter of its own. */
  readonly speed: Fraction;
  /** The beaming that the writer chose for this meter. */
  readonly groups?: XmlNode;
}

export function readTime(node: XmlNode): Time | undefined {
  const [beats, unit] = [integerOf(node, 'sigN', 1, MOST_BEATS), integerOf(node, 'sigD', 1, SHORTEST_UNIT)];
  if (!beats || !unit) return undefined;
  const counts = (textOf(node, 'textN') ?? '').split('+').map((count) => integerIn(numberFrom(count), 1, beats) ?? NaN);
  const additive = counts.length > 1 && counts.length <= MOST_TERMS && counts.reduce((a, b) => a + b) === beats;
  const symbol = isInvisible(node) ? 'hidden' : (['common', 'cut'] as const)[Number(textOf(node, 'subtype')) - 1];
  const meter: Meter = {
    beats,
    unit,
    ...(symbol && { symbol }),
    ...(additive && { terms: [{ beats: counts, unit }] }),
  };
  const speed = fraction(
    integerOf(node, 'stretchN', 1, MOST_BEATS) ?? 1,
    integerOf(node, 'stretchD', 1, MOST_BEATS) ?? 1,
  );
  return { meter, speed, length: dividedBy(meterLength(meter), speed), groups: child(node, 'Groups') };
}
