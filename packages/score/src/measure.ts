import type { Bar, Slice } from './bar';
import { binarySearch } from './binary-search';
import { NONE } from './equality';
import type { Fraction } from './fraction';
import type { LayerId } from './id';
import type { Key } from './key';
import type { MeasureMark } from './measure-mark';
import type { Meter } from './meter';
import type { OrderKey } from './order-key';
import type { Spanner } from './spanner';
import type { Tuning } from './tuning';

export type MeasureKey = OrderKey;

// prettier-ignore
export const BARLINES = [
  'regular', 'double', 'final', 'reverse-final', 'heavy', 'heavy-heavy', 'dashed', 'dotted', 'tick', 'short', 'none',
] as const;
export type Barline = (typeof BARLINES)[number];

/** A first or second ending: the passes on which it is played, and its label if that is not just their numbers. */
export interface Ending {
  readonly numbers: readonly number[];
  readonly text?: string;
}

/** What belongs to a measure and to no layer. Meter, key and tuning hold until the next measure that has one. */
export interface MeasureAttributes {
  readonly meter?: Meter;
  /** At concert pitch; each pitched staff shows it in its own transposition. */
  readonly signature?: Key;
  readonly tuning?: Tuning;
  /** Its length where that is meant to differ from the meter's, as a pickup's does. */
  readonly length?: Fraction;
  /** Left out of the measure numbers, as a pickup is. */
  readonly uncounted?: boolean;
  /** The numbering goes on from this number. */
  readonly number?: number;
  readonly startsSegment?: boolean;
  /** A forced break before this measure. "section" starts a line as a new movement does, without courtesy signs. */
  readonly break?: 'line' | 'page' | 'section';
  /** The title of the movement that starts here. It counts where `break` is "section", and on the first measure. */
  readonly movementTitle?: string;
  /** The movement that starts here starts a page too. Like a page break, it holds for the full score alone. */
  readonly onNewPage?: boolean;
  /** The barline at its end. Absent, it is regular, or final at the end of the score. */
  readonly barline?: Barline;
  readonly repeatStart?: boolean;
  /** Ends a repeat: how often the passage is played in all, usually 2. */
  readonly repeatEnd?: number;
  /** That repeat is also played after a D.C. or D.S. */
  readonly repeatsAfterJump?: boolean;
  readonly endingStart?: Ending;
  /** An ending stops with this measure, with a hook or without. */
  readonly endingStop?: 'closed' | 'open';
  /** In the order of their ids. */
  readonly marks: readonly MeasureMark[];
}

export interface Measure extends MeasureAttributes {
  readonly key: MeasureKey;
  /** In the order of `compareBars`. A layer that has nothing here has no bar. */
  readonly bars: readonly Bar[];
  /** Those that start here, in the order of `compareSpanners`. */
  readonly spanners: readonly Spanner[];
}

export const emptyMeasure = (key: MeasureKey): Measure => ({ key, marks: NONE, bars: NONE, spanners: NONE });

export const startsPage = (measure: Pick<Measure, 'break' | 'onNewPage'>): boolean =>
  measure.break === 'page' || (measure.break === 'section' && measure.onNewPage === true);

export const barOf = (measure: Measure, layer: LayerId, slice: Slice = 'body'): Bar | undefined =>
  measure.bars.find((bar) => bar.layer === layer && bar.slice === slice);

/** The index of the first measure whose key is not before `key`: where that key is, or where it would go. */
export const measurePlace = (measures: readonly Measure[], key: MeasureKey): number =>
  binarySearch(measures.length, (index) => (measures[index]?.key ?? key) < key);

/** The number that players count for each measure. An uncounted one repeats the number before it, so a pickup is 0. */
export function measureNumbers(measures: readonly Measure[]): number[] {
  let number = 0;
  return measures.map((measure) => (number = measure.number ?? number + (measure.uncounted ? 0 : 1)));
}

export const attributesOf = ({ key, bars, spanners, ...attributes }: Measure): MeasureAttributes => attributes;
