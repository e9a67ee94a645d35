import { elementsInRange, type ScoreRange } from '@tutti/edits';
import { compareFractions, isTimed, measureIndex, type LayerId, type MeasureKey, type Score } from '@tutti/score';
import { resolveCursor, type Cursor, type CursorPlace } from './cursor';
import { filterOfMark, type FilterKind } from './filter';
import type { Item } from './item';

/** Plain JSON. A range is the time between two cursors, in their layers and all between them. */
export type Selection =
  | { readonly kind: 'range'; readonly anchor: Cursor; readonly head: Cursor; readonly leftOut?: readonly FilterKind[] }
  | { readonly kind: 'item'; readonly item: Item; readonly others?: readonly Item[] };

/** A selected range, with the cursors at its ends. */
export interface Range extends ScoreRange {
  readonly from: CursorPlace;
  readonly to: CursorPlace;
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

/** The name under which `selectedIds` lists an element, a spanner, or a note or mark of an element. */
export const selectionId = (layer: LayerId, ...ids: string[]): string => [layer, ...ids].join('/');

export function idOfItem(item: Item): string {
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
      return selectionId(item.sign === 'page-text' ? item.text : item.measure, item.sign);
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
  if (selection?.kind === 'item') return new Set([selection.item, ...(selection.others ?? [])].map(idOfItem));
  const range = selection && resolveRange(score, selection.anchor, selection.head);
  if (!range) return new Set();
  const includes = (kind: FilterKind): boolean => !selection.leftOut?.includes(kind);
  const first = Math.max(range.from.measureIndex, inView ? measureIndex(score, inView.first) : 0);
  const last = Math.min(range.to.measureIndex, inView ? measureIndex(score, inView.last) : Infinity);
  return new Set(
    range.layers.flatMap((layer) =>
      elementsInRange(score, range, layer, first, last).flatMap(({ element }) => [
        ...(includes(element.kind === 'syllable' ? 'lyrics' : 'notes') ? [selectionId(layer, element.id)] : []),
        ...(isTimed(element) ? element.marks : [])
          .filter((mark) => includes(filterOfMark(mark)))
          .map(({ id }) => selectionId(layer, element.id, id)),
      ]),
    ),
  );
}
