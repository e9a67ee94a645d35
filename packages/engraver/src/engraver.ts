import type { Score } from '@tutti/score';
import type { Layout, View } from './layout';

/** Lays out one score after another, and redoes only what differs from the last. Keep one for each view. */
export class Engraver {
  layout(score: Score, view: View = {}): Layout {
    throw new Error(`Cannot lay out ${score.measures.length} measures in ${JSON.stringify(view)} yet.`);
  }
}
