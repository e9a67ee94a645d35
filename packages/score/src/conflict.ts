import type { Element } from './element';
import type { LayerId } from './id';
import type { ScoreTime } from './operation';

/** Notes and rests, or syllables, from a time on. After new barlines it may be longer than its measure. */
export interface Passage extends ScoreTime {
  readonly elements: readonly Element[];
}

/** Two people wrote different things at one moment. The score has one version, and this is the other. */
export interface Conflict {
  /** Unique in its layer. */
  readonly id: string;
  readonly layer: LayerId;
  /** In the order of time, at least one. */
  readonly passages: readonly Passage[];
  /** The id of the user who wrote it, where that is known. */
  readonly author?: string;
}
