import type { MeasureContext } from './context';
import { maxFraction, minus, plus, ZERO, type Fraction } from './fraction';
import { beatsOf, meterLength } from './meter';

/** All that the beats of a measure depend on. */
export type MeasureTime = Pick<MeasureContext, 'measure' | 'meter' | 'length'>;

/** The start of its meter that a pickup leaves out, since its beats count from the end. Zero for other measures. */
export const timeBeforePickup = ({ measure, meter, length }: MeasureTime): Fraction =>
  measure.uncounted ? maxFraction(ZERO, minus(meterLength(meter), length)) : ZERO;

/** The times at which the meter's beats end, from the start of the measure. Those before a pickup are left out. */
export function beatEnds(context: MeasureTime): Fraction[] {
  let time = minus(ZERO, timeBeforePickup(context));
  return beatsOf(context.meter)
    .map((beat) => (time = plus(time, beat)))
    .filter(({ n }) => n > 0);
}
