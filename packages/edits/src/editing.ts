import type { IdSource, LayerId, Score } from '@tutti/score';

/** A score that is being changed, with what an edit needs to change it. The editor's `Draft` is one. */
export interface Editing {
  readonly score: Score;
  readonly newId: IdSource;
  /** Lyrics follow their notes only in the layers that may be written. */
  readonly mayWrite: (layer: LayerId) => boolean;
}
