import {
  compareFractions,
  durationOf,
  FOUR_FOUR,
  maxFraction,
  meterLength,
  plus,
  sameFraction,
  toNumber,
  ZERO,
  type Bar,
  type Fraction,
  type Measure,
  type Meter,
  type Score,
} from '@tutti/score';
import { checkLimit } from '../common/limits';

/** A longer measure gets no meter of its own, and is counted in 4/4. */
const MOST_BEATS = 32;

const lengthOfBar = ({ elements }: Bar): Fraction =>
  elements.reduce((sum, element) => plus(sum, durationOf(element, ZERO)), ZERO);

/** A measure is as long as its longest bar. The next measure's heads sound in it too. */
function lengthOf(measure: Measure, next: Measure | undefined): Fraction {
  const bars = [
    ...measure.bars.filter(({ slice }) => slice !== 'head'),
    ...(next?.bars.filter(({ slice }) => slice === 'head') ?? []),
  ];
  const length = bars.map(lengthOfBar).reduce(maxFraction, ZERO);
  checkLimit('measureWholes', toNumber(length));
  return length;
}

function commonestMeter(lengths: readonly Fraction[]): Meter {
  const counts = new Map<number, number>();
  for (const length of lengths) if (length.n > 0) counts.set(toNumber(length), (counts.get(toNumber(length)) ?? 0) + 1);
  const [wholes = 1] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [];
  const unit = [4, 8, 16].find((each) => Number.isInteger(wholes * each) && wholes * each <= MOST_BEATS);
  return unit ? { beats: wholes * unit, unit } : FOUR_FOUR;
}

/** Gsharp does not count beats. The commonest length becomes a meter that is not printed; other measures keep their own. */
export function withMeter(measures: readonly Measure[]): Pick<Score, 'meter' | 'measures'> {
  const lengths = measures.map((measure, index) => lengthOf(measure, measures[index + 1]));
  const meter = commonestMeter(lengths);
  const usual = meterLength(meter);
  return {
    meter: { ...meter, symbol: 'hidden' },
    measures: measures.map((measure, index) => {
      const length = lengths[index] ?? ZERO;
      if (length.n === 0 || sameFraction(length, usual)) return measure;
      const pickup = index === 0 && compareFractions(length, usual) < 0;
      return { ...measure, length, ...(pickup && { uncounted: true }) };
    }),
  };
}
