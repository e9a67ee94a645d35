import type { ElementId } from '@tutti/score';

/** Which things refer to which elements. It never forgets, since looking at a thing again does no harm. */
export class Dependents {
  readonly #byElement = new Map<ElementId, string[]>();

  get isEmpty(): boolean {
    return this.#byElement.size === 0;
  }

  add(element: ElementId, dependent: string): void {
    const known = this.#byElement.get(element);
    if (!known) this.#byElement.set(element, [dependent]);
    else if (!known.includes(dependent)) known.push(dependent);
  }

  of(elementSets: Iterable<ReadonlySet<ElementId>>): string[] {
    const found: string[] = [];
    for (const elements of elementSets) {
      for (const element of elements) for (const each of this.#byElement.get(element) ?? []) found.push(each);
    }
    return found;
  }
}
