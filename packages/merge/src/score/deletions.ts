import { mapMeasures } from '@tutti/edits';
import {
  compareBars,
  compareSpanners,
  findLayer,
  findMeasure,
  findStaff,
  measurePlace,
  sameValue,
  updateMeasure,
  withInstrumentation,
  type LayerId,
  type Measure,
  type MeasureKey,
  type Score,
} from '@tutti/score';
import { mergeList } from '../values/lists';
import { otherSide, type Side, type Three } from '../values/three-way';
import { barChangesBetween, changedBars, changedMeasures, countWritten, type BarChange } from './changes';
import type { Merging } from './merging';

/** `rows` with those of `base` that `returns` names, each at its old place. */
function withRowsBack<T extends { readonly id: string }>(
  rows: readonly T[],
  base: readonly T[],
  returns: (row: T) => boolean,
): readonly T[] {
  const lists = { base: base.filter((row) => !returns(row) || rows.some(({ id }) => id === row.id)), mine: base };
  return mergeList(
    { ...lists, theirs: rows },
    ({ id }) => id,
    ({ mine, theirs }) => theirs ?? (mine && returns(mine) ? mine : undefined),
  );
}

/** Brings back a layer with its staves. If its part is gone, all of the part comes back. */
function withLayerBack(score: Score, base: Score, id: LayerId, staves: readonly string[]): Score {
  const goneParts = staves
    .map((staff) => findStaff(base, staff)?.part)
    .filter((part) => !score.parts.some((each) => each.id === part));
  const returns = (staff: string | undefined): boolean =>
    !findStaff(score, staff) && (staves.includes(staff ?? '') || goneParts.includes(findStaff(base, staff)?.part));
  const layers = base.layers.filter(
    (layer) => !findLayer(score, layer.id) && (layer.id === id || returns(layer.staves[0])),
  );
  const isBack = (layer: LayerId): boolean => layers.some((each) => each.id === layer);
  const restored = withInstrumentation(goneParts.length > 0 ? { ...score, groups: base.groups } : score, {
    parts: withRowsBack(score.parts, base.parts, (part) => goneParts.includes(part.id)),
    staves: withRowsBack(score.staves, base.staves, (staff) => returns(staff.id)),
    layers: [...score.layers, ...layers],
  });
  return mapMeasures(restored, 0, score.measures.length - 1, (measure) => {
    const old = findMeasure(base, measure.key);
    const bars = old?.bars.filter(({ layer }) => isBack(layer)) ?? [];
    const spanners = old?.spanners.filter(({ from }) => isBack(from.layer)) ?? [];
    if (bars.length + spanners.length === 0) return measure;
    return {
      ...measure,
      bars: [...measure.bars, ...bars].sort(compareBars),
      spanners: [...measure.spanners, ...spanners].sort(compareSpanners),
    };
  });
}

/** Brings back a measure. The next one gives up the meter and key that it took over from it. */
export function withMeasureBack(score: Score, base: Score, old: Measure): Score {
  const bars = old.bars.filter(({ layer }) => findLayer(score, layer));
  const spanners = old.spanners.filter(({ from }) => findLayer(score, from.layer));
  const restored = updateMeasure(score, old.key, () => ({ ...old, bars, spanners }));
  const next = measurePlace(restored.measures, old.key) + 1;
  return mapMeasures(restored, next, next, (measure) =>
    (['meter', 'signature', 'tuning'] as const).reduce((cleared, name) => {
      const isTakenOver = old[name] && !findMeasure(base, measure.key)?.[name] && sameValue(measure[name], old[name]);
      return isTakenOver ? { ...cleared, [name]: undefined } : cleared;
    }, measure),
  );
}

export function hasDeletedLayers(base: Score, score: Score): boolean {
  const lacksOne = (old: readonly { id: string }[], own: readonly { id: string }[]): boolean =>
    old !== own && old.some(({ id }) => !own.some((row) => row.id === id));
  return lacksOne(base.layers, score.layers) || lacksOne(base.staves, score.staves);
}

function keepLayers(scores: Three<Score>, writer: Side, { events }: Merging): Three<Score> {
  const { base, [writer]: written } = scores;
  let score = scores[otherSide(writer)];
  if (!hasDeletedLayers(base, score)) return scores;
  for (const change of barChangesBetween(base, written)) {
    const { layer, after } = change;
    const used = [...(findLayer(written, layer)?.staves ?? []), ...after.map(({ staff }) => staff)];
    const goneStaves = used.filter((staff) => findStaff(base, staff) && !findStaff(score, staff));
    const isGone = goneStaves.length > 0 || (findLayer(base, layer) && !findLayer(score, layer));
    if (!isGone || countWritten(change) === 0) continue;
    score = withLayerBack(score, base, layer, goneStaves);
    events.push({ kind: 'layer-kept', side: writer, layer });
  }
  return { ...scores, [otherSide(writer)]: score };
}

function keepMeasures(scores: Three<Score>, writer: Side, { events }: Merging): Three<Score> {
  const { base, mine, [writer]: written } = scores;
  let score = scores[otherSide(writer)];
  const writtenIn = (key: MeasureKey): BarChange | undefined =>
    changedBars({ key, before: findMeasure(base, key), after: findMeasure(written, key) }).find(countWritten);
  // A measure that matters here is one that mine has changed, whether by deleting it or by writing in it.
  for (const { key, before } of changedMeasures(base, mine)) {
    const change = before && !findMeasure(score, key) && writtenIn(key);
    if (!change) continue;
    score = withMeasureBack(score, base, before);
    events.push({ kind: 'measure-kept', side: writer, layer: change.layer, measure: key });
  }
  return { ...scores, [otherSide(writer)]: score };
}

/** Takes back each side's deletion of a part, layer or measure in which the other side has written meanwhile. */
export function keepWhatWasWrittenIn(given: Three<Score>, merging: Merging): Three<Score> {
  let scores = given;
  for (const writer of ['mine', 'theirs'] as const) scores = keepLayers(scores, writer, merging);
  for (const writer of ['mine', 'theirs'] as const) scores = keepMeasures(scores, writer, merging);
  return scores;
}
