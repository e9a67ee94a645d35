import {
  sameValue,
  type BarAddress,
  type LayerId,
  type MeasureKey,
  type PartId,
  type Score,
  type StaffId,
} from '@tutti/score';
import type { ScoreDocument } from '../score-document';
import { changedElements, differenceOf, type Difference } from '../compare/difference';

/** Who last changed what, in a score. */
export class Authorship<Author> {
  readonly #items = new Map<string, Author>();
  /** Bars from which something was taken that nothing has replaced, by measure. */
  readonly erasures = new Map<MeasureKey, Map<LayerId, Author>>();
  /** Measures that are new, or whose meter, repeats or marks changed. */
  readonly measures = new Map<MeasureKey, Author>();
  /** Every measure with a change, and there each layer that has one. `undefined` stands for the measure itself. */
  readonly places = new Map<MeasureKey, Map<LayerId | undefined, Author>>();
  #first: MeasureKey | undefined;

  /** The earliest measure with a change. */
  get first(): MeasureKey | undefined {
    return this.#first;
  }

  ofElement(layer: LayerId, id: string): Author | undefined {
    return this.#items.get(`${layer}/element/${id}`);
  }

  ofSpanner(layer: LayerId, id: string): Author | undefined {
    return this.#items.get(`${layer}/spanner/${id}`);
  }

  /** Who changed a part's names, or which staves it has, or their transposition. */
  ofPart(part: PartId): Author | undefined {
    return this.#items.get(`${part}/part`);
  }

  /** Who changed how a staff starts. Its clef stands for all that has no sign of its own, such as its lines. */
  ofStaff(staff: StaffId, sign: 'clef' | 'key'): Author | undefined {
    return this.#items.get(`${staff}/${sign}`);
  }

  #addParts({ parts, staves }: Difference, author: Author): void {
    for (const { before, after } of parts) {
      if (after && (before?.name !== after.name || before.abbreviation !== after.abbreviation))
        this.#items.set(`${after.id}/part`, author);
    }
    for (const { before, after } of staves) {
      const isTransposed = !sameValue(before?.transposition, after?.transposition);
      if (isTransposed || before?.part !== after?.part)
        for (const side of [before, after]) if (side) this.#items.set(`${side.part}/part`, author);
      if (!after) continue;
      if (isTransposed || !sameValue(before?.key, after.key)) this.#items.set(`${after.id}/key`, author);
      if (!sameValue({ ...before, key: after.key }, after)) this.#items.set(`${after.id}/clef`, author);
    }
  }

  #touch(measure: MeasureKey, layer: LayerId | undefined, author: Author): void {
    this.places.set(measure, (this.places.get(measure) ?? new Map<LayerId | undefined, Author>()).set(layer, author));
    if (this.#first === undefined || measure < this.#first) this.#first = measure;
  }

  #erase({ measure, layer }: Omit<BarAddress, 'slice'>, author: Author): void {
    this.erasures.set(measure, (this.erasures.get(measure) ?? new Map<LayerId, Author>()).set(layer, author));
  }

  add(difference: Difference, author: Author): this {
    const { bars, spanners, measures } = difference;
    this.#addParts(difference, author);
    for (const bar of bars) {
      const changed = changedElements(bar);
      for (const { id } of changed) this.#items.set(`${bar.layer}/element/${id}`, author);
      const isReplaced = changed.some(({ id }) => !bar.before.some((old) => old.id === id));
      if (bar.after.length < bar.before.length && !isReplaced) this.#erase(bar, author);
      this.#touch(bar.measure, bar.layer, author);
    }
    for (const { layer, id, before, after } of spanners) {
      if (after) this.#items.set(`${layer}/spanner/${id}`, author);
      else if (before) this.#erase(before.from, author);
      for (const side of [before, after]) if (side) this.#touch(side.from.measure, layer, author);
    }
    for (const { key } of measures) {
      this.measures.set(key, author);
      this.#touch(key, undefined, author);
    }
    return this;
  }
}

interface Step<Author> {
  /** Absent for a step that is played but not noted. */
  readonly author: Author | undefined;
  readonly document: string;
  readonly update: Uint8Array;
}

/** Plays the steps of the log on a document, and notes who changed what. The document ends as the later version. */
export function authorsOfChanges<Author>(document: ScoreDocument, steps: readonly Step<Author>[]): Authorship<Author> {
  const authorship = new Authorship<Author>();
  let before: Score = document.score;
  for (const { author, document: name, update } of steps) {
    document.applyUpdate(name, update);
    if (author !== undefined) authorship.add(differenceOf(before, document.score), author);
    before = document.score;
  }
  return authorship;
}
