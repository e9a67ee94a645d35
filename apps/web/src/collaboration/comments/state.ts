import type { Thread } from '@tutti/sync';
import { featureState } from '../../open-score/feature';
import { Store } from '../../store';
import type { Passage } from './passage';

interface CommentsState {
  /** Absent until they are fetched. A thread whose passage cannot be read has none. */
  readonly threads?: readonly Thread<Passage | undefined>[];
  /** The id of the thread that is highlighted in the score and in the panel. */
  readonly openThread?: string;
  /** What the comment that I am writing is about. */
  readonly newPassage?: Passage;
}

export const commentsOf = featureState(() => new Store<CommentsState>({}));
