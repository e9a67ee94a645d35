import { intervalTo, isChord, movePitch, refuse, transposeRange, wholeScore, type ScoreRange } from '@tutti/edits';
import type { Interval } from '@tutti/score';
import { isLeftOut, selectedRange, targetsOf } from '../../state/current';
import { say, type Draft } from '../../state/draft';
import { choice, optional } from '../../table/argument';
import { commandWith } from '../../table/command';
import { intervalArgument, keyArgument } from '../../table/music-arguments';
import { pickedNotes, repitch } from '../common/notes';

/** Without a range, the parts that are out of view move too: they must stay in the same key. */
const rangeOf = (draft: Draft): ScoreRange => selectedRange(draft) ?? wholeScore(draft.score);

function transposeNotes(draft: Draft, by: Interval): Draft {
  const notes = targetsOf(draft, isChord, 'note').flatMap((at) => pickedNotes(draft, at).map((note) => ({ at, note })));
  const moved = repitch(draft, notes, ({ note }) => (note.unpitched ? note : movePitch(note, by)));
  return say(moved, 'The selected notes were transposed. With nothing selected, the whole score is.');
}

function requireRangeOrNothing({ item }: Draft): void {
  if (item) refuse('Select some measures, or press Escape to transpose the whole score.');
}

function transpose(draft: Draft, by: Interval): Draft {
  if (isLeftOut(draft, 'notes') || isLeftOut(draft, 'chord-symbols'))
    refuse('Notes and chord symbols are transposed together. Clear the filter first.');
  if (draft.item) return transposeNotes(draft, by);
  return { ...draft, score: transposeRange(draft, rangeOf(draft), by) };
}

export const TRANSPOSE_COMMANDS = [
  commandWith(
    'Transpose',
    'Moves the selection, or else the whole score, by an interval. Keys move too with whole measures of every part.',
    { interval: intervalArgument },
    (draft, { interval }) => transpose(draft, interval),
  ),
  commandWith(
    'Transpose To Key',
    'Moves the selection, or else the whole score, to the key with this signature.',
    { key: keyArgument, direction: optional(choice('Direction, if not the nearer', ['up', 'down'])) },
    (draft, { key, direction }) => transpose(draft, intervalTo(rangeOf(draft).from.context.key, key, direction)),
    { needs: requireRangeOrNothing },
  ),
];
