import type { LayerRequest, Suggestion, Thread } from '@tutti/sync';
import type { Passage } from '../collaboration/comments/passage';

/** What the others have said and asked in an open score, and what I am doing about it. The lists are absent until fetched. */
export interface EnsembleState {
  /** A thread whose passage cannot be read has none. */
  readonly threads?: readonly Thread<Passage | undefined>[];
  readonly suggestions?: readonly Suggestion[];
  readonly requests?: readonly LayerRequest[];
  /** How many things wait for me, by the id of the panel that has them. */
  readonly waiting?: Readonly<Record<string, number>>;
  /** The id of the thread that is picked out in the score and in its panel. */
  readonly openThread?: string;
  /** What the comment that I am writing is about. */
  readonly newPassage?: Passage;
  /** The id of the person whose cursor my view follows. */
  readonly following?: string;
  /** The owners in whose layers I, an admin, have chosen to write, by layer. */
  readonly overruled?: Readonly<Record<string, string>>;
}
