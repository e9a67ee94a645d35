import {
  compareBars,
  compareKeys,
  compareSpanners,
  emptyMeasure,
  measurePlace,
  NONE,
  type Bar,
  type LayerId,
  type Measure,
  type MeasureAttributes,
  type MeasureKey,
  type Slice,
} from '@tutti/score';
import type { SpannerChange } from './spanner-reader';

/** Above this many new or removed measures, sorting again is quicker than splicing each. */
const FEW = 32;

/** Collects changes to a list of measures, and makes a new list that shares every measure that they do not touch. */
export class MeasureListBuilder {
  readonly #changed = new Map<MeasureKey, Measure>();
  readonly #bars = new Map<MeasureKey, Bar[]>();

  constructor(readonly measures: readonly Measure[]) {}

  #existing(key: MeasureKey): Measure | undefined {
    const found = this.measures[measurePlace(this.measures, key)];
    return found?.key === key ? found : undefined;
  }

  #current(key: MeasureKey): Measure {
    return this.#changed.get(key) ?? this.#existing(key) ?? emptyMeasure(key);
  }

  get keys(): MeasureKey[] {
    return [...this.#changed.keys()];
  }

  has(key: MeasureKey): boolean {
    return this.#existing(key) !== undefined;
  }

  setAttributes(key: MeasureKey, attributes: MeasureAttributes): void {
    const { bars, spanners } = this.#current(key);
    this.#changed.set(key, { key, ...attributes, bars, spanners });
  }

  /** Returns the bar that was there. */
  setBar(key: MeasureKey, layer: LayerId, slice: Slice, bar: Bar | undefined): Bar | undefined {
    let bars = this.#bars.get(key);
    if (!bars) {
      const measure = this.#current(key);
      this.#bars.set(key, (bars = [...measure.bars]));
      this.#changed.set(key, { ...measure, bars });
    }
    const index = bars.findIndex((other) => other.layer === layer && other.slice === slice);
    const [old] = index < 0 ? [] : bars.splice(index, 1);
    if (bar) bars.push(bar);
    return old;
  }

  moveSpanner([before, after]: SpannerChange): void {
    if (before && this.has(before.from.measure)) {
      const measure = this.#current(before.from.measure);
      this.#changed.set(measure.key, { ...measure, spanners: measure.spanners.filter((other) => other !== before) });
    }
    if (after) {
      const measure = this.#current(after.from.measure);
      this.#changed.set(measure.key, { ...measure, spanners: [...measure.spanners, after].sort(compareSpanners) });
    }
  }

  /** A changed measure is kept if it has bars, or if `exists` says so. */
  finish(exists: (key: MeasureKey) => boolean): { measures: readonly Measure[]; added: number; removed: number } {
    for (const bars of this.#bars.values()) bars.sort(compareBars);
    const isShown = ({ key, bars }: Measure): boolean => bars.length > 0 || exists(key);
    const changed = [...this.#changed.values()];
    const added = changed.filter((measure) => isShown(measure) && !this.has(measure.key)).length;
    const removed = changed.filter((measure) => !isShown(measure) && this.has(measure.key)).length;
    if (changed.length === 0) return { measures: this.measures, added, removed };
    if (added + removed > FEW) {
      const kept = this.measures.filter(({ key }) => !this.#changed.has(key));
      return {
        measures: kept.concat(changed.filter(isShown)).sort((a, b) => compareKeys(a.key, b.key)),
        added,
        removed,
      };
    }
    const measures = [...this.measures];
    for (const measure of changed) {
      const index = measurePlace(measures, measure.key);
      measures.splice(index, measures[index]?.key === measure.key ? 1 : 0, ...(isShown(measure) ? [measure] : NONE));
    }
    return { measures, added, removed };
  }
}
