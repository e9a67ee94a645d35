import {
  fifthsOf,
  isPitchedClef,
  positionOf,
  SHARP_ORDER,
  stepOf,
  type Clef,
  type ClefSign,
  type Key,
  type Meter,
  type MeterTerm,
} from '@tutti/score';
import { glyphItem, type GlyphItem } from '../display/item';
import { yOfPosition } from '../display/layout';
import { advanceOf, digitGlyphs, glyphOf, type GlyphName } from '../font/glyphs';
import { accidentalGlyph } from './note-glyphs';
import { MIDDLE_Y } from './side';

/** A clef, key or meter, from its left edge and the staff's top line. */
export interface Sign {
  readonly width: number;
  readonly glyphs: readonly GlyphItem[];
}

export const NO_SIGN: Sign = { width: 0, glyphs: [] };

/** Of a clef inside a line, as a share of the usual size. */
const CLEF_CHANGE_SIZE = 0.75;
/** On each side of the plus between two meters. */
const PLUS_GAP = 0.2;
/** Between the sharps or flats of a key. */
const KEY_GAP = 0.1;
/** Naturals have straight sides, and need more. */
const NATURAL_GAP = 0.25;
/** Between the naturals of the old key and the signs of the new one. */
const AFTER_CANCELLING = 0.4;

/** By octave, from two below to two above. */
const CLEF_GLYPHS: Record<ClefSign, readonly GlyphName[]> = {
  treble: ['gClef15mb', 'gClef8vb', 'gClef', 'gClef8va', 'gClef15ma'],
  bass: ['fClef15mb', 'fClef8vb', 'fClef', 'fClef8va', 'fClef15ma'],
  c: ['cClef', 'cClef8vb', 'cClef'],
  percussion: ['unpitchedPercussionClef1'],
  tab: ['6stringTabClef'],
  none: [],
};

export function clefSign(clef: Clef, change: boolean): Sign {
  const glyphs = CLEF_GLYPHS[clef.sign];
  const name = glyphs[clef.octave + 2] ?? glyphs[2] ?? glyphs[0];
  if (!name) return NO_SIGN;
  const size = change || clef.sign === 'tab' ? CLEF_CHANGE_SIZE : 1;
  const y = isPitchedClef(clef) ? yOfPosition(clef.line) : MIDDLE_Y;
  return { width: glyphOf(name).right * size, glyphs: [glyphItem(name, 0, y, size)] };
}

/** The lowest position that a key's sharps, and its flats, may take, by the position of C. Treble is 5 and bass 3. */
const LOWEST_SHARP = [2, 1, 0, 1, 2, 3, 2];
const LOWEST_FLAT = [2, 1, 0, -1, 0, 1, 2];
const FLAT_ORDER = SHARP_ORDER.toReversed();

function alteredSteps(key: Key): number[] {
  const alter = (step: number): number => key.alters[step] ?? 0;
  const flats = FLAT_ORDER.filter((step) => alter(step) < 0);
  const sharps = SHARP_ORDER.filter((step) => alter(step) > 0);
  // Past seven sharps or flats, the doubled ones come last.
  const doubledLast = (a: number, b: number): number => Math.abs(alter(a)) - Math.abs(alter(b));
  return fifthsOf(key) === undefined ? [...flats, ...sharps] : [...flats, ...sharps].sort(doubledLast);
}

/** With `old`, naturals first cancel what the new key drops. */
export function keySign(key: Key, clef: Clef, old?: Key): Sign {
  if (!isPitchedClef(clef)) return NO_SIGN;
  const glyphs: GlyphItem[] = [];
  let x = 0;
  const add = (name: GlyphName, step: number, alter: number): void => {
    const lowest = (alter > 0 ? LOWEST_SHARP : LOWEST_FLAT)[stepOf(positionOf(0, clef))] ?? 0;
    glyphs.push(glyphItem(name, x, yOfPosition(lowest + stepOf(positionOf(step, clef) - lowest))));
    x += glyphOf(name).advance + (name === 'accidentalNatural' ? NATURAL_GAP : KEY_GAP);
  };
  for (const step of old ? alteredSteps(old) : []) {
    if (!key.alters[step]) add('accidentalNatural', step, old?.alters[step] ?? 0);
  }
  const steps = alteredSteps(key);
  if (x > 0 && steps.length > 0) x += AFTER_CANCELLING;
  for (const step of steps) add(accidentalGlyph(key.alters[step] ?? 0), step, key.alters[step] ?? 0);
  return { width: x, glyphs };
}

/** Glyphs side by side, from x on. */
export function glyphRun(names: readonly GlyphName[], x: number, y: number, size = 1): GlyphItem[] {
  return names.map((name) => {
    const item = glyphItem(name, x, y, size);
    x += glyphOf(name).advance * size;
    return item;
  });
}

const plainSign = (names: readonly GlyphName[]): Sign => ({
  width: advanceOf(names),
  glyphs: glyphRun(names, 0, MIDDLE_Y),
});

export function meterSign(meter: Meter): Sign {
  if (meter.symbol === 'hidden') return NO_SIGN;
  if (meter.symbol === 'common') return plainSign(['timeSigCommon']);
  if (meter.symbol === 'cut') return plainSign(['timeSigCutCommon']);
  if (meter.symbol === 'single-number') return plainSign(digitGlyphs('timeSig', meter.beats));
  const glyphs: GlyphItem[] = [];
  let x = 0;
  const terms: readonly MeterTerm[] = meter.terms ?? [{ beats: [meter.beats], unit: meter.unit }];
  for (const { beats, unit } of terms) {
    if (x > 0) {
      glyphs.push(glyphItem('timeSigPlus', x + PLUS_GAP, MIDDLE_Y));
      x += glyphOf('timeSigPlus').advance + 2 * PLUS_GAP;
    }
    const upper = beats
      .flatMap((count): GlyphName[] => ['timeSigPlusSmall', ...digitGlyphs('timeSig', count)])
      .slice(1);
    const lower = digitGlyphs('timeSig', unit);
    const width = Math.max(advanceOf(upper), advanceOf(lower));
    glyphs.push(...glyphRun(upper, x + (width - advanceOf(upper)) / 2, MIDDLE_Y - 1));
    glyphs.push(...glyphRun(lower, x + (width - advanceOf(lower)) / 2, MIDDLE_Y + 1));
    x += width;
  }
  return { width: x, glyphs };
}
