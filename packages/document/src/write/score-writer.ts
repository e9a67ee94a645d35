import {
  barOf,
  changedRange,
  findMeasure,
  NONE,
  sameValue,
  type Conflict,
  type Layer,
  type LayerId,
  type Measure,
  type Score,
  type Spanner,
} from '@tutti/score';
import * as Y from 'yjs';
import type { ChangeIndex } from '../read/change-index';
import { LayerReader } from '../read/layer-reader';
import type { Projection } from '../read/projection';
import { barKeyOf } from '../schema/bar-key';
import type { Codec } from '../schema/codec';
import { spanner as spannerCodec } from '../schema/marks';
import { conflict as conflictCodec } from '../schema/merging';
import { isLayerName, LAYER_ROW, stampInsertion, STRUCTURE } from '../schema/roots';
import { layerRow } from '../schema/rows';
import { writeElements, type BarChange } from './element-writer';
import { DocumentPlan, type Write } from './plan';
import { writeHeader, writeMeasure } from './structure-writer';

type MeasurePair = readonly [before: Measure | undefined, after: Measure | undefined];

/** The measures that are not the same object in both lists, paired by key. */
function changedMeasures(before: readonly Measure[], after: readonly Measure[]): MeasurePair[] {
  const { start, beforeEnd, afterEnd } = changedRange(before, after);
  const old = new Map(before.slice(start, beforeEnd).map((measure) => [measure.key, measure]));
  const pairs: MeasurePair[] = [];
  for (const measure of after.slice(start, afterEnd)) {
    if (old.get(measure.key) !== measure) pairs.push([old.get(measure.key), measure]);
    old.delete(measure.key);
  }
  for (const measure of old.values()) pairs.push([measure, undefined]);
  return pairs;
}

/** Values that are stored whole under their ids, as they were and as they are to be. */
class WholeValues<T extends { readonly id: string }> {
  readonly before = new Map<string, T>();
  readonly after = new Map<string, T>();

  writeTo(plan: DocumentPlan, index: ChangeIndex, codec: Codec<T>): void {
    for (const id of this.before.keys()) if (!this.after.has(id)) plan.delete(index, id);
    for (const [id, value] of this.after)
      if (!sameValue(this.before.get(id), value)) plan.set(index, id, codec.pack(value));
  }
}

/** All that an edit does to one layer. */
class LayerChange {
  readonly bars: BarChange[] = [];
  readonly spanners = new WholeValues<Spanner>();
  readonly conflicts = new WholeValues<Conflict>();
  settings?: { readonly after: Layer | undefined };

  writeTo(plan: DocumentPlan, reader: LayerReader): void {
    if (this.settings) plan.setExists(reader.settings, LAYER_ROW, this.settings.after !== undefined);
    if (this.settings?.after) plan.changeRow(reader.settings, LAYER_ROW, layerRow, this.settings.after);
    writeElements(plan, reader, this.bars);
    this.spanners.writeTo(plan, reader.spanners, spannerCodec);
    this.conflicts.writeTo(plan, reader.conflicts, conflictCodec);
  }
}

function layerChanges(before: Score, after: Score, measures: readonly MeasurePair[]): Map<LayerId, LayerChange> {
  const changes = new Map<LayerId, LayerChange>();
  const of = (layer: LayerId): LayerChange => {
    let change = changes.get(layer);
    if (!change) changes.set(layer, (change = new LayerChange()));
    return change;
  };
  if (before.layers !== after.layers) {
    const [old, own] = [before, after].map(({ layers }) => new Map(layers.map((layer) => [layer.id, layer])));
    for (const { id } of [...before.layers, ...after.layers]) {
      if (!sameValue(old?.get(id), own?.get(id))) of(id).settings = { after: own?.get(id) };
    }
  }
  if (before.conflicts !== after.conflicts) {
    for (const conflict of before.conflicts ?? NONE) of(conflict.layer).conflicts.before.set(conflict.id, conflict);
    for (const conflict of after.conflicts ?? NONE) of(conflict.layer).conflicts.after.set(conflict.id, conflict);
  }
  for (const [old, own] of measures) {
    const key = (old ?? own)?.key ?? '';
    for (const { layer, slice, elements } of own?.bars ?? NONE) {
      const before = (old && barOf(old, layer, slice)?.elements) ?? NONE;
      if (before !== elements) of(layer).bars.push({ key: barKeyOf(key, slice), before, after: elements });
    }
    for (const { layer, slice, elements } of old?.bars ?? NONE) {
      if (own && barOf(own, layer, slice)) continue;
      of(layer).bars.push({ key: barKeyOf(key, slice), before: elements, after: NONE });
    }
    if (old?.spanners === own?.spanners) continue;
    for (const spanner of old?.spanners ?? NONE) of(spanner.from.layer).spanners.before.set(spanner.id, spanner);
    for (const spanner of own?.spanners ?? NONE) of(spanner.from.layer).spanners.after.set(spanner.id, spanner);
  }
  return changes;
}

/** The least writes, by document, that turn the projection's score `before` into `after`. */
export function planEdit(projection: Projection, before: Score, after: Score): Map<string, Write[]> {
  const plans = new Map<string, Write[]>();
  const structure = new DocumentPlan();
  const measures = changedMeasures(before.measures, after.measures);
  writeHeader(structure, projection, before, after);
  for (const [old, own] of measures) writeMeasure(structure, projection.measures, old, own);
  const last = projection.standIn ? '' : (before.measures.at(-1)?.key ?? '');
  if (measures.some(([old, own]) => !old && own && own.key < last)) structure.writes.push(stampInsertion);
  const standIn = projection.standIn && findMeasure(after, projection.standIn.key);
  if (standIn && structure.writes.length > 0) structure.setExists(projection.measures, standIn.key, true);
  if (structure.writes.length > 0) plans.set(STRUCTURE, structure.writes);

  for (const [id, change] of layerChanges(before, after, measures)) {
    if (!isLayerName(id)) throw new RangeError(`"${id}" cannot be the id of a layer.`);
    const plan = new DocumentPlan();
    change.writeTo(plan, projection.layers.get(id) ?? new LayerReader(id, new Y.Doc()));
    if (plan.writes.length > 0) plans.set(id, plan.writes);
  }
  return plans;
}
