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
      // When a score opens, all of its elements are touched and few are referred to.
      const candidates = elements.size > this.#byElement.size ? this.#byElement.keys() : elements;
      for (const element of candidates) {
        const dependents = elements.has(element) ? this.#byElement.get(element) : undefined;
        if (dependents) for (const each of dependents) found.push(each);
      }
    }
    return found;
  }
}
