import { fraction, type Fraction } from './fraction';

export const METER_SYMBOLS = ['common', 'cut', 'single-number', 'hidden'] as const;

/** One fraction of an additive time signature: (3+2)/8 has the beats [3, 2]. */
export interface MeterTerm {
  readonly beats: readonly number[];
  readonly unit: number;
}

export interface Meter {
  readonly beats: number;
  readonly unit: number;
  readonly symbol?: (typeof METER_SYMBOLS)[number];
  /** How an additive meter is written and grouped. `beats` over `unit` is still the sum. */
  readonly terms?: readonly MeterTerm[];
}

export const FOUR_FOUR: Meter = { beats: 4, unit: 4 };

export const meterLength = ({ beats, unit }: Meter): Fraction => fraction(beats, unit);

/** The lengths of the beats that a conductor would give: two dotted quarters in 6/8, 2+2+3 eighths in 7/8. */
export function beatsOf({ beats, unit, terms }: Meter): Fraction[] {
  if (terms) return terms.flatMap((term) => term.beats.map((count) => fraction(count, term.unit)));
  const repeated = (count: number, units: number): Fraction[] => Array<Fraction>(count).fill(fraction(units, unit));
  if (beats % 3 === 0 && (beats > 3 || unit >= 8)) return repeated(beats / 3, 3);
  if (unit < 8 || beats === 1) return repeated(beats, 1);
  if (beats % 2 === 0) return repeated(beats / 2, 2);
  return beats === 5 ? [...repeated(1, 3), ...repeated(1, 2)] : [...repeated((beats - 3) / 2, 2), ...repeated(1, 3)];
}
