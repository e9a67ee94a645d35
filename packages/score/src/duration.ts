import { NONE } from './equality';
import { fraction, times, toNumber, type Fraction } from './fraction';

export const NOTEHEADS = ['maxima', 'long', 'breve', 'whole', 'half', 'filled'] as const;
export type Notehead = (typeof NOTEHEADS)[number];

/** The model's ranges reach a 1024th note and four dots. */
export const MAX_BEAMS = 8;
export const MAX_DOTS = 4;
export const MAX_TUPLET_DEPTH = 6;

/** How a duration is written. */
export interface NoteValue {
  readonly notehead: Notehead;
  /** Beams to the left and to the right. The larger count halves a filled head that often; other heads ignore both. */
  readonly lbeams: number;
  readonly rbeams: number;
  readonly dots: number;
}

export const TUPLET_LABELS = ['ratio', 'none'] as const;

/** `actual` notes in the time of `normal`. Neighbours in a bar whose tuplets have one id are one group. */
export interface Tuplet {
  readonly id: string;
  readonly actual: number;
  readonly normal: number;
  /** Absent for the plain number. */
  readonly label?: (typeof TUPLET_LABELS)[number];
  /** Absent for a bracket wherever no beam shows the group. */
  readonly bracket?: 'shown' | 'hidden';
  readonly placement?: 'above' | 'below';
}

const WHOLES_IN_HEAD: Record<Notehead, number> = { maxima: 8, long: 4, breve: 2, whole: 1, half: 1 / 2, filled: 1 / 4 };

/** The number of flags that the value has when it stands alone. */
export const flagCount = ({ notehead, lbeams, rbeams }: NoteValue): number =>
  notehead === 'filled' ? Math.max(lbeams, rbeams) : 0;

/** Every value without tuplets, by notehead, flags and dots, so that the common case allocates nothing. */
const WRITTEN_LENGTHS = new Map<number, Fraction>();

/** The length of a value, inside the given tuplets. */
export function lengthOf(value: NoteValue, tuplets: readonly Tuplet[] = NONE): Fraction {
  const wholes = (WHOLES_IN_HEAD[value.notehead] / 2 ** flagCount(value)) * (2 - 2 ** -value.dots);
  let length = WRITTEN_LENGTHS.get(wholes);
  if (!length) WRITTEN_LENGTHS.set(wholes, (length = fraction(wholes * 2 ** 16, 2 ** 16)));
  for (const { actual, normal } of tuplets) length = times(length, fraction(normal, actual));
  return length;
}

/** All values from the longest to the shortest. Their flags are `rbeams`, so that neighbours do not join. */
export const NOTE_VALUES: readonly NoteValue[] = NOTEHEADS.flatMap((notehead) =>
  Array.from({ length: notehead === 'filled' ? MAX_BEAMS + 1 : 1 }, (_, rbeams) =>
    Array.from({ length: MAX_DOTS + 1 }, (_, fewer) => ({ notehead, lbeams: 0, rbeams, dots: MAX_DOTS - fewer })),
  ).flat(),
);

const VALUE_BY_WHOLES = new Map(NOTE_VALUES.map((value) => [toNumber(lengthOf(value)), value]));

/** The one value that has this length, if there is one. For any length, see `valuesFor`. */
export const noteValueOf = (length: Fraction): NoteValue | undefined => VALUE_BY_WHOLES.get(toNumber(length));

export const QUARTER: NoteValue = { notehead: 'filled', lbeams: 0, rbeams: 0, dots: 0 };

/** The value alone, of an element that has one. */
export const valueOf = ({ notehead, lbeams, rbeams, dots }: NoteValue): NoteValue => ({
  notehead,
  lbeams,
  rbeams,
  dots,
});

/** The same length, with its flags where beaming by meter wants them. */
export const meteredValue = (value: NoteValue): NoteValue => ({
  ...valueOf(value),
  lbeams: 0,
  rbeams: flagCount(value),
});
