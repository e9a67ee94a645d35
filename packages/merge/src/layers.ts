import { applyOperation, inverseOf, mapMeasures, withOperation } from '@tutti/edits';
import {
  compareBars,
  compareKeys,
  compareSpanners,
  emptyMeasure,
  findLayer,
  findMeasure,
  findStaff,
  NONE,
  sameValue,
  uniqueIds,
  withInstrumentation,
  type LayerId,
  type Measure,
  type Score,
} from '@tutti/score';
import { withMeasureBack } from './score/deletions';
import { operationsBetween, replayed } from './score/operations';

/** `score` with the settings, music and conflicts that some layers have in `source`, and all else as it is. */
export function withLayersFrom(score: Score, source: Score, ids: readonly LayerId[]): Score {
  if (ids.length === 0) return score;
  const isTaken = (layer: LayerId): boolean => ids.includes(layer);
  const taken = source.layers.filter(({ id }) => isTaken(id));
  // A layer cannot do without its staves.
  const staves = source.staves.filter(({ id }) => !findStaff(score, id) && taken.some((it) => it.staves.includes(id)));
  const parts = source.parts.filter(
    ({ id }) => staves.some(({ part }) => part === id) && !score.parts.some((own) => own.id === id),
  );
  const missing = source.measures
    .filter(({ key, bars }) => bars.some(({ layer }) => isTaken(layer)) && !findMeasure(score, key))
    .map(({ key }) => emptyMeasure(key));
  const measures = [...score.measures, ...missing].sort((a, b) => compareKeys(a.key, b.key));

  function withTheirs(measure: Measure): Measure {
    const other = findMeasure(source, measure.key);
    const bars = [
      ...measure.bars.filter(({ layer }) => !isTaken(layer)),
      ...(other?.bars.filter(({ layer }) => isTaken(layer)) ?? NONE),
    ].sort(compareBars);
    const spanners = [
      ...measure.spanners.filter(({ from }) => !isTaken(from.layer)),
      ...(other?.spanners.filter(({ from }) => isTaken(from.layer)) ?? NONE),
    ].sort(compareSpanners);
    return sameValue([bars, spanners], [measure.bars, measure.spanners]) ? measure : { ...measure, bars, spanners };
  }
  const conflicts = [
    ...(score.conflicts?.filter(({ layer }) => !isTaken(layer)) ?? NONE),
    ...(source.conflicts?.filter(({ layer }) => isTaken(layer)) ?? NONE),
  ].sort((a, b) => compareKeys(a.layer, b.layer));
  const next = mapMeasures(
    { ...score, measures, conflicts: conflicts.length > 0 ? conflicts : undefined },
    0,
    measures.length - 1,
    withTheirs,
  );
  if (ids.every((id) => sameValue(findLayer(score, id), findLayer(source, id)))) return next;
  return withInstrumentation(next, {
    parts: [...score.parts, ...parts],
    staves: [...score.staves, ...staves],
    layers: [...score.layers.filter(({ id }) => !isTaken(id)), ...taken],
  });
}

const ANY_LAYER = (): boolean => true;

/** `score` with some layers as they were in `version`, brought into today's key and meter. */
export function restoreLayers(score: Score, version: Score, layers: readonly LayerId[]): Score {
  const newId = uniqueIds();
  const today = operationsBetween(version, score).reduce(
    (next, operation) => applyOperation(next, operation, { newId, mayWrite: ANY_LAYER, base: next }).score,
    version,
  );
  return withLayersFrom(score, today, layers);
}

/** `score` without the score-wide commands that it has and `base` lacks, and with all its other edits. */
export function withoutScoreWideEdits(score: Score, base: Score): Score {
  const inverses = operationsBetween(base, score).map(inverseOf).reverse();
  const back = inverses.reduce(withOperation, replayed(score, inverses, { newId: uniqueIds(), mayWrite: ANY_LAYER }));
  const deleted = base.measures.filter(({ key, bars }) => bars.length > 0 && !findMeasure(back, key));
  return deleted.reduce((next, measure) => withMeasureBack(next, base, measure), back);
}
