import {
  barOf,
  measureIndex,
  ZERO,
  type Anchor,
  type Element,
  type ElementId,
  type Fraction,
  type LayerId,
  type MeasureKey,
  type Score,
} from '@tutti/score';
import { barView, type BarView } from './bar-view';

export const holds =
  <T extends Element>(test: (element: Element) => element is T) =>
  (located: Located): located is Located<T> =>
    test(located.element);

/** Names an element. `measure` is the one that holds it or, for a head, the one in which it sounds. */
export interface ElementAddress {
  readonly layer: LayerId;
  readonly measure: MeasureKey;
  readonly element: ElementId;
}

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

export const anchorOf = (at: Located): Anchor => ({ ...addressOf(at), onset: at.onset });
