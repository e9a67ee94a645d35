import type { Conflict, IdSource, LayerId, MeasureKey, Operation, Passage } from '@tutti/score';
import type { Side } from '../values/three-way';

/** Something that a merge did to one side's work, of which people should be told. */
export type MergeEvent =
  /** A score-wide command of the other side was applied to so many of this side's new notes. */
  | { readonly kind: 'followed'; readonly side: Side; readonly operation: Operation; readonly notes: number }
  /** Both made such a command for one stretch, and mine was taken back. */
  | { readonly kind: 'overruled'; readonly mine: Operation; readonly theirs: Operation }
  /** This side's notes stand where the other side had cleared the music, or had deleted the measure. */
  | {
      readonly kind: 'notes-kept' | 'measure-kept';
      readonly side: Side;
      readonly layer: LayerId;
      readonly measure: MeasureKey;
    }
  /** The other side had removed the layer, or its whole part, in which this side wrote. */
  | { readonly kind: 'layer-kept'; readonly side: Side; readonly layer: LayerId }
  /** This side's notes gave way to others at the same moment. */
  | { readonly kind: 'conflict'; readonly side: Side; readonly layer: LayerId; readonly measure: MeasureKey }
  /** Both changed one setting, and this side's change gave way. */
  | { readonly kind: 'setting-replaced'; readonly side: Side; readonly setting: string; readonly measure?: MeasureKey };

export interface MergeOptions {
  /** Whose version stands where both wrote at one moment of a layer. Theirs unless given. */
  readonly winnerIn?: (layer: LayerId) => Side;
  /** Whose change stands where both changed one setting, such as the title or a barline. Theirs unless given. */
  readonly settingsWinner?: Side;
  /** False to drop the versions that give way, instead of keeping them in the score's `conflicts`. */
  readonly keepsConflicts?: boolean;
  /** The id of the user whose work is "mine". */
  readonly author?: string;
  /** Syllables follow their notes to other bars only in the layers that may be written. All unless given. */
  readonly mayWrite?: (layer: LayerId) => boolean;
  readonly newId?: IdSource;
}

/** One merge on its way: what it goes by, and what it has found. */
export interface Merging {
  readonly winnerIn: (layer: LayerId) => Side;
  readonly settingsWinner: Side;
  readonly mayWrite: (layer: LayerId) => boolean;
  readonly newId: IdSource;
  readonly events: MergeEvent[];
  readonly lost: LostPassage[];
}

export interface LostPassage extends Passage, Pick<Conflict, 'layer'> {
  readonly side: Side;
}
