import type { Barline, Measure } from '@tutti/score';

export type Stroke = 'thin' | 'thick' | 'dots' | 'dashed' | 'dotted' | 'tick' | 'short';

/** The width of an ordinary barline. */
export const THIN = 0.16;
/** The width of the heavy stroke of a final barline or a repeat. */
export const THICK = 0.5;
/** The width of a repeat's dots. */
const DOTS = 0.4;
/** Between two strokes of one barline. */
export const STROKE_GAP = 0.36;

const STROKES: Record<Barline, readonly Stroke[]> = {
  regular: ['thin'],
  double: ['thin', 'thin'],
  final: ['thin', 'thick'],
  'reverse-final': ['thick', 'thin'],
  heavy: ['thick'],
  'heavy-heavy': ['thick', 'thick'],
  dashed: ['dashed'],
  dotted: ['dotted'],
  tick: ['tick'],
  short: ['short'],
  none: [],
};

export const REPEAT_START: readonly Stroke[] = ['thick', 'thin', 'dots'];
const REPEAT_END: readonly Stroke[] = REPEAT_START.toReversed();

export const strokeWidth = (stroke: Stroke): number => (stroke === 'thick' ? THICK : stroke === 'dots' ? DOTS : THIN);

export const barlineWidth = (strokes: readonly Stroke[]): number =>
  strokes.reduce((sum, stroke, index) => sum + strokeWidth(stroke) + (index > 0 ? STROKE_GAP : 0), 0);

/** The strokes that end a measure, from left to right. */
export const closingStrokes = (measure: Measure, last: boolean): readonly Stroke[] =>
  measure.repeatEnd ? REPEAT_END : STROKES[measure.barline ?? (last ? 'final' : 'regular')];
