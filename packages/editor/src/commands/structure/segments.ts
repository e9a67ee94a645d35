import { barView, contextAt, copyMeasures, refuse } from '@tutti/edits';
import {
  compareFractions,
  DEFAULT_QUARTERS_PER_MINUTE,
  insertMeasures,
  keysBetween,
  sameValue,
  segmentAt,
  toNumber,
  ZERO,
  type Score,
  type Segment,
  type Slice,
  type Tuning,
} from '@tutti/score';
import { moveTo, placeOf } from '../../state/current';
import { cursorIn } from '../../state/cursor';
import type { Argument, Draft } from '../../state/draft';
import { decimal, withDefault } from '../../table/argument';
import { command, commandWith, opposedTo } from '../../table/command';
import { setAttributes } from '../common/edit-elements';
import { putMeasureMark } from '../marks/measure-marks';
import { goToStartOf, withoutMeasures } from './measures';

/** A tail stands in the next segment's first measure, but belongs to the segment before. */
export function segmentOf(draft: Draft): Segment {
  const { measureIndex, address } = placeOf(draft);
  return segmentAt(draft.score.measures, Math.max(0, measureIndex - (address.slice === 'tail' ? 1 : 0)));
}

/** A new segment of one empty measure, between two others. */
function withSegmentAt(draft: Draft, index: number): Draft {
  const grown = { ...draft, score: insertMeasures(draft.score, index, 1) };
  return setAttributes(grown, Math.max(1, index), { startsSegment: true });
}

function copySegment(draft: Draft): Draft {
  const { start, end } = segmentOf(draft);
  const { measures } = draft.score;
  const keys = keysBetween(measures[end - 1]?.key, measures[end]?.key, end - start);
  const copies = copyMeasures(measures.slice(start, end), keys, draft.newId);
  const grown = {
    ...draft,
    score: { ...draft.score, measures: [...measures.slice(0, end), ...copies, ...measures.slice(end)] },
  };
  const [opening, closing] = [contextAt(draft.score, start), contextAt(draft.score, end - 1)];
  const restate = <T>(first: T, last: T): T | undefined => (sameValue(first, last) ? undefined : first);
  const restated = {
    meter: restate(opening.meter, closing.meter),
    signature: restate(opening.key, closing.key),
    tuning: restate(opening.tuning, closing.tuning),
  };
  return goToStartOf(setAttributes(grown, end, { ...restated, startsSegment: true }), end);
}

function deleteSegment(draft: Draft): Draft {
  const { start, end } = segmentOf(draft);
  return end - start === draft.score.measures.length
    ? refuse('A score keeps at least one segment.')
    : withoutMeasures(draft, start, end);
}

const goToSegment = (by: 1 | -1) => (draft: Draft) => {
  const { start, end } = segmentOf(draft);
  const index = by > 0 ? end : start - 1;
  if (!draft.score.measures[index]) refuse(`This is the ${by > 0 ? 'last' : 'first'} segment.`);
  return goToStartOf(draft, segmentAt(draft.score.measures, index).start);
};

/** The last segment's tail needs a segment to run into, which is then made. */
const goToSlice = (slice: Slice) => (given: Draft) => {
  const { start, end } = segmentOf(given);
  const { layer, address } = placeOf(given);
  if (slice === address.slice) return given;
  const draft = slice === 'tail' && !given.score.measures[end] ? withSegmentAt(given, end) : given;
  const leavesTail = slice === 'body' && address.slice === 'tail';
  const bar = barView(draft.score, layer.id, slice === 'tail' ? end : leavesTail ? end - 1 : start, slice);
  return { ...moveTo(draft, cursorIn(bar, leavesTail ? bar.elements.length : 0)), region: undefined };
};

/** Quarters a minute on the downbeat of a measure. */
function tempoAt({ measures }: Score, index: number): number {
  for (let at = index; at >= 0; at--) {
    const speeds = (measures[at]?.marks ?? [])
      .filter(({ onset }) => at < index || onset.n === 0)
      .toSorted((a, b) => compareFractions(a.onset, b.onset))
      .flatMap((mark) => (mark.kind === 'tempo' && mark.quartersPerMinute) || []);
    if (speeds.length > 0) return speeds.at(-1) ?? DEFAULT_QUARTERS_PER_MINUTE;
  }
  return DEFAULT_QUARTERS_PER_MINUTE;
}

/** A printed metronome mark follows the speed; otherwise nothing is printed. */
function withSpeed(draft: Draft, index: number, quartersPerMinute: number): Draft {
  if (!draft.score.measures[index] || tempoAt(draft.score, index) === quartersPerMinute) return draft;
  const old = contextAt(draft.score, index)
    .measure.marks.filter((mark) => mark.kind === 'tempo')
    .find(({ onset }) => onset.n === 0);
  const perMinute =
    old?.perMinute && old.beat ? String(Math.round(quartersPerMinute / 4 / toNumber(old.beat))) : undefined;
  return putMeasureMark(
    draft,
    index,
    { id: 'tempo-0-1', kind: 'tempo', onset: ZERO, ...old, perMinute, quartersPerMinute },
    (other) => other === old,
  );
}

/** The next segment keeps the tempo that it had. */
function setTempo(draft: Draft, tempo: number): Draft {
  const { start, end } = segmentOf(draft);
  return withSpeed(withSpeed(draft, start, tempo), end, tempoAt(draft.score, end));
}

function setTuning(draft: Draft, tuning: Tuning): Draft {
  const { start, end } = segmentOf(draft);
  const next = draft.score.measures[end]
    ? setAttributes(draft, end, { tuning: contextAt(draft.score, end).tuning })
    : draft;
  return setAttributes(next, start, { tuning });
}

const ofTuning = (field: keyof Tuning, prompt: string, least: number, most: number): Argument<number, number> =>
  withDefault(decimal(prompt, least, most), (draft) => contextAt(draft.score, segmentOf(draft).start).tuning[field]);

const insertSegment = (edge: keyof Segment) => (draft: Draft) => {
  const index = segmentOf(draft)[edge];
  return goToStartOf(withSegmentAt(draft, index), index);
};

export const SEGMENT_COMMANDS = [
  command('Insert Segment Before', 'Puts an empty segment in before this one, and goes to it.', insertSegment('start')),
  command('Insert Segment After', 'Puts an empty segment in after this one, and goes to it.', insertSegment('end')),
  command('Delete Segment', 'Takes this segment out, with the music of every layer.', deleteSegment),
  command('Copy Segment', 'Puts a copy of this segment after it, and goes to the copy.', copySegment),
  command('Toggle Segment Start', 'Splits the segment before this measure, or joins it to the one before.', (draft) => {
    const { measureIndex, context } = placeOf(draft);
    if (measureIndex === 0) refuse('The first measure always starts a segment.');
    return setAttributes(draft, measureIndex, { startsSegment: !context.measure.startsSegment || undefined });
  }),
  command('Forward Segment', 'Goes to the start of the next segment.', goToSegment(1), opposedTo('Backward Segment')),
  command(
    'Backward Segment',
    'Goes to the start of the previous segment.',
    goToSegment(-1),
    opposedTo('Forward Segment'),
  ),
  commandWith(
    'Set Segment Tempo',
    'Sets the speed at which this segment is played.',
    {
      tempo: withDefault(decimal('Quarters a minute', 1, 1000), (draft) =>
        tempoAt(draft.score, segmentOf(draft).start),
      ),
    },
    (draft, { tempo }) => setTempo(draft, tempo),
  ),
  commandWith(
    'Set Segment Tuning',
    'Sets the regular temperament in which this segment is played.',
    {
      a4: ofTuning('a4', 'Pitch of A in hertz', 20, 2000),
      octave: ofTuning('octave', 'Cents of the octave', 100, 4800),
      fifth: ofTuning('fifth', 'Cents of the fifth', 50, 2800),
      quarterTone: ofTuning('quarterTone', 'Cents of the quarter tone', 0, 400),
    },
    setTuning,
  ),
  command('Head Slice', "Goes to the layer's pickup to this segment.", goToSlice('head')),
  command('Body Slice', "Goes back to the layer's bars.", goToSlice('body')),
  command('Tail Slice', 'Goes to where the layer runs on into the next segment.', goToSlice('tail')),
];
