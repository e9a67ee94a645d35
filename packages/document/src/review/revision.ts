import {
  barOf,
  compareKeys,
  compareSpanners,
  emptyMeasure,
  findLayer,
  findMeasure,
  NONE,
  sameValue,
  uniqueIds,
  withBar,
  withInstrumentation,
  type LayerId,
  type Measure,
  type MeasureKey,
  type Score,
} from '@tutti/score';
import { attributesOf, differenceOf, pairUp, shareOf, type Difference, type Pair } from './difference';

/** A change to one document, as the score before and after it. Whatever else differs between the two does not count. */
export interface Revision {
  /** A layer's id, or `structure`. */
  readonly document: string;
  readonly before: Score;
  readonly after: Score;
}

export const differenceIn = ({ document, before, after }: Revision): Difference =>
  shareOf(differenceOf(before, after), document);

/** Carries a revision over to a score that may have moved on. Where both changed one thing, the revision wins. */
class Merge {
  /** Something was overwritten that the revision's author has not seen. */
  isOutdated = false;
  readonly #measures: Map<MeasureKey, Measure>;

  constructor(readonly score: Score) {
    this.#measures = new Map(score.measures.map((measure) => [measure.key, measure]));
  }

  get measures(): Measure[] {
    return [...this.#measures.values()].sort((a, b) => compareKeys(a.key, b.key));
  }

  value<T>(now: T, before: T, after: T): T {
    if (sameValue(before, after) || sameValue(now, after)) return now;
    this.isOutdated ||= !sameValue(now, before);
    return after;
  }

  fields<T extends object>(now: T, before: T, after: T): T {
    const names = Object.keys({ ...now, ...before, ...after }) as (keyof T)[];
    return Object.fromEntries(names.map((name) => [name, this.value(now[name], before[name], after[name])])) as T;
  }

  row<T extends object>(now: T | undefined, { before, after }: Pair<T>): T | undefined {
    return now && before && after ? this.fields(now, before, after) : this.value(now, before, after);
  }

  rows<T extends { readonly id: string }>(now: readonly T[], before: readonly T[], after: readonly T[]): readonly T[] {
    if (sameValue(now, before)) return after;
    const rows = new Map<string, T | undefined>(now.map((row) => [row.id, row]));
    for (const [id, pair] of pairUp(before, after, (row) => row.id)) rows.set(id, this.row(rows.get(id), pair));
    return [...rows.values()].filter((row) => row !== undefined);
  }

  #update(key: MeasureKey, change: (measure: Measure) => Measure): void {
    this.#measures.set(key, change(this.#measures.get(key) ?? emptyMeasure(key)));
  }

  /** A measure goes only if it is empty: its music is not the structure's to delete. */
  attributes(changes: Difference['measures']): void {
    for (const { key, ...pair } of changes) {
      const now = this.#measures.get(key);
      const attributes = this.row(now && attributesOf(now), pair);
      if (attributes) this.#update(key, ({ bars, spanners }) => ({ ...attributes, key, bars, spanners }));
      else if (now?.bars.length === 0 && this.#measures.size > 1) this.#measures.delete(key);
    }
  }

  /** An element that has since moved to a bar that stays is there twice afterwards, so one gets a new id. */
  bars(layer: LayerId, changes: Difference['bars']): void {
    const newId = uniqueIds();
    const merged = changes.map(({ measure: key, slice, before, after }) => {
      const measure = this.#measures.get(key);
      if (measure) this.#measures.set(key, withBar(measure, layer, slice, NONE));
      const now = (measure && barOf(measure, layer, slice)?.elements) ?? NONE;
      return { key, slice, elements: this.value(now, before, after) };
    });
    const staying = [...this.#measures.values()].flatMap(({ bars }) => bars.filter((bar) => bar.layer === layer));
    const taken = new Set(staying.flatMap(({ elements }) => elements.map(({ id }) => id)));
    for (const { key, slice, elements } of merged.filter(({ elements }) => elements.length > 0)) {
      const own = elements.map((element) => (taken.has(element.id) ? { ...element, id: newId() } : element));
      for (const { id } of own) taken.add(id);
      this.#update(key, (measure) => withBar(measure, layer, slice, own));
    }
  }

  spanners(layer: LayerId, changes: Difference['spanners']): void {
    const all = this.score.measures.flatMap(({ spanners }) => spanners.filter(({ from }) => from.layer === layer));
    const byId = new Map(all.map((spanner) => [spanner.id, spanner]));
    for (const { id, before, after } of changes) {
      const now = byId.get(id);
      const next = this.value(now, before, after);
      if (now)
        this.#update(now.from.measure, (it) => ({ ...it, spanners: it.spanners.filter((each) => each !== now) }));
      if (next)
        this.#update(next.from.measure, (it) => ({ ...it, spanners: [...it.spanners, next].sort(compareSpanners) }));
    }
  }
}

function mergeHeader(merge: Merge, { before, after }: Revision): Score {
  const { score } = merge;
  const header = {
    ...score,
    credits: merge.fields(score.credits, before.credits, after.credits),
    style: merge.fields(score.style, before.style, after.style),
    meter: merge.value(score.meter, before.meter, after.meter),
    key: merge.value(score.key, before.key, after.key),
    groups: merge.value(score.groups, before.groups, after.groups),
  };
  return withInstrumentation(header, {
    parts: merge.rows(score.parts, before.parts, after.parts),
    staves: merge.rows(score.staves, before.staves, after.staves),
  });
}

function mergeLayerSettings(merge: Merge, { document: id, before, after }: Revision): Score {
  const { score } = merge;
  const layer = merge.row(findLayer(score, id), { before: findLayer(before, id), after: findLayer(after, id) });
  const layers = [...score.layers.filter((other) => other.id !== id), ...(layer ? [layer] : [])];
  // A new layer may stand on a staff of its own, and cannot do without it.
  const staves = after.staves.filter(
    ({ id }) => layer?.staves.includes(id) && !score.staves.some((own) => own.id === id),
  );
  const parts = after.parts.filter(({ id }) => !score.parts.some((own) => own.id === id));
  return withInstrumentation(score, {
    layers,
    staves: [...score.staves, ...staves],
    parts: [...score.parts, ...parts],
  });
}

/**
 * `score` with a revision in it, bar by bar and field by field. It `isOutdated` if `score` no longer has what the
 * revision started from, in a place that the revision changes.
 */
export function applyRevision(score: Score, revision: Revision): { score: Score; isOutdated: boolean } {
  const { bars, spanners, measures, layers, header } = differenceIn(revision);
  const merge = new Merge(score);
  merge.attributes(measures);
  merge.bars(revision.document, bars);
  merge.spanners(revision.document, spanners);
  const settled =
    header.length > 0 ? mergeHeader(merge, revision) : layers.length > 0 ? mergeLayerSettings(merge, revision) : score;
  const merged = { ...settled, measures: merge.measures };
  const hasLostMeasure = bars.some(
    ({ measure }) => findMeasure(revision.before, measure) && !findMeasure(score, measure),
  );
  return { score: merged, isOutdated: merge.isOutdated || hasLostMeasure };
}

/** `score` with one layer as it was in `version`, and all else as it is. */
export const restoreLayer = (score: Score, version: Score, layer: LayerId): Score =>
  applyRevision(score, { document: layer, before: score, after: version }).score;
