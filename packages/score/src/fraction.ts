/** An exact amount of musical time, in whole notes and in lowest terms. */
export interface Fraction {
  readonly n: number;
  readonly d: number;
}

/** Finer than any real rhythm. Rounding here keeps sums of absurd tuplets inside the safe integers. */
const FINEST_DENOMINATOR = 2 ** 32;

export function gcd(a: number, b: number): number {
  return b ? gcd(b, a % b) : Math.abs(a);
}

/** The fraction n/d of two integers, d not zero. */
export function fraction(n: number, d = 1): Fraction {
  const divisor = gcd(n, d) * Math.sign(d);
  if (d / divisor > FINEST_DENOMINATOR) return fraction(Math.round((n / d) * FINEST_DENOMINATOR), FINEST_DENOMINATOR);
  return { n: n / divisor || 0, d: d / divisor };
}

export const ZERO = fraction(0);

export const plus = (a: Fraction, b: Fraction): Fraction =>
  a.n === 0 ? b : b.n === 0 ? a : fraction(a.n * b.d + b.n * a.d, a.d * b.d);
export const minus = (a: Fraction, b: Fraction): Fraction => fraction(a.n * b.d - b.n * a.d, a.d * b.d);
export const times = (a: Fraction, b: Fraction): Fraction => fraction(a.n * b.n, a.d * b.d);
export const dividedBy = (a: Fraction, b: Fraction): Fraction => fraction(a.n * b.d, a.d * b.n);

/** Negative, zero or positive as `a` is less than, equal to or more than `b`. */
export const compareFractions = (a: Fraction, b: Fraction): number => a.n * b.d - b.n * a.d;
export const isBefore = (a: Fraction, b: Fraction): boolean => compareFractions(a, b) < 0;
export const sameFraction = (a: Fraction, b: Fraction): boolean => a.n === b.n && a.d === b.d;
export const maxFraction = (a: Fraction, b: Fraction): Fraction => (compareFractions(a, b) >= 0 ? a : b);
export const minFraction = (a: Fraction, b: Fraction): Fraction => (compareFractions(a, b) <= 0 ? a : b);
export const toNumber = (value: Fraction): number => value.n / value.d;
