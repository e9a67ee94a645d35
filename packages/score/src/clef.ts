import type { Pitch } from './pitch';

/** Half spaces above the bottom line of a five-line staff: 0 is that line and 8 the top one. */
export type Position = number;

/** The middle line. */
export const MIDDLE_POSITION: Position = 4;

export const CLEF_SIGNS = ['treble', 'bass', 'c', 'percussion', 'tab', 'none'] as const;
export type ClefSign = (typeof CLEF_SIGNS)[number];

export interface Clef {
  readonly sign: ClefSign;
  readonly line: Position;
  /** -1 for the tenor's treble clef with an 8 below it. */
  readonly octave: number;
  /** In a change of clef: the staff has so many lines from here on, until another change says otherwise. */
  readonly lines?: number;
}

export const CLEFS = {
  treble: { sign: 'treble', line: 2, octave: 0 },
  treble8: { sign: 'treble', line: 2, octave: -1 },
  bass: { sign: 'bass', line: 6, octave: 0 },
  c: { sign: 'c', line: 4, octave: 0 },
  tenor: { sign: 'c', line: 6, octave: 0 },
  percussion: { sign: 'percussion', line: 3, octave: 0 },
} as const satisfies Record<string, Clef>;

const PITCH_ON_LINE: Partial<Record<ClefSign, Pitch>> = { treble: 32, bass: 24, c: 28 };
const TREBLE_BOTTOM_LINE = 30;

/** A clef that names no pitch places notes as the treble clef does, which is how drum parts are written. */
function bottomLinePitch({ sign, line, octave }: Clef): Pitch {
  const onLine = PITCH_ON_LINE[sign];
  return onLine === undefined ? TREBLE_BOTTOM_LINE : onLine + 7 * octave - line;
}

export const positionOf = (pitch: Pitch, clef: Clef): Position => pitch - bottomLinePitch(clef);
export const pitchAt = (position: Position, clef: Clef): Pitch => position + bottomLinePitch(clef);
export const isPitchedClef = (clef: Clef): boolean => clef.sign !== 'percussion' && clef.sign !== 'tab';
