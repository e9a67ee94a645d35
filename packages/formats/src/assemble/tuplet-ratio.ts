import { fraction, type Fraction, type TupletRatio } from '@tutti/score';

/** How much faster than written the notes under a ratio go. */
export const speedOf = (ratio: TupletRatio | undefined): Fraction => fraction(ratio?.actual ?? 1, ratio?.normal ?? 1);

export const ratioOf = ({ n, d }: Fraction): TupletRatio => ({ actual: n, normal: d });
