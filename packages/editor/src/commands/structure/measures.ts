import {
  barView,
  contextAt,
  deleteMeasures,
  mapMeasures,
  refuse,
  withLength,
  withMeasuresBefore,
  withPickup,
} from '@tutti/edits';
import { BARLINES, insertMeasures, ZERO, type Ending, type Fraction, type MeasureAttributes } from '@tutti/score';
import { measuresOf, moveTo, placeOf } from '../../state/current';
import { cursorIn } from '../../state/cursor';
import type { Argument, Draft } from '../../state/draft';
import { keepsMeter } from '../../state/edit-state';
import { about, choice, integer, optional, parsed, text, withDefault } from '../../table/argument';
import { command, commandWith } from '../../table/command';
import { partArgument } from '../../table/score-arguments';
import { parseLength } from '../../text/signatures';
import { setAttributes } from '../common/edit-elements';
import { partShownAlone } from '../common/part-layout';
import { setBreak } from './part-layout';

const count = withDefault(integer('Measures', 1, 10_000), 1);

export function goToStartOf(draft: Draft, index: number): Draft {
  const bar = barView(draft.score, placeOf(draft).layer.id, Math.min(index, draft.score.measures.length - 1));
  return { ...moveTo(draft, cursorIn(bar, 0)), region: undefined };
}

function insertBefore(draft: Draft, many: number): Draft {
  const [index] = measuresOf(draft);
  return goToStartOf({ ...draft, score: withMeasuresBefore(draft.score, index, many) }, index);
}

export const withoutMeasures = (draft: Draft, first: number, end: number): Draft =>
  goToStartOf({ ...draft, score: deleteMeasures(draft.score, first, end) }, first);

const setLength = (draft: Draft, length: Fraction | undefined): Draft => ({
  ...draft,
  score: withLength(draft, measuresOf(draft)[0], { length }, keepsMeter(draft)),
});

function setPickup(draft: Draft, length: Fraction): Draft {
  const next = { ...draft, score: withPickup(draft, length, keepsMeter(draft)) };
  return next.score.measures.length > draft.score.measures.length ? goToStartOf(next, 0) : next;
}

const HIGHEST_NUMBER = 99_999;

/** The word `none` stands for no length of its own, and gives zero. */
const lengthArgument = (prompt: string, none: string): Argument<Fraction> =>
  about(
    'length',
    parsed(prompt, (written) => (written === none ? ZERO : parseLength(written)), [
      'quarter',
      'eighth',
      'half',
      'dotted quarter',
      '5/8',
      none,
    ]),
  );

function parseEnding(written: string): Ending | undefined {
  const ranges = written
    .split(/[\s,.]+/)
    .filter(Boolean)
    .map((part) => /^([1-9]\d?)(?:[-–]([1-9]\d?))?$/.exec(part));
  const numbers = ranges.flatMap((range) => {
    const [from, to] = [Number(range?.[1]), Number(range?.[2] ?? range?.[1])];
    return to >= from ? Array.from({ length: to - from + 1 }, (_, index) => from + index) : [NaN];
  });
  return numbers.length > 0 && !numbers.includes(NaN) ? { numbers } : undefined;
}

/** Takes away each ending that touches these measures, from its start to its stop. */
export function withoutEndings(draft: Draft, [first, last]: readonly [number, number]): Draft {
  const { score } = draft;
  const continues = (index: number): boolean => {
    const ending = score.measures[index] && contextAt(score, index).ending;
    return Boolean(ending) && !score.measures[index]?.endingStart;
  };
  let [start, end] = [first, last];
  while (continues(start)) start--;
  while (continues(end + 1)) end++;
  const cleared = mapMeasures(score, start, end, (measure) =>
    (measure.endingStart ?? measure.endingStop)
      ? { ...measure, endingStart: undefined, endingStop: undefined }
      : measure,
  );
  return { ...draft, score: cleared };
}

function setEnding(draft: Draft, ending: Ending): Draft {
  const [first, last] = measuresOf(draft);
  const isClosed = ending.numbers.includes(1) || contextAt(draft.score, last).measure.repeatEnd;
  const started = setAttributes(withoutEndings(draft, [first, last]), first, { endingStart: ending });
  return setAttributes(started, last, { endingStop: isClosed ? 'closed' : 'open' });
}

const measureAt = (draft: Draft, end: 0 | 1): MeasureAttributes =>
  contextAt(draft.score, measuresOf(draft)[end]).measure;
const onFirst = (draft: Draft, change: Partial<MeasureAttributes>): Draft =>
  setAttributes(draft, measuresOf(draft)[0], change);
const onLast = (draft: Draft, change: Partial<MeasureAttributes>): Draft =>
  setAttributes(draft, measuresOf(draft)[1], change);

export const MEASURE_COMMANDS = [
  commandWith('Insert Measures', 'Puts empty measures in before this one.', { count }, (draft, values) =>
    insertBefore(draft, values.count),
  ),
  commandWith('Append Measures', 'Adds empty measures at the end.', { count }, (draft, values) => ({
    ...draft,
    score: insertMeasures(draft.score, draft.score.measures.length, values.count),
  })),
  command('Delete Measures', 'Takes the selected measures out of the score, with the music of every layer.', (draft) =>
    withoutMeasures(draft, measuresOf(draft)[0], measuresOf(draft)[1] + 1),
  ),
  commandWith(
    'Set Pickup',
    'Starts the score with a short measure that is not counted.',
    { length: withDefault(lengthArgument('Length of the pickup', 'none'), 'quarter') },
    (draft, { length }) => setPickup(draft, length),
  ),
  commandWith(
    'Set Measure Length',
    "Gives this measure a length other than its meter's.",
    { length: lengthArgument('Length', 'usual') },
    (draft, { length }) => setLength(draft, length.n > 0 ? length : undefined),
  ),
  commandWith(
    'Set Measure Number',
    'Numbers the measures anew from this one. Without a number, the count goes on.',
    { number: { ...text('Number'), subject: undefined, range: { least: 0, most: HIGHEST_NUMBER, whole: true } } },
    (draft, { number }) =>
      onFirst(draft, { number: number ? integer('Number', 0, HIGHEST_NUMBER).read(number, draft) : undefined }),
  ),
  command('Toggle Measure Counted', 'Leaves this measure out of the numbers, or counts it again.', (draft) =>
    onFirst(draft, { uncounted: !measureAt(draft, 0).uncounted || undefined }),
  ),
  commandWith(
    'Set Barline',
    'Chooses the barline at the end of this measure.',
    { barline: choice('Barline', BARLINES) },
    (draft, { barline }) => {
      const isLast = measuresOf(draft)[1] === draft.score.measures.length - 1;
      return onLast(draft, { barline: barline === 'regular' && !isLast ? undefined : barline, repeatEnd: undefined });
    },
  ),
  command('Toggle Start Repeat', 'Starts a repeat at this measure, or takes that sign away.', (draft) =>
    onFirst(draft, { repeatStart: !measureAt(draft, 0).repeatStart || undefined }),
  ),
  commandWith(
    'Toggle End Repeat',
    'Ends a repeat with this measure, or takes that sign away.',
    { count: optional(integer('Times played in all', 2, 99)) },
    (draft, values) => onLast(draft, { repeatEnd: values.count ?? (measureAt(draft, 1).repeatEnd ? undefined : 2) }),
  ),
  commandWith(
    'Set Ending',
    'Makes the selected measures a first, second or later ending.',
    {
      passes: withDefault(parsed('Played on passes', parseEnding, ['1', '2', '1, 2', '3']), '1'),
      text: optional(text('Label')),
    },
    (draft, values) => setEnding(draft, { ...values.passes, text: values.text || undefined }),
  ),
  command('Remove Ending', 'Takes away the ending over this measure.', (draft) => {
    const next = withoutEndings(draft, measuresOf(draft));
    return next.score === draft.score ? refuse('There is no ending here.') : next;
  }),
  commandWith(
    'Set Break',
    'Starts a new line or page after this measure, in the part if that is shown alone. A section is a movement, for all.',
    { kind: withDefault(choice('Break', ['line', 'page', 'section', 'none']), 'line'), part: optional(partArgument()) },
    (draft, { kind, part }) => setBreak(draft, kind === 'none' ? undefined : kind, part ?? partShownAlone(draft)),
  ),
];
