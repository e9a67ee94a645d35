import type { Instrument, Layer } from '@tutti/score';
import { lastAtOrBefore } from '../search';
import { withReturns, type PartDirections, type Return } from '../timeline/directions';
import { techniqueOf } from './sound';

interface InHand {
  readonly from: number;
  readonly instrument: Instrument;
  /** The same, or with the program of a technique such as pizzicato. */
  readonly sounding: Instrument;
}

/** What one layer plays on, and how, through the performance. */
export class PlayedInstruments {
  readonly #changes: InHand[];

  constructor({ marks, instruments }: PartDirections, returns: readonly Return[], layer: Layer) {
    this.#changes = [{ from: -Infinity, instrument: layer.instrument, sounding: layer.instrument }];
    const own = instruments.filter(({ staff }) => staff === layer.staves[0]);
    for (const change of withReturns([...own, ...marks.filter(({ effect }) => effect.words)], returns)) {
      const { from } = change;
      if ('resumes' in change) this.#changes.push({ ...this.#inHandAt(change.resumes), from });
      else if ('instrument' in change) this.#changes.push({ ...change, sounding: change.instrument });
      else this.#follow(from, change.effect.words ?? '');
    }
  }

  #follow(from: number, words: string): void {
    const { instrument } = this.#inHandAt(from);
    const technique = techniqueOf(instrument);
    if (technique?.off.test(words)) this.#changes.push({ from, instrument, sounding: instrument });
    else if (technique?.on.test(words))
      this.#changes.push({ from, instrument, sounding: { ...instrument, program: technique.program } });
  }

  #inHandAt(time: number): InHand {
    return this.#changes[lastAtOrBefore(this.#changes, time, ({ from }) => from)] as InHand;
  }

  soundingAt(time: number): Instrument {
    return this.#inHandAt(time).sounding;
  }
}
