import {
  barOf,
  compareFractions,
  contextsOf,
  durationOf,
  findLayer,
  measurePlace,
  NONE,
  plus,
  ZERO,
  type BarAddress,
  type Element,
  type ElementId,
  type Fraction,
  type Layer,
  type LayerId,
  type Measure,
  type MeasureContext,
  type Score,
  type Slice,
} from '@tutti/score';

/** A gap between two elements, as plain JSON. It outlives edits: read it with `resolveCursor`. */
export interface Cursor extends BarAddress {
  /** The element to its left. Absent at the start of a bar, and at a moment where no element ends. */
  readonly after?: ElementId;
  /** From the start of the bar. It counts only where `after` is absent or gone. */
  readonly onset: Fraction;
}

/** One layer's bar in one score, which may be empty. */
export interface BarView {
  readonly address: BarAddress;
  readonly measureIndex: number;
  readonly context: MeasureContext;
  readonly elements: readonly Element[];
  /** The onset of each element, and then the end of the last. */
  readonly onsets: readonly Fraction[];
}

/** Where a cursor is in one score. */
export interface CursorPlace extends BarView {
  readonly layer: Layer;
  /** The number of elements to its left in the bar. */
  readonly index: number;
  readonly onset: Fraction;
  /** The cursor, brought up to date. */
  readonly cursor: Cursor;
}

/** How far another writer's barlines may have pushed the cursor's element, in measures. */
const SEARCH_OFFSETS = [0, 1, -1, 2, -2, 3, -3, 4, -4];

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

/** The cursor that has `index` elements of a bar to its left. */
export function cursorIn(bar: BarView, index: number): Cursor {
  const after = bar.elements[index - 1]?.id;
  const { layer, measure, slice } = bar.address;
  const onset = bar.onsets[index] ?? ZERO;
  return after === undefined ? { layer, measure, slice, onset } : { layer, measure, slice, after, onset };
}

/** The first gap of a bar that is not before `onset`. */
export function gapAt(bar: BarView, onset: Fraction): number {
  const index = bar.onsets.findIndex((each) => compareFractions(each, onset) >= 0);
  return index < 0 ? bar.elements.length : index;
}

function placeIn(bar: BarView, layer: Layer, index: number, cursor: Cursor): CursorPlace {
  const { address, measureIndex, context, elements, onsets } = bar;
  return { address, measureIndex, context, elements, onsets, layer, index, onset: cursor.onset, cursor };
}

function findCursor(score: Score, cursor: Cursor): CursorPlace | undefined {
  const layer = findLayer(score, cursor.layer) ?? score.layers[0];
  if (!layer) return undefined;
  const near = Math.min(measurePlace(score.measures, cursor.measure), score.measures.length - 1);
  const inGap = (bar: BarView, index: number): CursorPlace => placeIn(bar, layer, index, cursorIn(bar, index));
  const indexIn = (measure: Measure | undefined): number =>
    (measure && barOf(measure, layer.id, cursor.slice))?.elements.findIndex(({ id }) => id === cursor.after) ?? -1;
  for (const offset of cursor.after === undefined ? NONE : SEARCH_OFFSETS) {
    const index = indexIn(score.measures[near + offset]);
    if (index >= 0) return inGap(barView(score, layer.id, near + offset, cursor.slice), index + 1);
  }
  if (score.measures[near]?.key !== cursor.measure) return inGap(barView(score, layer.id, near), 0);
  const bar = barView(score, layer.id, near, cursor.slice);
  const index = gapAt(bar, cursor.onset);
  const { onset } = cursor;
  const isMoment = cursor.after === undefined && compareFractions(onset, bar.onsets[index] ?? ZERO) !== 0;
  return isMoment && onset.n > 0 && compareFractions(onset, bar.context.duration) <= 0
    ? placeIn(bar, layer, index, { ...bar.address, onset })
    : inGap(bar, index);
}

/** A command asks for its place many times. */
const places = new WeakMap<Score, WeakMap<Cursor, CursorPlace>>();

/**
 * Finds a cursor in any score. It stays with its element; when that is gone it keeps its time, when its measure is gone
 * it goes to the next, and when its layer is gone to the first. A score without layers has no place for it.
 */
export function resolveCursor(score: Score, cursor: Cursor): CursorPlace | undefined {
  const known = places.get(score) ?? new WeakMap<Cursor, CursorPlace>();
  const place = known.get(cursor) ?? findCursor(score, cursor);
  if (place) places.set(score, known.set(cursor, place).set(place.cursor, place));
  return place;
}

export const startOfScore = (score: Score, layer = score.layers[0]?.id ?? ''): Cursor => ({
  layer,
  measure: score.measures[0]?.key ?? '',
  slice: 'body',
  onset: ZERO,
});

/** Where the next note goes when the meter is kept: the end of a full bar is the start of the next. */
export function pastFullBar(score: Score, place: CursorPlace): Cursor {
  const next = score.measures[place.measureIndex + 1];
  const atEnd = place.index === place.elements.length && isFull(place);
  return next && atEnd ? { ...place.address, measure: next.key, onset: ZERO } : place.cursor;
}
