import { mapMeasures } from '@tutti/edits';
import { findMeasure, partOfLayer, sameValue, type Score } from '@tutti/score';
import type { Three } from '../values/three-way';
import { changedBars, changedMeasures } from './changes';
import { hasDeletedLayers } from './deletions';
import type { Merging } from './merging';
import { applyOperations, operationsBetween } from './operations';

/** `base` and `mine` with the music of only those parts in which they differ. */
function withOnlyMyParts({ base, mine, theirs }: Three<Score>): Three<Score> {
  const changes = changedMeasures(base, mine);
  const spanners = changes.flatMap(({ before, after }) =>
    sameValue(before?.spanners, after?.spanners) ? [] : [...(before?.spanners ?? []), ...(after?.spanners ?? [])],
  );
  const written = new Set(
    [...changes.flatMap(changedBars), ...spanners.map(({ from }) => from)].map(({ layer }) => layer),
  );
  const parts = new Set(mine.layers.filter(({ id }) => written.has(id)).map((layer) => partOfLayer(mine, layer)));
  const kept = new Set(mine.layers.filter((layer) => parts.has(partOfLayer(mine, layer))).map(({ id }) => id));
  const cut = (score: Score): Score =>
    mapMeasures(score, 0, score.measures.length - 1, (measure) => ({
      ...measure,
      bars: measure.bars.filter(({ layer }) => kept.has(layer)),
      spanners: measure.spanners.filter(({ from }) => kept.has(from.layer)),
    }));
  return { base: cut(base), mine: cut(mine), theirs };
}

/** What is deleted may have to come back, with the music of all parts. */
const hasDeleted = (base: Score, score: Score): boolean =>
  hasDeletedLayers(base, score) || base.measures.some(({ key }) => !findMeasure(score, key));

/** `applyOperations`, but where only they have made any, it spares the work for the parts that I have left alone. */
export function applyOperationsToMyParts(given: Three<Score>, merging: Merging): Three<Score> {
  const [mine, theirs] = [given.mine, given.theirs].map((side) => operationsBetween(given.base, side));
  const isWorthIt = mine?.length === 0 && theirs?.length && theirs.every(({ kind }) => kind !== 'resize');
  if (!isWorthIt || hasDeleted(given.base, given.mine)) return applyOperations(given, merging);
  const trial = { ...merging, events: [] };
  const scores = applyOperations(withOnlyMyParts(given), trial);
  if (hasDeleted(scores.base, scores.theirs)) return applyOperations(given, merging);
  merging.events.push(...trial.events);
  return scores;
}
