import {
  barOf,
  measureIndex,
  ZERO,
  type Element,
  type ElementId,
  type Fraction,
  type LayerId,
  type Mark,
  type MeasureKey,
  type MeasureMark,
  type Score,
  type Spanner,
} from '@tutti/score';
import { barView, type BarView } from './cursor';

/** Names an element. `measure` is the one that holds it or, for a head, the one in which it sounds. */
export interface ElementAddress {
  readonly layer: LayerId;
  readonly measure: MeasureKey;
  readonly element: ElementId;
}

/** One thing on the page, as plain JSON. A spanner's measure is any that it touches. */
export type Item =
  | (ElementAddress & { readonly kind: 'element'; readonly note?: string })
  | (ElementAddress & { readonly kind: 'mark'; readonly mark: string })
  | { readonly kind: 'spanner'; readonly layer: LayerId; readonly measure: MeasureKey; readonly spanner: string }
  | { readonly kind: 'measure-mark'; readonly measure: MeasureKey; readonly mark: string };

/** An element in its bar. */
export interface Located<T extends Element = Element> {
  readonly bar: BarView;
  readonly index: number;
  readonly element: T;
  readonly onset: Fraction;
}

export function locatedIn(bar: BarView, index: number): Located | undefined {
  const element = bar.elements[index];
  return element && { bar, index, element, onset: bar.onsets[index] ?? ZERO };
}

export const allIn = (bar: BarView): Located[] => bar.elements.flatMap((_, index) => locatedIn(bar, index) ?? []);

export const addressOf = ({ bar, element }: Located): ElementAddress => ({
  layer: bar.address.layer,
  measure: bar.address.measure,
  element: element.id,
});

const BARS_OF_A_MEASURE = [
  [0, 'body'],
  [0, 'tail'],
  [0, 'head'],
  [1, 'head'],
] as const;

export function locate(score: Score, address: ElementAddress): Located | undefined {
  const at = measureIndex(score, address.measure);
  for (const [ahead, slice] of at < 0 ? [] : BARS_OF_A_MEASURE) {
    const measure = score.measures[at + ahead];
    const elements = measure && barOf(measure, address.layer, slice)?.elements;
    const index = elements?.findIndex(({ id }) => id === address.element) ?? -1;
    if (index >= 0) return locatedIn(barView(score, address.layer, at + ahead, slice), index);
  }
  return undefined;
}

export type FoundItem =
  | { readonly kind: 'element'; readonly at: Located }
  | { readonly kind: 'mark'; readonly at: Located; readonly mark: Mark }
  | { readonly kind: 'spanner'; readonly spanner: Spanner }
  | { readonly kind: 'measure-mark'; readonly measure: MeasureKey; readonly mark: MeasureMark };

/** What an item names in this score, if it is still there. */
export function resolveItem(score: Score, item: Item): FoundItem | undefined {
  const index = measureIndex(score, item.measure);
  if (index < 0) return undefined;
  if (item.kind === 'measure-mark') {
    const mark = score.measures[index]?.marks.find(({ id }) => id === item.mark);
    return mark && { kind: item.kind, measure: item.measure, mark };
  }
  if (item.kind === 'spanner') {
    const { spanners } = barView(score, item.layer, index).context;
    const spanner = spanners.find(({ id, from }) => id === item.spanner && from.layer === item.layer);
    return spanner && { kind: item.kind, spanner };
  }
  const at = locate(score, item);
  if (!at || item.kind === 'element') return at && { kind: 'element', at };
  const mark = 'marks' in at.element ? at.element.marks.find(({ id }) => id === item.mark) : undefined;
  return mark && { kind: item.kind, at, mark };
}
