import { barView, gapAt, isFull, type BarView, type Gap } from '@tutti/edits';
import {
  barOf,
  compareFractions,
  findLayer,
  measurePlace,
  NONE,
  ZERO,
  type BarAddress,
  type ElementId,
  type Fraction,
  type Layer,
  type Measure,
  type Score,
} from '@tutti/score';

/** A gap between two elements, as plain JSON. It outlives edits: read it with `resolveCursor`. */
export interface Cursor extends BarAddress {
  /** The element to its left. Absent at the start of a bar, and at a moment where no element ends. */
  readonly after?: ElementId;
  /** From the start of the bar. It counts only where `after` is absent or gone. */
  readonly onset: Fraction;
}

/** Where a cursor is in one score. */
export interface CursorPlace extends Gap {
  readonly layer: Layer;
  /** The cursor, brought up to date. */
  readonly cursor: Cursor;
}

/** How far another writer's barlines may have pushed the cursor's element, in measures. */
const SEARCH_OFFSETS = [0, 1, -1, 2, -2, 3, -3, 4, -4];

/** The cursor that has `index` elements of a bar to its left. */
export function cursorIn(bar: BarView, index: number): Cursor {
  const after = bar.elements[index - 1]?.id;
  const { layer, measure, slice } = bar.address;
  const onset = bar.onsets[index] ?? ZERO;
  return after === undefined ? { layer, measure, slice, onset } : { layer, measure, slice, after, onset };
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
