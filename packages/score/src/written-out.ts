import { isBarRepeat, type BarRepeat } from './bar-repeat';
import { contextsOf, type MeasureContext } from './context';
import { durationOf, isTimed, type Element, type TimedElement } from './element';
import { NONE } from './equality';
import { isBefore, minus, plus, sameFraction, ZERO, type Fraction } from './fraction';
import type { Mark } from './mark';
import { outlivesNote } from './mark-traits';
import { barOf, type Measure } from './measure';
import type { Score } from './score';
import { withBar, withItem } from './update';

/** The chord symbols, dynamics and words on a sign, each on the element that sounds at its time. */
function withMarksOfSign(elements: readonly TimedElement[], sign: BarRepeat, length: Fraction): TimedElement[] {
  let end = ZERO;
  return elements.map((element) => {
    const start = end;
    end = plus(start, durationOf(element, length));
    const own = sign.marks.filter(({ offset = ZERO }) => !isBefore(offset, start) && isBefore(offset, end));
    const placed = own.map(({ offset = ZERO, ...mark }): Mark => {
      return sameFraction(offset, start) ? mark : { ...mark, offset: minus(offset, start) };
    });
    return own.length > 0 ? { ...element, marks: placed.reduce(withItem, element.marks) } : element;
  });
}

interface Repetition {
  readonly sign: BarRepeat;
  readonly source: Measure;
  readonly length: Fraction;
  readonly repeatsChords: boolean;
}

/** One layer's bar, with the notes of the source in place of its rests. */
function repeatedBar(measure: Measure, layer: string, { sign, source, length, repeatsChords }: Repetition): Measure {
  const own = barOf(measure, layer)?.elements ?? NONE;
  const repeated = barOf(source, layer)?.elements.filter(isTimed) ?? NONE;
  if (repeated.length === 0 || own.some(({ kind }) => kind === 'cluster')) return measure;
  const hasChords = sign.marks.some(({ kind }) => kind === 'chord');
  const isRepeated = (mark: Mark): boolean =>
    !outlivesNote(mark) || (mark.kind === 'chord' && repeatsChords && !hasChords);
  const holdsSign = own.includes(sign);
  // The first has the sign's id, so that a hairpin which starts on the sign starts on it.
  const idOf = (index: number): string => (holdsSign && index === 0 ? sign.id : `${sign.id}-r${index}`);
  const copies = repeated.map((element, index) => ({
    ...element,
    id: idOf(index),
    marks: element.marks.filter(isRepeated),
    ...(element.kind === 'rest' && { repeats: undefined }),
  }));
  const at = own.findIndex(isTimed);
  const changes = (elements: readonly Element[]): Element[] => elements.filter((element) => !isTimed(element));
  return withBar(measure, layer, 'body', [
    ...(at < 0 ? own : own.slice(0, at)),
    ...(holdsSign ? withMarksOfSign(copies, sign, length) : copies),
    ...(at < 0 ? [] : changes(own.slice(at))),
  ]);
}

/**
 * A score with the notes that its bar-repeat signs stand for in their place. A sign stays where there is nothing to repeat,
 * or where that has another length. With `repeatsChords`, a sign without chord symbols gets those of its source.
 */
export function withRepeatsWrittenOut(score: Score, repeatsChords = false): Score {
  const contexts = contextsOf(score);
  if (contexts.every(({ repeatRuns }) => repeatRuns.length === 0)) return score;
  const measures = score.measures.slice();
  contexts.forEach(({ repeatRuns, length, bars }: MeasureContext, index) => {
    for (const { staff, bars: back } of repeatRuns) {
      const sign = bars.flatMap(({ bar }) => bar.elements.filter(isBarRepeat)).find((each) => each.staff === staff);
      const source = measures[index - back];
      if (!sign || !source || !sameFraction(contexts[index - back]?.length ?? ZERO, length)) continue;
      measures[index] = score.layers
        .filter(({ staves }) => staves[0] === staff)
        .reduce(
          (measure, { id }) => repeatedBar(measure, id, { sign, source, length, repeatsChords }),
          measures[index] as Measure,
        );
    }
  });
  return { ...score, measures };
}
