import { type Bar, type Element, type Key, type LayerId, type MeasureMark, type Spanner } from '@tutti/score';
import { checkLimit } from '../../../common/limits';
import { indexAt, type GridMeasure } from '../time/grid';

/** A measure while it is being written. */
export interface MeasureBuilder extends GridMeasure {
  readonly key: string;
  /** At concert pitch. */
  readonly signature: Key;
  readonly bars: Bar[];
  readonly marks: MeasureMark[];
  readonly spanners: Spanner[];
}

/** The measures that all staves are written into. It counts what is written, to keep within the limit. */
export class ScoreBuilder {
  #symbols = 0;

  constructor(readonly measures: readonly MeasureBuilder[]) {}

  at(time: number): MeasureBuilder {
    return this.measures[indexAt(this.measures, time)] as MeasureBuilder;
  }

  count(symbols: number): void {
    checkLimit('symbols', (this.#symbols += symbols));
  }

  addBar(measure: MeasureBuilder, layer: LayerId, elements: readonly Element[]): void {
    if (elements.length > 0) measure.bars.push({ layer, slice: 'body', elements });
  }
}
