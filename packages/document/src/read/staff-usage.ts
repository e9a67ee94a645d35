import type { Bar, Element, LayerId, Spanner, StaffId } from '@tutti/score';

export interface Usage {
  /** Notes, rests and changes, which need five lines. */
  music: number;
  syllables: number;
  marks: number;
}

const kindOf = ({ kind }: Element): keyof Usage => (kind === 'syllable' ? 'syllables' : 'music');

/** Counts what each layer has on each staff, since a staff stays visible while anything is on it. */
export class StaffUsage {
  readonly byLayer = new Map<LayerId, Map<StaffId, Usage>>();
  /** Set when a count leaves or reaches zero. */
  changed = false;

  countBar({ layer, elements }: Bar, by: 1 | -1): void {
    const first = elements[0];
    if (!first) return;
    // Once for a bar is enough, since only zero matters.
    this.#count(layer, first.staff, kindOf(first), by);
    for (const element of elements) {
      if (element.staff !== first.staff || kindOf(element) !== kindOf(first))
        this.#count(layer, element.staff, kindOf(element), by);
      if (element.kind === 'cluster') {
        for (const { staff } of element.notes) if (staff) this.#count(layer, staff, 'music', by);
      }
      if ('marks' in element) for (const { staff } of element.marks) if (staff) this.#count(layer, staff, 'marks', by);
    }
  }

  countSpanner({ from, staff }: Spanner, by: 1 | -1): void {
    this.#count(from.layer, staff, 'marks', by);
  }

  #count(layer: LayerId, staff: StaffId, what: keyof Usage, by: number): void {
    let staves = this.byLayer.get(layer);
    if (!staves) this.byLayer.set(layer, (staves = new Map<StaffId, Usage>()));
    let usage = staves.get(staff);
    if (!usage) staves.set(staff, (usage = { music: 0, syllables: 0, marks: 0 }));
    usage[what] += by;
    if (usage[what] === 0 || usage[what] === by) this.changed = true;
    if (usage.music + usage.syllables + usage.marks === 0) staves.delete(staff);
  }
}
