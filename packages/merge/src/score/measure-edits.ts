import {
  barOf,
  compareKeys,
  emptyMeasure,
  findMeasure,
  NONE,
  withBar,
  type BarAddress,
  type Element,
  type Measure,
  type MeasureKey,
  type Score,
} from '@tutti/score';

/** Gathers many changes to a score's measures, so that their list is copied once. */
export class MeasureEdits {
  readonly #changed = new Map<MeasureKey, Measure | undefined>();

  constructor(readonly score: Score) {}

  get(key: MeasureKey): Measure | undefined {
    return this.#changed.has(key) ? this.#changed.get(key) : findMeasure(this.score, key);
  }

  /** Makes the measure first if the score does not have it. */
  update(key: MeasureKey, change: (measure: Measure) => Measure): void {
    this.#changed.set(key, change(this.get(key) ?? emptyMeasure(key)));
  }

  delete(key: MeasureKey): void {
    if (this.get(key)) this.#changed.set(key, undefined);
  }

  elementsAt({ layer, measure, slice }: BarAddress): readonly Element[] {
    const found = this.get(measure);
    return (found && barOf(found, layer, slice)?.elements) ?? NONE;
  }

  setElements(address: BarAddress, elements: readonly Element[]): void {
    const { layer, measure: key, slice } = address;
    const old = this.elementsAt(address);
    if (elements !== old && elements.length + old.length > 0)
      this.update(key, (measure) => withBar(measure, layer, slice, elements));
  }

  finish(): Score {
    const { score } = this;
    if (this.#changed.size === 0) return score;
    const added = [...this.#changed].flatMap(([key, measure]) => (measure && !findMeasure(score, key) ? measure : []));
    const measures = score.measures
      .map((measure) => (this.#changed.has(measure.key) ? this.#changed.get(measure.key) : measure))
      .filter((measure) => measure !== undefined)
      .concat(added);
    if (added.length > 0) measures.sort((a, b) => compareKeys(a.key, b.key));
    return { ...score, measures: measures.length > 0 ? measures : [emptyMeasure(score.measures[0]?.key ?? '')] };
  }
}
