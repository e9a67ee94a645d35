import {
  isBefore,
  minus,
  outlivesNote,
  plus,
  sameFraction,
  withItem,
  ZERO,
  type Element,
  type Fraction,
  type Mark,
} from '@tutti/score';
import { onsetsOf } from './bar-view';
import { takesTime } from './sound';

/** The id of a dynamic, chord symbol or the like. It names the offset, so an element has only one of a kind at each. */
export const momentMarkId = (kind: Mark['kind'], offset: Fraction | undefined): string =>
  offset ? `${kind}-${offset.n}-${offset.d}` : kind;

/** Gives the chord symbols, dynamics and words of a bar's old rhythm to whatever sounds at their time in its new one. */
export function keepMomentMarks(
  old: readonly Element[],
  elements: readonly Element[],
  length: Fraction,
): readonly Element[] {
  const kept = new Set(elements);
  const oldOnsets = onsetsOf(old, length);
  const moving = old.flatMap((element, index) =>
    takesTime(element) && !kept.has(element)
      ? element.marks
          .filter(outlivesNote)
          .map((mark) => ({ mark, time: plus(oldOnsets[index] ?? ZERO, mark.offset ?? ZERO) }))
      : [],
  );
  if (moving.length === 0) return elements;
  const onsets = onsetsOf(elements, length);
  return elements.map((element, index) => {
    const [start = ZERO, end = ZERO] = [onsets[index], onsets[index + 1]];
    if (!takesTime(element) || old.includes(element)) return element;
    let marks = element.marks.filter((mark) => !moving.some((each) => each.mark === mark));
    for (const { mark, time } of moving.filter(({ time }) => !isBefore(time, start) && isBefore(time, end))) {
      const offset = sameFraction(time, start) || mark.kind === 'fermata' ? undefined : minus(time, start);
      marks = withItem(marks, {
        ...mark,
        offset,
        id: mark.kind === 'text' ? mark.id : momentMarkId(mark.kind, offset),
      });
    }
    return { ...element, marks };
  });
}
