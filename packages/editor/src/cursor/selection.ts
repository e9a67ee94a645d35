import {
  barOf,
  compareFractions,
  measureIndex,
  SLICES,
  ZERO,
  type Fraction,
  type LayerId,
  type MeasureKey,
  type Score,
} from '@tutti/score';
import { barView, resolveCursor, type Cursor, type CursorPlace } from './cursor';
import { allIn, type Item, type Located } from './item';

/** Plain JSON. A range is the time between two cursors, in their layers and all between them. */
export type Selection =
  | { readonly kind: 'range'; readonly anchor: Cursor; readonly head: Cursor }
  | { readonly kind: 'item'; readonly item: Item };

/** A range in one score, from the earlier end to the later and from the top layer down. */
export interface Range {
  readonly from: CursorPlace;
  readonly to: CursorPlace;
  readonly layers: readonly LayerId[];
}

const comparePlaces = (a: CursorPlace, b: CursorPlace): number =>
  a.measureIndex - b.measureIndex || compareFractions(a.onset, b.onset) || a.index - b.index;

export function resolveRange(score: Score, anchor: Cursor, head: Cursor): Range | undefined {
  const [one, other] = [resolveCursor(score, anchor), resolveCursor(score, head)];
  if (!one || !other) return undefined;
  const ranks = [one, other].map(({ layer }) => score.layers.indexOf(layer));
  const layers = score.layers.slice(Math.min(...ranks), Math.max(...ranks) + 1).map(({ id }) => id);
  return comparePlaces(one, other) <= 0 ? { from: one, to: other, layers } : { from: other, to: one, layers };
}

/** The index of the last measure that a range covers. One that ends at a downbeat does not cover that measure. */
export const lastMeasureOf = ({ from, to }: Range): number =>
  to.onset.n === 0 && to.index === 0 && to.measureIndex > from.measureIndex ? to.measureIndex - 1 : to.measureIndex;

/** The stretch of one of its measures that a range covers. */
export function spanIn({ from, to }: Range, index: number, duration: Fraction): readonly [Fraction, Fraction] {
  return [index === from.measureIndex ? from.onset : ZERO, index === to.measureIndex ? to.onset : duration];
}

/** Gaps decide in a range of one layer, where they tell grace notes and clefs from their neighbours; else time does. */
function covers({ from, to, layers }: Range, { bar, index, onset }: Located): boolean {
  const since = (end: CursorPlace): number => {
    if (bar.measureIndex !== end.measureIndex) return bar.measureIndex - end.measureIndex;
    // A head or a tail goes with the downbeat of its measure.
    if (bar.address.slice !== end.address.slice) return bar.address.slice === 'body' ? 1 : -end.onset.n;
    return layers.length === 1 ? index - end.index : compareFractions(onset, end.onset);
  };
  return since(from) >= 0 && since(to) < 0;
}

/** The elements of one layer that start inside a range, between two of its measures. */
export function elementsInRange(
  score: Score,
  range: Range,
  layer: LayerId,
  first = range.from.measureIndex,
  last = range.to.measureIndex,
): Located[] {
  return score.measures.slice(first, last + 1).flatMap((measure, offset) =>
    SLICES.filter((slice) => barOf(measure, layer, slice))
      .flatMap((slice) => allIn(barView(score, layer, first + offset, slice)))
      .filter((located) => covers(range, located)),
  );
}

/** The name under which `selectedIds` lists an element, a spanner, or a note or mark of an element. */
export const selectionId = (layer: LayerId, ...ids: string[]): string => [layer, ...ids].join('/');

function idOfItem(item: Item): string {
  switch (item.kind) {
    case 'element':
      return selectionId(item.layer, item.element, ...(item.note === undefined ? [] : [item.note]));
    case 'mark':
      return selectionId(item.layer, item.element, item.mark);
    case 'tie':
      return selectionId(item.layer, item.element, item.note, item.kind);
    case 'tuplet':
      return selectionId(item.layer, item.tuplet);
    case 'sign':
      return selectionId(item.measure, item.sign);
    case 'spanner':
      return selectionId(item.layer, item.spanner);
    case 'measure-mark':
      return selectionId(item.measure, item.mark);
  }
}

/**
 * What to colour: "layer/element" for a whole element, "layer/element/note", "layer/element/mark", "layer/spanner" and
 * "measure/mark". Give the measures in view, so that a long selection costs no more than a short one.
 */
export function selectedIds(
  score: Score,
  selection: Selection | undefined,
  inView?: { readonly first: MeasureKey; readonly last: MeasureKey },
): ReadonlySet<string> {
  if (selection?.kind === 'item') return new Set([idOfItem(selection.item)]);
  const range = selection && resolveRange(score, selection.anchor, selection.head);
  if (!range) return new Set();
  const first = Math.max(range.from.measureIndex, inView ? measureIndex(score, inView.first) : 0);
  const last = Math.min(range.to.measureIndex, inView ? measureIndex(score, inView.last) : Infinity);
  return new Set(
    range.layers.flatMap((layer) =>
      elementsInRange(score, range, layer, first, last).map(({ element }) => selectionId(layer, element.id)),
    ),
  );
}
