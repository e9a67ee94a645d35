import { mapMeasures } from '@tutti/edits';
import {
  CHORD_STYLES,
  compareKeys,
  contextsOf,
  entryIn,
  layersOfPart,
  measureIndex,
  sameFraction,
  STRAIGHT,
  swingBeyondWords,
  swingOf,
  swingOfWords,
  TRIPLET_PERCENT,
  type Measure,
  type PartBreak,
} from '@tutti/score';
import { measuresOf, selectedRange } from '../../state/current';
import type { Draft } from '../../state/draft';
import { choice, integer, optional, withDefault } from '../../table/argument';
import { command, commandWith } from '../../table/command';
import { partShownAlone, withPartLayout } from '../common/part-layout';
import { measureMarkOnset, putMeasureMark } from '../marks/measure-marks';
import { setStyle } from '../structure/part-layout';

/** A chart starts a line with each letter, and after each double barline. */
const startsSection = (measure: Measure, before: Measure | undefined): boolean =>
  measure.break === 'section' ||
  measure.marks.some(({ kind }) => kind === 'rehearsal') ||
  before?.barline === 'double' ||
  before?.barline === 'final';

/** The indices from `first` to `last` at which lines start. An upbeat is not counted, and stays with the bar after it. */
function lineStarts(
  measures: readonly Measure[],
  [first, last]: readonly [number, number],
  count: number,
): Set<number> {
  const starts = new Set([first]);
  let onLine = 0;
  measures.slice(first, last + 1).forEach((measure, offset) => {
    const index = first + offset;
    const isFull = onLine >= count && !measure.uncounted;
    if (isFull || measure.break === 'page' || (onLine > 0 && startsSection(measure, measures[index - 1]))) {
      starts.add(index);
      onLine = 0;
    }
    if (!measure.uncounted) onLine++;
  });
  return starts.add(last + 1);
}

/** Line breaks in the selection, or everywhere, make way for new ones. With a count of 0 they only go. */
function setBarsPerLine(draft: Draft, count: number): Draft {
  const { measures } = draft.score;
  const [first, last] = selectedRange(draft) ? measuresOf(draft) : [0, measures.length - 1];
  const starts = count > 0 ? lineStarts(measures, [first, last], count) : new Set<number>();
  starts.delete(0);
  const part = partShownAlone(draft);
  if (!part) {
    const score = mapMeasures(draft.score, first, last + 1, (measure, index) => {
      const wanted = starts.has(index) ? 'line' : undefined;
      return (measure.break ?? 'line') !== 'line' || measure.break === wanted ? measure : { ...measure, break: wanted };
    });
    return { ...draft, score };
  }
  const own = layersOfPart(draft.score, part.id);
  const contexts = contextsOf(draft.score);
  // A break would cut a multi-measure rest in two.
  const isInRest = (index: number): boolean =>
    contexts
      .slice(index - 1, index + 1)
      .every(
        (context) =>
          !entryIn(context, own) &&
          !context.bars.some(
            ({ bar }) => own.has(bar.layer) && bar.elements.some((each) => 'marks' in each && each.marks.length > 0),
          ),
      );
  const kept = (part.breaks ?? []).filter(({ id, kind }) => {
    const index = measureIndex(draft.score, id);
    return kind === 'page' || index < first || index > last + 1;
  });
  const added = measures.flatMap(({ key }, index): PartBreak[] =>
    starts.has(index) && !isInRest(index) && !kept.some(({ id }) => id === key) ? [{ id: key, kind: 'line' }] : [],
  );
  const breaks = [...kept, ...added].sort((a, b) => compareKeys(a.id, b.id));
  return withPartLayout(draft, part, { breaks: breaks.length > 0 ? breaks : undefined });
}

const FEELS = ['Swing', 'Swing 16ths', 'Light swing', 'Hard swing', 'Shuffle', 'Straight'] as const;

function setSwing(draft: Draft, text: string, percent: number | undefined): Draft {
  const onset = measureMarkOnset(draft);
  const said = swingOfWords(text) ?? STRAIGHT;
  const swing = swingBeyondWords({ ...said, percent: percent ?? said.percent }, text);
  return putMeasureMark(
    draft,
    measuresOf(draft)[0],
    { id: `swing-${onset.n}-${onset.d}`, kind: 'text', onset, text, bold: true, swing },
    (other) => other.kind === 'text' && sameFraction(other.onset, onset) && swingOf(other) !== undefined,
  );
}

const MOST_BARS_PER_LINE = 32;
const HARDEST_PERCENT = 85;

export const CHART_COMMANDS = [
  command('Four Bars To A Line', 'Breaks the selection, or all that is shown, into lines of four bars.', (draft) =>
    setBarsPerLine(draft, 4),
  ),
  commandWith(
    'Set Bars Per Line',
    'Breaks the selection, or all that is shown, into lines of so many bars. A rehearsal mark or a double barline starts a new count.',
    { count: withDefault(integer('Bars to a line, or 0 to take the breaks away', 0, MOST_BARS_PER_LINE), 4) },
    (draft, { count }) => setBarsPerLine(draft, count),
  ),
  commandWith(
    'Set Chord Style',
    'Prints all chord symbols as they were typed, with raised extensions, or with the jazz signs △, ø and °.',
    { style: choice('Chord symbols', ['as-typed', ...CHORD_STYLES]) },
    (draft, { style }) => setStyle(draft, undefined, { chordStyle: style === 'as-typed' ? undefined : style }),
  ),
  commandWith(
    'Set Swing',
    'Writes "Swing" or "Straight" for all players, and plays that way from here on.',
    {
      feel: withDefault(choice('Feel', FEELS), 'Swing'),
      percent: optional(
        integer(`First note's share in per cent, ${TRIPLET_PERCENT} for triplets`, STRAIGHT.percent, HARDEST_PERCENT),
      ),
    },
    (draft, { feel, percent }) => setSwing(draft, feel, percent),
  ),
];
