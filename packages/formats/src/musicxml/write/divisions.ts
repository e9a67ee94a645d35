import { gcd, type Fraction, type MeasureContext } from '@tutti/score';

/** Other programs count in 32 bits. */
const MOST_DIVISIONS = 2 ** 20;
/** Past this, each measure gets its own. */
const MOST_SHARED_DIVISIONS = 20_160;
/** For rhythms that no whole number fits: the durations are then rounded, and the tuplets still say what is meant. */
const FALLBACK_DIVISIONS = 907_200;

const commonMultiple = (a: number, b: number): number => (a > MOST_DIVISIONS ? a : (a / gcd(a, b)) * b);

function divisionsOf({ measure, bars, length, spanners }: MeasureContext): number {
  let divisions = 1;
  const include = (time: Fraction | undefined): void => {
    if (time && (4 * divisions) % time.d !== 0) divisions = commonMultiple(divisions, time.d / gcd(time.d, 4));
  };
  include(length);
  for (const { onset } of measure.marks) include(onset);
  for (const { from, to } of spanners)
    for (const anchor of [from, to]) if (anchor.measure === measure.key) include(anchor.onset);
  for (const { bar, onsets, end } of bars) {
    onsets.forEach(include);
    include(end);
    for (const element of bar.elements) if ('marks' in element) for (const { offset } of element.marks) include(offset);
  }
  return divisions;
}

/** The divisions of a quarter note that make every time of each measure a whole number. One for all, where that is small. */
export function divisionsFor(contexts: readonly MeasureContext[]): number[] {
  const own = contexts.map(divisionsOf);
  const shared = own.reduce(commonMultiple, 1);
  return own.map((divisions) =>
    shared <= MOST_SHARED_DIVISIONS ? shared : divisions <= MOST_DIVISIONS ? divisions : FALLBACK_DIVISIONS,
  );
}
