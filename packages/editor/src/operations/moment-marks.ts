import { minus, plus, sameFraction, withItem, ZERO, type Element, type Fraction, type Mark } from '@tutti/score';
import { onsetsOf } from './bar-view';
import { isBefore } from './rhythm';
import { takesTime } from './sound';

/** These belong to a moment rather than to a note, so they stay when the note goes. */
export const outlivesNote = ({ kind }: Mark): boolean =>
  ['chord', 'dynamic', 'text', 'figures', 'fermata'].includes(kind);

/** An element has one mark of these kinds at each offset, and its id says so. */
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
