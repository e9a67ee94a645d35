import { merge, withLayersFrom } from '@tutti/merge';
import { findMeasure, type Score } from '@tutti/score';
import { STRUCTURE } from '../schema/roots';
import { differenceOf, shareOf, WHOLE_SCORE, type Difference } from '../compare/difference';
import { applyProposal, type AppliedProposal } from './proposal';

/** A change to one document, as the score before and after it. Whatever else differs between the two does not count. */
export interface Revision {
  /** A layer's id, `structure`, or `WHOLE_SCORE` for a proposal. */
  readonly document: string;
  readonly before: Score;
  readonly after: Score;
}

export const differenceIn = ({ document, before, after }: Revision): Difference =>
  shareOf(differenceOf(before, after), document);

/** The score after a revision, with only its own document changed. */
function revised({ document, before, after }: Revision): Score {
  if (document !== STRUCTURE) return withLayersFrom(before, after, [document]);
  const layers = [...before.layers, ...after.layers].map(({ id }) => id);
  // Barring anew or transposing is no change of the structure alone.
  const score = withLayersFrom({ ...after, operations: before.operations }, before, layers);
  return { ...score, measures: score.measures.filter(({ key }) => findMeasure(after, key)) };
}

/**
 * `score` with a revision in it, as if that had been accepted when it was made: it follows a later transposition or
 * change of meter, and leaves later edits at other moments alone. It `isOutdated` if it replaces something that its
 * author has not seen, or brings back what has been deleted.
 */
export function applyRevision(score: Score, revision: Revision): AppliedProposal {
  if (revision.document === WHOLE_SCORE) return applyProposal(score, revision);
  const mine = revised(revision);
  // The music of a measure is not the structure's to delete, and the revision holds too little of it to tell.
  const full = revision.before.measures.filter(
    ({ key }) => !findMeasure(mine, key) && findMeasure(score, key)?.bars.length,
  );
  const measures = [...mine.measures, ...full].sort((a, b) => (a.key < b.key ? -1 : 1));
  const options = { winnerIn: () => 'mine' as const, settingsWinner: 'mine', keepsConflicts: false } as const;
  const { score: merged, events } = merge(revision.before, { ...mine, measures }, score, options);
  return { score: merged, isOutdated: events.some(({ kind }) => kind !== 'followed') };
}
