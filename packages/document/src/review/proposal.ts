import { merge, obstacleIn } from '@tutti/merge';
import { findLayer, partOfLayer, sameValue, type Score } from '@tutti/score';
import { partInScope } from '../rights/scope';
import { scopesChangedBy } from '../rights/scopes-changed';
import { STRUCTURE } from '../schema/roots';
import { differenceOf, documentsIn, type Difference } from '../compare/difference';

function changesPartsAtOnce(score: Score, { bars }: Difference): boolean {
  const firstParts = new Map<string, string | undefined>();
  return bars.some(({ measure, layer: id }) => {
    const layer = findLayer(score, id);
    const part = layer && partOfLayer(score, layer)?.id;
    if (!firstParts.has(measure)) firstParts.set(measure, part);
    return firstParts.get(measure) !== part;
  });
}

/** Whether a change makes sense only as a whole, so that it cannot be suggested to each layer's owner apart. */
export function needsProposal(before: Score, after: Score): boolean {
  const difference = differenceOf(before, after);
  const documents = documentsIn(difference);
  const changesMeasures = documents.includes(STRUCTURE) && difference.measures.some((it) => !it.before || !it.after);
  return (
    !sameValue(before.operations, after.operations) ||
    (changesMeasures && documents.length > 1) ||
    changesPartsAtOnce(after, difference) ||
    scopesChangedBy(before, after).some((scope) => partInScope(scope) !== undefined)
  );
}

export interface AppliedProposal {
  readonly score: Score;
  /** It replaces something that its author has not seen. Notes that it replaces are kept as a conflict. */
  readonly isOutdated: boolean;
  /** Why it can no longer be had whole, as a sentence. `score` is then unchanged. */
  readonly obstacle?: string;
}

/** `score` with a proposal in it, as if that had been made just now. */
export function applyProposal(score: Score, { before, after }: { before: Score; after: Score }): AppliedProposal {
  const { score: merged, events } = merge(before, after, score, { winnerIn: () => 'mine', settingsWinner: 'mine' });
  const obstacle = obstacleIn(events, merged);
  const isOutdated = events.some(({ kind }) => kind !== 'followed');
  return obstacle ? { score, isOutdated, obstacle } : { score: merged, isOutdated };
}
