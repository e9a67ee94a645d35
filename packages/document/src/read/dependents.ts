import type { ElementId, LayerId } from '@tutti/score';

/** For each layer, the ids of the elements that have come, gone or changed. */
export type Touched = ReadonlyMap<LayerId, ReadonlySet<ElementId>>;

/** Which things refer to which elements. It never forgets, since looking at a thing again does no harm. */
export class Dependents {
  readonly #byLayer = new Map<LayerId, Map<ElementId, string[]>>();

  add(layer: LayerId, element: ElementId, dependent: string): void {
    let byElement = this.#byLayer.get(layer);
    if (!byElement) this.#byLayer.set(layer, (byElement = new Map<ElementId, string[]>()));
    const known = byElement.get(element);
    if (!known) byElement.set(element, [dependent]);
    else if (!known.includes(dependent)) known.push(dependent);
  }

  of(touched: Touched): string[] {
    const found: string[] = [];
    for (const [layer, byElement] of this.#byLayer)
      for (const element of touched.get(layer) ?? []) byElement.get(element)?.forEach((each) => found.push(each));
    return found;
  }
}
