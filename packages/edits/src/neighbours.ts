import { isTimed, type Element, type Score } from '@tutti/score';
import { barView, type BarView } from './bar-view';
import { allIn, holds, type Located } from './located';

/** How many measures a search for a neighbour crosses, so that a keystroke never reads a whole symphony. */
const NEARBY_MEASURES = 64;

/** The timed elements of a layer from a gap on, forwards or backwards. */
function* elementsFrom(score: Score, bar: BarView, gap: number, direction: 1 | -1): Generator<Located> {
  const inOrder = (all: Located[]): Located[] => (direction > 0 ? all : all.toReversed());
  const own = allIn(bar);
  yield* inOrder(direction > 0 ? own.slice(gap) : own.slice(0, gap)).filter(holds(isTimed));
  const { layer, slice } = bar.address;
  const start = bar.measureIndex + (slice === 'head' && direction > 0 ? 0 : direction);
  for (let index = start; score.measures[index] && Math.abs(index - start) < NEARBY_MEASURES; index += direction) {
    yield* inOrder(allIn(barView(score, layer, index))).filter(holds(isTimed));
  }
}

/** The nearest element of a kind before or after a gap. */
function neighbour<T extends Element>(
  score: Score,
  from: { readonly bar: BarView; readonly gap: number },
  direction: 1 | -1,
  test: (element: Element) => element is T,
): Located<T> | undefined {
  for (const each of elementsFrom(score, from.bar, from.gap, direction)) if (holds(test)(each)) return each;
  return undefined;
}

export const nextAfter = <T extends Element>(
  score: Score,
  { bar, index }: Pick<Located, 'bar' | 'index'>,
  test: (element: Element) => element is T,
): Located<T> | undefined => neighbour(score, { bar, gap: index + 1 }, 1, test);

export const lastBefore = <T extends Element>(
  score: Score,
  { bar, index }: Pick<Located, 'bar' | 'index'>,
  test: (element: Element) => element is T,
): Located<T> | undefined => neighbour(score, { bar, gap: index }, -1, test);
