import {
  binarySearch,
  isBefore,
  minFraction,
  minus,
  plus,
  ZERO,
  type Fraction,
  type GridMeasure,
  type MeasureKey,
  type ScoreTime,
} from '@tutti/score';

/** A run of measures, which turns times in them into times from its start, and back. */
export class TimeGrid {
  /** The start of each measure, and then the end of the last. */
  readonly starts: readonly Fraction[];
  readonly #indices: ReadonlyMap<MeasureKey, number>;

  constructor(readonly measures: readonly GridMeasure[]) {
    let time = ZERO;
    this.starts = [ZERO, ...measures.map(({ length }) => (time = plus(time, length)))];
    this.#indices = new Map(measures.map(({ key }, index) => [key, index]));
  }

  get length(): Fraction {
    return this.starts.at(-1) ?? ZERO;
  }

  has(key: MeasureKey): boolean {
    return this.#indices.has(key);
  }

  /** Nothing for a measure that is not in the grid. */
  timeOf({ measure, onset }: ScoreTime): Fraction | undefined {
    const start = this.starts[this.#indices.get(measure) ?? -1];
    return start && plus(start, onset);
  }

  /** A time on a barline is the start of the next measure, or with `isEnd` the end of the one before. */
  placeOf(time: Fraction, isEnd = false): ScoreTime {
    const index = binarySearch(this.measures.length - 1, (each) => {
      const end = this.starts[each + 1] ?? ZERO;
      return isEnd ? isBefore(end, time) : !isBefore(time, end);
    });
    const { key, length } = this.measures[index] as GridMeasure;
    return { measure: key, onset: minFraction(length, minus(time, this.starts[index] ?? ZERO)) };
  }
}

/** Where a time of one grid is in another. One outside the first stays as it is. */
export function movedTime<T extends ScoreTime>(place: T, from: TimeGrid, to: TimeGrid, isEnd = false): T {
  const time = from.timeOf(place);
  return time ? { ...place, ...to.placeOf(time, isEnd) } : place;
}
