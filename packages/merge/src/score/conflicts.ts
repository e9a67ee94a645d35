import {
  compareKeys,
  findLayer,
  findMeasure,
  measureIndex,
  NONE,
  type Conflict,
  type Passage,
  type Score,
} from '@tutti/score';
import { mergeList } from '../values/lists';
import { choosing, mapThree, mergeValue, type Three } from '../values/three-way';
import type { LostPassage, Merging } from './merging';

/** What one side lost in neighbouring measures of a layer is one choice for the user. */
export function groupLost(score: Score, lost: readonly LostPassage[]): LostPassage[][] {
  const groups: LostPassage[][] = [];
  for (const passage of lost.toSorted((a, b) => compareKeys(a.layer, b.layer) || compareKeys(a.measure, b.measure))) {
    const last = groups.at(-1)?.at(-1);
    const goesOn =
      last?.layer === passage.layer && measureIndex(score, passage.measure) - measureIndex(score, last.measure) <= 1;
    if (goesOn) groups.at(-1)?.push(passage);
    else groups.push([passage]);
  }
  return groups;
}

export function conflictOf(group: readonly LostPassage[], author: string | undefined, { newId }: Merging): Conflict {
  const { layer, side } = group[0] as LostPassage;
  const passages = group.map(({ measure, onset, elements }): Passage => ({ measure, onset, elements }));
  return { id: newId(), layer, passages, ...(side === 'mine' && author && { author }) };
}

/** `merged` with the conflicts that neither side has settled, and with the new ones. */
export function withConflicts(merged: Score, scores: Three<Score>, added: readonly Conflict[]): Score {
  const open = mergeList(
    mapThree(scores, ({ conflicts }): readonly Conflict[] => conflicts ?? NONE),
    ({ layer, id }) => `${layer}/${id}`,
    (items) => (items.base && !(items.mine && items.theirs) ? undefined : mergeValue(items, choosing('theirs'))),
  );
  const conflicts = [...open, ...added]
    .filter(({ layer, passages }) => findLayer(merged, layer) && passages.some((it) => findMeasure(merged, it.measure)))
    .sort((a, b) => compareKeys(a.layer, b.layer) || compareKeys(a.id, b.id));
  if (conflicts.length > 0) return { ...merged, conflicts };
  return merged.conflicts ? { ...merged, conflicts: undefined } : merged;
}
