import { BLANK_SCORE, isOrderKey, NONE, sameValue, type LayerId, type Measure, type Score } from '@tutti/score';
import type * as Y from 'yjs';
import { measureKeyOf, sliceOf } from '../schema/bar-key';
import { creditsRow, measureRow, openingRow, styleRow } from '../schema/rows';
import { ChangeIndex } from './change-index';
import { readInstrumentation } from './instrumentation';
import { LayerReader, type BarFinder } from './layer-reader';
import { MeasureListBuilder } from './measure-list-builder';
import { readConflicts, readOperations } from './merge-records';
import { SpannerReader } from './spanner-reader';
import { StaffUsage } from './staff-usage';

/** `fresh`, with each field that has not really changed taken from `old`, so that caches keyed on it still hold. */
function keepingUnchanged<T extends object>(old: T, fresh: Partial<T>): T {
  const changed = Object.entries(fresh).filter(([name, value]) => !sameValue(old[name as keyof T], value));
  return changed.length > 0 ? { ...old, ...Object.fromEntries(changed) } : old;
}

/**
 * Turns the documents into a `Score`, and after an edit works out only what it touched. It is total: whatever the
 * documents hold, every client gets the same valid score. It never writes.
 */
export class Projection {
  readonly header: ChangeIndex;
  readonly parts: ChangeIndex;
  readonly staves: ChangeIndex;
  readonly measures: ChangeIndex;
  readonly operations: ChangeIndex;
  readonly layers = new Map<LayerId, LayerReader>();
  readonly #spanners = new SpannerReader();
  readonly #usage = new StaffUsage();
  /** Unlike the score's list, this may be empty. */
  #shownMeasures: readonly Measure[] = NONE;
  #score = BLANK_SCORE;

  constructor(structure: Y.Doc) {
    this.header = new ChangeIndex(structure, 'score');
    this.parts = new ChangeIndex(structure, 'parts');
    this.staves = new ChangeIndex(structure, 'staves');
    this.measures = new ChangeIndex(structure, 'measures');
    this.operations = new ChangeIndex(structure, 'operations');
  }

  addLayer(id: LayerId, doc: Y.Doc): void {
    this.layers.set(id, new LayerReader(id, doc));
  }

  readonly #findBar: BarFinder = ({ layer, element }) => {
    const entry = this.layers.get(layer)?.entry(element);
    return entry?.value.kind === 'syllable' ? undefined : entry?.bar;
  };

  update(): Score {
    this.#shownMeasures = this.#readMeasures();
    const measures = this.#shownMeasures.length > 0 ? this.#shownMeasures : BLANK_SCORE.measures;
    if (measures !== this.#score.measures) this.#score = { ...this.#score, measures };
    this.#readHeader();
    this.#readInstrumentation();
    this.#readMergeRecords();
    return this.#score;
  }

  /** The measure that is shown while the documents have none. */
  get standIn(): Measure | undefined {
    return this.#shownMeasures.length === 0 ? BLANK_SCORE.measures[0] : undefined;
  }

  #readMeasures(): readonly Measure[] {
    const touched = new Map(Array.from(this.layers, ([id, layer]) => [id, layer.readElements()]));
    const builder = new MeasureListBuilder(this.#shownMeasures);
    for (const layer of this.layers.values()) {
      layer.followMelody(touched, this.#findBar);
      for (const [key, bar] of layer.takeBars()) {
        const old = builder.setBar(measureKeyOf(key), layer.id, sliceOf(key), bar);
        if (bar) this.#usage.countBar(bar, 1);
        if (old) this.#usage.countBar(old, -1);
      }
    }
    for (const key of new Set([...this.measures.takeTouched(), ...builder.keys.filter((each) => !builder.has(each))])) {
      if (isOrderKey(key)) builder.setAttributes(key, this.measures.applied(key, measureRow, measureRow.defaults));
    }
    const { measures, added, removed } = builder.finish((key) => this.measures.exists(key));

    const withSpanners = new MeasureListBuilder(measures);
    const around = {
      measures,
      touched,
      findBar: this.#findBar,
      measuresAdded: added > 0,
      measuresRemoved: removed > 0,
    };
    for (const change of this.#spanners.update(this.layers, around)) {
      const [before, after] = change;
      withSpanners.moveSpanner(change);
      if (after) this.#usage.countSpanner(after, 1);
      if (before) this.#usage.countSpanner(before, -1);
    }
    return withSpanners.finish(() => true).measures;
  }

  #readHeader(): void {
    if (this.header.takeTouched().size === 0) return;
    this.#score = keepingUnchanged(this.#score, {
      credits: this.header.applied('credits', creditsRow, creditsRow.defaults),
      style: this.header.applied('style', styleRow, styleRow.defaults),
      texts: undefined,
      ...this.header.applied('opening', openingRow, openingRow.defaults),
    });
  }

  #readMergeRecords(): void {
    if (this.operations.takeTouched().size > 0)
      this.#score = keepingUnchanged(this.#score, { operations: readOperations(this.operations) });
    let changed = false;
    for (const { conflicts } of this.layers.values()) changed = conflicts.takeTouched().size > 0 || changed;
    if (changed) this.#score = keepingUnchanged(this.#score, { conflicts: readConflicts([...this.layers.values()]) });
  }

  #readInstrumentation(): void {
    const { parts, staves } = this;
    const layers = [...this.layers.values()];
    const touched = [parts, staves, ...layers.map(({ settings }) => settings)].filter(
      (each) => each.takeTouched().size,
    );
    if (touched.length === 0 && !this.#usage.changed) return;
    this.#usage.changed = false;
    this.#score = keepingUnchanged(this.#score, readInstrumentation({ parts, staves, layers, usage: this.#usage }));
  }
}
