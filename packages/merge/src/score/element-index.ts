import { onsetsOf } from '@tutti/edits';
import {
  ZERO,
  type BarAddress,
  type Element,
  type ElementId,
  type Fraction,
  type LayerId,
  type Score,
} from '@tutti/score';

export interface IndexedElement {
  readonly address: BarAddress;
  readonly elements: readonly Element[];
  readonly element: Element;
}

/** Nothing follows a whole-bar rest, so the length of the measure does not matter here. */
export const onsetOf = ({ elements, element }: IndexedElement): Fraction =>
  onsetsOf(elements, ZERO)[elements.indexOf(element)] ?? ZERO;

export function indexBars(
  bars: Iterable<{ readonly address: BarAddress; readonly elements: readonly Element[] }>,
): Map<ElementId, IndexedElement> {
  const index = new Map<ElementId, IndexedElement>();
  for (const { address, elements } of bars)
    for (const element of elements) index.set(element.id, { address, elements, element });
  return index;
}

export function* barsOfLayer(
  { measures }: Score,
  layer: LayerId,
): Generator<{ address: BarAddress; elements: readonly Element[] }> {
  for (const { key: measure, bars } of measures)
    for (const { layer: own, slice, elements } of bars)
      if (own === layer) yield { address: { layer, measure, slice }, elements };
}

/** Finds a score's elements by their ids. A layer is indexed when it is first asked for. */
export function elementFinder(score: Score): (layer: LayerId, id: ElementId | undefined) => IndexedElement | undefined {
  const layers = new Map<LayerId, Map<ElementId, IndexedElement>>();
  return (layer, id) => {
    if (id === undefined) return undefined;
    const index = layers.get(layer) ?? indexBars(barsOfLayer(score, layer));
    layers.set(layer, index);
    return index.get(id);
  };
}
