import {
  barOf,
  compareFractions,
  contextsOf,
  durationOf,
  NONE,
  plus,
  ZERO,
  type BarAddress,
  type Element,
  type Fraction,
  type LayerId,
  type MeasureContext,
  type Score,
  type Slice,
} from '@tutti/score';

/** One layer's bar in one score, which may be empty. */
export interface BarView {
  readonly address: BarAddress;
  readonly measureIndex: number;
  readonly context: MeasureContext;
  readonly elements: readonly Element[];
  /** The onset of each element, and then the end of the last. */
  readonly onsets: readonly Fraction[];
}

export function onsetsOf(elements: readonly Element[], measureLength: Fraction): Fraction[] {
  let time = ZERO;
  return [ZERO, ...elements.map((element) => (time = plus(time, durationOf(element, measureLength))))];
}

export function contextAt(score: Score, index: number): MeasureContext {
  const context = contextsOf(score)[index];
  if (!context) throw new RangeError(`The score has no measure at index ${index}.`);
  return context;
}

export function barView(score: Score, layer: LayerId, measureIndex: number, slice: Slice = 'body'): BarView {
  const context = contextAt(score, measureIndex);
  const bar = barOf(context.measure, layer, slice);
  const elements = bar?.elements ?? NONE;
  const sung = elements.some((element) => element.kind === 'syllable' && element.follows);
  const heard = sung ? context.bars.find((placed) => placed.bar === bar) : undefined;
  const onsets = heard ? [...heard.onsets, context.length] : onsetsOf(elements, context.length);
  return { address: { layer, measure: context.measure.key, slice }, measureIndex, context, elements, onsets };
}

export const endOf = (bar: BarView): Fraction => bar.onsets.at(-1) ?? ZERO;
export const isFull = (bar: BarView): boolean =>
  bar.address.slice === 'body' && compareFractions(endOf(bar), bar.context.length) >= 0;

/** The first gap of a bar that is not before `onset`. */
export function gapAt(bar: BarView, onset: Fraction): number {
  const index = bar.onsets.findIndex((each) => compareFractions(each, onset) >= 0);
  return index < 0 ? bar.elements.length : index;
}
