import {
  dividedBy,
  fraction,
  insertMeasures,
  isJumpTarget,
  maxFraction,
  meterLength,
  minFraction,
  minus,
  NONE,
  plus,
  times,
  toNumber,
  withItem,
  ZERO,
  type Fraction,
  type Measure,
  type MeasureMark,
  type Meter,
  type Score,
} from '@tutti/score';
import { contextAt } from './bar-view';
import type { Editing } from './editing';
import { mapMeasures } from './elements';
import { withoutBlankMeasure } from './erase';
import { flowInto, stretchesOf, totalLength, type Stretch } from './flow';
import { isNotesLayer } from './instrumentation';
import { withAttributes } from './measures';
import { reanchor } from './reanchor';
import { rejoined } from './rejoin';

/** Music does not flow across a repeat, a double bar, a new key or the like. */
function isBoundary(before: Measure, measure: Measure): boolean {
  const { signature, repeatStart, endingStart, startsSegment, length } = measure;
  const closings = [before.barline, before.repeatEnd, before.endingStop, before.length];
  return [signature, repeatStart, endingStart, startsSegment, length, ...closings].some(Boolean);
}

/** The stretches of measures, as [first, end), for which the meter set at `start` holds. */
function sectionsFrom({ measures }: Score, start: number): [number, number][] {
  const sections: [number, number][] = [[start, start + 1]];
  for (let index = start + 1; index < measures.length; index++) {
    const [before, measure, open] = [measures[index - 1], measures[index], sections.at(-1)];
    if (!before || !measure || !open || measure.meter) break;
    if (isBoundary(before, measure)) sections.push([index, index + 1]);
    else open[1]++;
  }
  return sections.filter(([first]) => !measures[first]?.length);
}

const isSilence = ({ element }: Stretch): boolean =>
  !element || (element.kind === 'rest' && element.marks.length + element.tuplets.length === 0);
const withoutClosingSilence = (stretches: Stretch[]): Stretch[] =>
  stretches.slice(0, stretches.findLastIndex((each) => !isSilence(each)) + 1);

/** Each measure's marks, at the same time from the start under a new length of measure. Jumps stay at the end. */
function retimedMarks(old: Score, [first, end]: [number, number], length: Fraction, count: number): MeasureMark[][] {
  const marks = Array.from({ length: count }, (): MeasureMark[] => []);
  let start = ZERO;
  for (let index = first; index < end; index++) {
    const { measure, duration } = contextAt(old, index);
    for (const mark of measure.marks) {
      const time = plus(start, mark.onset);
      const closes = index === end - 1 && mark.kind === 'navigation' && !isJumpTarget(mark);
      const place = closes ? count - 1 : Math.min(count - 1, Math.floor(toNumber(dividedBy(time, length))));
      const onset = minFraction(length, maxFraction(ZERO, minus(time, times(length, fraction(place)))));
      marks[place] = withItem(marks[place] ?? NONE, { ...mark, onset });
    }
    start = plus(start, duration);
  }
  return marks;
}

function rebarSection(editing: Editing, old: Score, section: [number, number], meter: Meter): Score {
  const [first, end] = section;
  const measures = old.measures.slice(first, end);
  const melodies = old.layers.filter((layer) => isNotesLayer(old, layer));
  const tracks = melodies.map((layer) => ({
    layer,
    stretches: withoutClosingSilence(
      rejoined(
        stretchesOf(measures, layer.id, (_, offset) => contextAt(old, first + offset).duration),
        old,
        section,
        layer.id,
      ),
    ),
  }));
  const used = tracks.map(({ stretches }) => totalLength(stretches)).reduce(maxFraction, ZERO);
  const written = measures.findLastIndex(({ bars }) => bars.length > 0) + 1;
  if (written === 0) return editing.score;
  const needed = Math.max(1, Math.ceil(toNumber(dividedBy(used, meterLength(meter)))));
  // Empty measures at the end are room to write in, and stay as many as they were.
  const count = needed + measures.length - written;
  const last = first + Math.max(count, measures.length) - 1;
  const { barline, repeatEnd, endingStop } = measures.at(-1) ?? {};
  const opened = withAttributes(editing.score, end - 1, {
    barline: undefined,
    repeatEnd: undefined,
    endingStop: undefined,
  });
  const marks = retimedMarks(old, section, meterLength(meter), count);
  let score = mapMeasures(insertMeasures(opened, end, last + 1 - end), first, last, (measure, index) => ({
    ...measure,
    marks: marks[index - first] ?? NONE,
    bars: measure.bars.filter(({ layer, slice }) => slice !== 'body' || !melodies.some(({ id }) => id === layer)),
  }));
  for (const { layer, stretches } of tracks) {
    score = flowInto(
      score,
      { layer: layer.id, measureIndex: first, onset: ZERO },
      stretches,
      layer.staves[0] ?? '',
      editing.newId,
    ).score;
  }
  score = reanchor({ ...editing, score }, first, last);
  for (let index = last; index >= first + count; index--)
    score = withoutBlankMeasure(withAttributes(score, index, { break: undefined }), index);
  return withAttributes(score, first + count - 1, { barline, repeatEnd, endingStop });
}

/** Bars the music of `old` anew from the measure at `start` on. The score being edited already has the new meter. */
export function rebar(editing: Editing, old: Score, start: number, meter: Meter): Score {
  // From the end, so that the indices of the earlier sections still hold.
  return sectionsFrom(old, start).reduceRight(
    (score, section) => rebarSection({ ...editing, score }, old, section, meter),
    editing.score,
  );
}
