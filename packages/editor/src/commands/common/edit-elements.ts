import { barView, endOf, mapMeasures, replaceElements, withAttributes, type BarView, type Located } from '@tutti/edits';
import { restsBetween, withBar, withElements, type Element, type MeasureAttributes } from '@tutti/score';
import { cursorIn, type CursorPlace } from '../../state/cursor';
import type { Draft } from '../../state/draft';

export function editElements<T extends Element>(
  draft: Draft,
  targets: readonly Located<T>[],
  change: (element: T, at: Located<T>) => Element | undefined,
): Draft {
  return { ...draft, score: replaceElements(draft.score, targets, change) };
}

/** Takes elements out of the cursor's bar and puts others in, and leaves the cursor after those. */
export function spliceAt(
  draft: Draft,
  place: CursorPlace,
  removed: number,
  added: readonly Element[],
  gap = place.index,
): Draft {
  const { layer, slice } = place.address;
  const elements = place.elements.toSpliced(gap, removed, ...added);
  const at = place.measureIndex;
  const score = mapMeasures(draft.score, at, at, (measure) => withBar(measure, layer, slice, elements));
  const cursor = cursorIn(barView(score, layer, at, slice), gap + added.length);
  return { ...draft, score, cursor, item: undefined, region: undefined };
}

export const setAttributes = (draft: Draft, index: number, change: Partial<MeasureAttributes>): Draft => ({
  ...draft,
  score: withAttributes(draft.score, index, change),
});

/** Fills the rest of a bar with rests, so that a mark has something to stand on. */
export function withRestsToEnd(draft: Draft, bar: BarView, staff: string): Draft {
  const rests = restsBetween(endOf(bar), bar.context.length, { context: bar.context, staff, newId: draft.newId });
  return { ...draft, score: withElements(draft.score, bar.address, [...bar.elements, ...rests]) };
}
