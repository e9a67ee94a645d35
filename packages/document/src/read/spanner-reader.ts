import { measurePlace, sameValue, type Anchor, type LayerId, type Measure, type Spanner } from '@tutti/score';
import { measureKeyOf, sliceOf } from '../schema/bar-key';
import { spanner as spannerCodec } from '../schema/marks';
import { Dependents, type Touched } from './dependents';
import type { BarFinder, LayerReader } from './layer-reader';

/** A spanner as it was shown, and as it is to be shown now. */
export type SpannerChange = readonly [before: Spanner | undefined, after: Spanner | undefined];

export interface SpannerSurroundings {
  readonly measures: readonly Measure[];
  readonly touched: Touched;
  readonly findBar: BarFinder;
  readonly measuresAdded: boolean;
  readonly measuresRemoved: boolean;
}

/** Keeps the ends of all spanners in the measures in which their elements are. */
export class SpannerReader {
  readonly #shown = new Map<string, Spanner>();
  /** Those with an end whose measure is gone. It may come back. */
  readonly #stranded = new Set<string>();
  readonly #anchored = new Dependents();

  /** Returns the spanners that are to be shown differently. */
  update(layers: ReadonlyMap<LayerId, LayerReader>, around: SpannerSurroundings): SpannerChange[] {
    const names = new Set(this.#anchored.of(around.touched));
    for (const layer of layers.values()) for (const id of layer.spanners.takeTouched()) names.add(`${layer.id}/${id}`);
    if (around.measuresAdded || around.measuresRemoved) for (const name of this.#stranded) names.add(name);
    if (around.measuresRemoved) for (const name of this.#shown.keys()) names.add(name);

    const changes: SpannerChange[] = [];
    for (const name of names) {
      const [layer = '', id = ''] = name.split('/');
      const stored = spannerCodec.unpack(layers.get(layer)?.spanners.get(id));
      this.#stranded.delete(name);
      const after = stored?.id === id && stored.from.layer === layer ? this.#place(name, stored, around) : undefined;
      const before = this.#shown.get(name);
      if (sameValue(before, after)) continue;
      if (after) this.#shown.set(name, after);
      else this.#shown.delete(name);
      changes.push([before, after]);
    }
    return changes;
  }

  #place(name: string, stored: Spanner, { measures, findBar }: SpannerSurroundings): Spanner | undefined {
    /** An end whose measure is gone moves inwards: `inwards` is 0 for the next measure, and -1 for the one before. */
    const settle = (anchor: Anchor, inwards: number): Anchor | undefined => {
      const { layer, element } = anchor;
      if (element !== undefined) this.#anchored.add(layer, element, name);
      const bar = element === undefined ? undefined : findBar({ layer, element });
      const wanted = bar === undefined ? anchor.measure : measureKeyOf(bar);
      let index = measurePlace(measures, wanted);
      if (bar !== undefined && sliceOf(bar) === 'head') {
        // A head sounds in the measure before its own, whichever that is.
        this.#stranded.add(name);
        index = Math.max(0, index - 1);
      } else if (measures[index]?.key !== wanted) {
        this.#stranded.add(name);
        index += inwards;
      }
      const measure = measures[index]?.key;
      return measure === undefined ? undefined : measure === anchor.measure ? anchor : { ...anchor, measure };
    };
    const [from, to] = [settle(stored.from, 0), settle(stored.to, -1)];
    return from && to && from.measure <= to.measure ? { ...stored, from, to } : undefined;
  }
}
