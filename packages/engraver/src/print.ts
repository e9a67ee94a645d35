import type { PartId, Score } from '@tutti/score';
import type { Layout, View } from './display/layout';
import { Engraver } from './engraver';

export interface PrintOptions extends View {
  /** This part alone, with multi-measure rests. Absent for the full score. */
  readonly part?: PartId;
}

/** The layout that a file should hold. */
export function layOutForPrint(score: Score, { part, ...view }: PrintOptions = {}): Layout {
  return new Engraver().layout(score, part === undefined ? view : { parts: [part], multiMeasureRests: true, ...view });
}
