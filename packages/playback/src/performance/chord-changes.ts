import {
  isTimed,
  plus,
  staffStateAt,
  toNumber,
  transposeChord,
  ZERO,
  type ChordSymbol,
  type LayerId,
  type MeasureContext,
  type Score,
} from '@tutti/score';
import { EPSILON } from '../event';
import type { PlayedMeasure } from '../timeline/play-order';

/** A chord symbol as it sounds. `onset` is in whole notes from the start of a measure. */
export interface ChordChange {
  readonly chord: ChordSymbol;
  readonly layer: LayerId;
  readonly onset: number;
  /** How many measures earlier it was written. */
  readonly age: number;
}

const changesByContext = new WeakMap<MeasureContext, readonly ChordChange[]>();

function changesOf(context: MeasureContext): readonly ChordChange[] {
  const known = changesByContext.get(context);
  if (known) return known;
  const changes: ChordChange[] = [];
  for (const { bar, onsets } of context.bars) {
    bar.elements.forEach((element, index) => {
      for (const mark of isTimed(element) ? element.marks : []) {
        if (mark.kind !== 'chord') continue;
        const onset = plus(onsets[index] ?? ZERO, mark.offset ?? ZERO);
        const { transposition } = staffStateAt(context, mark.staff ?? element.staff, onset);
        const chord = transposeChord(mark, transposition);
        changes.push({ chord, layer: bar.layer, onset: toNumber(onset), age: 0 });
      }
    });
  }
  changesByContext.set(context, changes);
  return changes;
}

/** The harmony of the whole score. Where several parts have a symbol at one moment, the top one counts. */
export class ChordChanges {
  readonly #byMeasure: (readonly ChordChange[])[] = [];

  constructor(
    private readonly score: Score,
    private readonly measures: readonly PlayedMeasure[],
  ) {}

  /** The chords of a played measure in the order of time, starting with one that is still in force. */
  in(index: number): readonly ChordChange[] {
    for (let next = this.#byMeasure.length; next <= index && next < this.measures.length; next++) {
      const { context } = this.measures[next] as PlayedMeasure;
      const own = this.#topmost(changesOf(context));
      const last = context.measure.break === 'section' ? undefined : this.#byMeasure[next - 1]?.at(-1);
      this.#byMeasure.push(last && own[0]?.onset !== 0 ? [{ ...last, onset: 0, age: last.age + 1 }, ...own] : own);
    }
    return this.#byMeasure[index] ?? [];
  }

  #topmost(changes: readonly ChordChange[]): readonly ChordChange[] {
    if (changes.length < 2) return changes;
    const rank = ({ layer }: ChordChange): number => this.score.layers.findIndex(({ id }) => id === layer);
    return changes
      .toSorted((a, b) => a.onset - b.onset || rank(a) - rank(b))
      .filter(({ onset }, index, all) => onset - (all[index - 1]?.onset ?? -1) > EPSILON);
  }
}
