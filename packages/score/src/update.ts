import { compareBars, type Slice } from './bar';
import type { Element } from './element';
import { NONE } from './equality';
import type { LayerId } from './id';
import { orderLayers } from './layer';
import { barOf, emptyMeasure, measurePlace, type Measure, type MeasureKey } from './measure';
import { compareKeys, keysBetween } from './order-key';
import { findMeasure, type Score } from './score';
import { compareSpanners, type Spanner } from './spanner';

/** Names a bar, whether or not it has elements yet. */
export interface BarAddress {
  readonly layer: LayerId;
  readonly measure: MeasureKey;
  readonly slice: Slice;
}

export function elementsAt(score: Score, address: BarAddress): readonly Element[] {
  const measure = findMeasure(score, address.measure);
  return (measure && barOf(measure, address.layer, address.slice)?.elements) ?? NONE;
}

/** Changes one measure, and makes it first if the score does not have it. */
export function updateMeasure(score: Score, key: MeasureKey, change: (measure: Measure) => Measure): Score {
  const index = measurePlace(score.measures, key);
  const found = score.measures[index];
  const existing = found?.key === key ? found : undefined;
  const measures = score.measures.toSpliced(index, existing ? 1 : 0, change(existing ?? emptyMeasure(key)));
  return { ...score, measures };
}

/** A measure with other elements in one bar. With none, the bar goes. */
export function withBar(measure: Measure, layer: LayerId, slice: Slice, elements: readonly Element[]): Measure {
  const bars = measure.bars.filter((bar) => bar.layer !== layer || bar.slice !== slice);
  if (elements.length > 0) bars.push({ layer, slice, elements });
  return { ...measure, bars: bars.sort(compareBars) };
}

export const withElements = (score: Score, address: BarAddress, elements: readonly Element[]): Score =>
  updateMeasure(score, address.measure, (measure) => withBar(measure, address.layer, address.slice, elements));

/** Puts empty measures in before the one at `index`, or after the last if `index` is their count. */
export function insertMeasures(score: Score, index: number, count: number): Score {
  const { measures } = score;
  const added = keysBetween(measures[index - 1]?.key, measures[index]?.key, count).map(emptyMeasure);
  return { ...score, measures: measures.slice(0, index).concat(added, measures.slice(index)) };
}

/** Adds an item to a list that is kept in the order of its ids, as marks are, in place of any with the same id. */
export function withItem<T extends { readonly id: string }>(items: readonly T[], item: T): T[] {
  return [...items.filter(({ id }) => id !== item.id), item].sort((a, b) => compareKeys(a.id, b.id));
}

export const withoutSpanner = (score: Score, spanner: Spanner): Score =>
  updateMeasure(score, spanner.from.measure, (measure) => ({
    ...measure,
    spanners: measure.spanners.filter((other) => compareSpanners(other, spanner) !== 0),
  }));

/** Adds a spanner, in place of any with its id that starts in the same measure. */
export const withSpanner = (score: Score, spanner: Spanner): Score =>
  updateMeasure(withoutSpanner(score, spanner), spanner.from.measure, (measure) => ({
    ...measure,
    spanners: [...measure.spanners, spanner].sort(compareSpanners),
  }));

/** Changes parts, staves or layers, and puts staves and layers back in their order. Parts without a staff go. */
export function withInstrumentation(score: Score, change: Partial<Pick<Score, 'parts' | 'staves' | 'layers'>>): Score {
  const given = { ...score, ...change };
  const parts = given.parts.filter((part) => given.staves.some((staff) => staff.part === part.id));
  const staves = parts.flatMap((part) => given.staves.filter((staff) => staff.part === part.id));
  return { ...given, parts, staves, layers: orderLayers(given.layers, staves) };
}
