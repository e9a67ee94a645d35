import {
  compareFractions,
  dividedBy,
  fraction,
  lengthOf,
  minus,
  NOTE_VALUES,
  times,
  toNumber,
  type Fraction,
  type NoteValue,
  type Tuplet,
} from '@tutti/score';

/** `actual` notes in the time of `normal`. */
export type Ratio = Pick<Tuplet, 'actual' | 'normal'>;

/** One way to write a length. */
export interface Spelling {
  readonly value: NoteValue;
  readonly ratio?: Ratio;
}

const BY_WHOLES = new Map(NOTE_VALUES.map((value) => [toNumber(lengthOf(value)), value]));
const UNDOTTED = NOTE_VALUES.filter(({ dots }) => dots === 0);
export const QUARTER: NoteValue = { notehead: 'filled', lbeams: 0, rbeams: 0, dots: 0 };

/** The one value that has this length, if there is one. */
export const plainValueOf = (length: Fraction): NoteValue | undefined => BY_WHOLES.get(toNumber(length));

export const ratioOf = ({ n, d }: Fraction): Ratio => ({ actual: n, normal: d });

/** How much faster than written the notes under a ratio go. */
export const speedOf = (ratio: Ratio | undefined): Fraction => fraction(ratio?.actual ?? 1, ratio?.normal ?? 1);

/** The usual tuplet in which a length has a plain value: 3:2 for a twelfth, 5:4 for a tenth. */
function usualRatio({ d }: Fraction): Ratio | undefined {
  let actual = d;
  while (actual % 2 === 0) actual /= 2;
  return actual > 1 ? { actual, normal: 2 ** Math.floor(Math.log2(actual)) } : undefined;
}

/** The value that is this long by itself, or in its usual tuplet. */
export function naturalSpelling(length: Fraction): Spelling | undefined {
  const ratio = usualRatio(length);
  const value = plainValueOf(times(length, speedOf(ratio)));
  return value && { value, ratio };
}

const longestWithin = (length: Fraction): NoteValue =>
  UNDOTTED.find((value) => compareFractions(lengthOf(value), length) <= 0) ?? UNDOTTED.at(-1) ?? QUARTER;

/** A value stretched to any length. */
export const stretchedSpelling = (length: Fraction, value = longestWithin(length)): Spelling => ({
  value,
  ratio: ratioOf(dividedBy(lengthOf(value), length)),
});

const MOST_PIECES = 8;

/** Values that add up to a length exactly, the longest first. For spaces, which nobody has to read. */
export function spellSpace(length: Fraction): Spelling[] {
  const ratio = usualRatio(length);
  const pieces: Spelling[] = [];
  for (let left = times(length, speedOf(ratio)); left.n !== 0;) {
    const value = plainValueOf(left) ?? longestWithin(left);
    if (pieces.push({ value, ratio }) > MOST_PIECES || left.n < 0) return [stretchedSpelling(length)];
    left = minus(left, lengthOf(value));
  }
  return pieces;
}
