import { type Bar, type Element, type Key, type LayerId, type MeasureMark, type Spanner } from '@tutti/score';
import { checkLimit } from '../../../limits';
import { indexAt, type Frame } from '../time/grid';

/** A measure while it is being written. */
export interface Draft extends Frame {
  readonly key: string;
  /** At concert pitch. */
  readonly signature: Key;
  readonly bars: Bar[];
  readonly marks: MeasureMark[];
  readonly spanners: Spanner[];
}

/** The measures that all staves are written into. It counts what is written, to keep within the limit. */
export class Sheet {
  #symbols = 0;

  constructor(readonly drafts: readonly Draft[]) {}

  at(time: number): Draft {
    return this.drafts[indexAt(this.drafts, time)] as Draft;
  }

  count(symbols: number): void {
    checkLimit('symbols', (this.#symbols += symbols));
  }

  addBar(draft: Draft, layer: LayerId, elements: readonly Element[]): void {
    if (elements.length > 0) draft.bars.push({ layer, slice: 'body', elements });
  }
}
