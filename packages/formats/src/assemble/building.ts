import { CLEFS, flagCount, SIGN_NAMES, ZERO, type Clef, type SignKind, type SignName } from '@tutti/score';
import type { MeasureName } from '../common/warnings';
import type { ParsedEvent, ParsedMark, ParsedMeasure } from './parsed';

/* For readers whose files state less than MusicXML does. */

/** A measure without music, in free time. */
export const blankMeasure = (name: MeasureName): ParsedMeasure => ({
  name,
  uncounted: false,
  meterLength: undefined,
  reach: ZERO,
  barlines: {},
  events: [],
  changes: [],
  marks: [],
  measureMarks: [],
  edges: [],
});

const KIND_OF_SIGN = new Map(
  Object.entries(SIGN_NAMES).flatMap(([kind, names]) => names.map((name) => [name, kind as SignKind] as const)),
);

/** An articulation, ornament, technique or fermata, whichever has this name. */
export const signMark = (name: SignName): ParsedMark => ({ kind: KIND_OF_SIGN.get(name) ?? 'articulation', name });

/** Joins two neighbours by as many beams as both have, or by `most`. */
export function joinByBeam(left: ParsedEvent, right: ParsedEvent, most = Infinity): void {
  const count = Math.min(most, flagCount(left.value), flagCount(right.value));
  if (count === 0) return;
  left.beams = { left: 0, ...left.beams, right: count };
  right.beams = { left: count, right: 0, hook: left.value.dots > 0 ? 'left' : 'right' };
}

/** MIDI keys: the lowest strings of a bass are below the first, and those of a guitar below the second. */
const C2 = 36;
const C3 = 48;

/** The clef that a tablature's music has when it is shown as notes. */
export function clefForStrings(strings: readonly number[]): Clef {
  if (strings.some((key) => key < C2)) return { ...CLEFS.bass, octave: -1 };
  return strings.length === 0 || strings.some((key) => key < C3) ? CLEFS.treble8 : CLEFS.treble;
}
