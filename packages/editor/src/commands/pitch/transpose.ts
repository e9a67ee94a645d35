import { intervalTo, transposeRange, wholeScore, type ScoreRange } from '@tutti/edits';
import type { Interval } from '@tutti/score';
import { selectedRange } from '../../state/current';
import type { Draft } from '../../state/draft';
import { choice, optional } from '../../table/argument';
import { commandWith } from '../../table/command';
import { intervalArgument, keyArgument } from '../../table/music-arguments';

/** Without a selection, the parts that are out of view move too: they must stay in the same key. */
const rangeOf = (draft: Draft): ScoreRange => selectedRange(draft) ?? wholeScore(draft.score);

const transpose = (draft: Draft, by: Interval): Draft => ({
  ...draft,
  score: transposeRange(draft.score, rangeOf(draft), by),
});

export const TRANSPOSE_COMMANDS = [
  commandWith(
    'Transpose',
    'Moves the selection, or else the whole score, by an interval. Keys move too with whole measures of every layer.',
    { interval: intervalArgument },
    (draft, { interval }) => transpose(draft, interval),
  ),
  commandWith(
    'Transpose To Key',
    'Moves the selection, or else the whole score, to the key with this signature.',
    { key: keyArgument, direction: optional(choice('Direction, if not the nearer', ['up', 'down'])) },
    (draft, { key, direction }) => transpose(draft, intervalTo(rangeOf(draft).from.context.key, key, direction)),
  ),
];
