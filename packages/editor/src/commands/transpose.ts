import {
  fifthsOf,
  isPitchedClef,
  isLyricsLayer,
  stepOf,
  transposeKey,
  type Interval,
  type Key,
  type Score,
} from '@tutti/score';
import { selectedRange } from '../cursor/current';
import { contextAt } from '../cursor/cursor';
import { elementsInRange, lastMeasureOf, type Range } from '../cursor/selection';
import type { Draft } from '../draft';
import { mapMeasures, replaceElements } from '../edits/elements';
import { transposeElement } from '../edits/transposition';
import { refuse } from '../refusal';
import { choice, optional } from '../table/argument';
import { commandWith } from '../table/command';
import { intervalArgument, keyArgument } from '../table/music-arguments';
import { MOST_FIFTHS } from '../text/signatures';
import { selectAll } from './selecting';

/** Without a selection, the parts that are out of view move too: they must stay in the same key. */
const rangeOf = (draft: Draft): Range =>
  selectedRange(draft) ?? selectedRange(selectAll({ ...draft, host: {} })) ?? refuse('The score has no layer.');

/** The same distance spelled the other way, where the key would get more than seven sharps or flats. */
function simplest(by: Interval, key: Key): Interval {
  const fifths = fifthsOf(transposeKey(key, by)) ?? 0;
  return Math.abs(fifths) > MOST_FIFTHS ? { ...by, steps: by.steps + Math.sign(fifths) } : by;
}

/** The measures of a range get the new key, and the one after them goes back to the old. */
function withKeysMoved(score: Score, first: number, last: number, by: Interval): Score {
  const moved = mapMeasures(score, first, last + 1, (measure, index) => {
    const { key } = contextAt(score, index);
    if (index > last) return { ...measure, signature: key };
    return measure.signature || (index === first && index > 0)
      ? { ...measure, signature: transposeKey(key, by) }
      : measure;
  });
  if (first > 0) return moved;
  const staves = score.staves.map((staff) =>
    staff.key && isPitchedClef(staff.clef) ? { ...staff, key: transposeKey(staff.key, by) } : staff,
  );
  return { ...moved, key: transposeKey(score.key, by), staves };
}

/** Whether a range holds whole measures of every layer with notes. */
function coversMeasures(score: Score, { from, to, layers }: Range): boolean {
  const endsAtBarline = to.onset.n === 0 || to.index === to.elements.length;
  const hasAll = score.layers.every((layer) => layers.includes(layer.id) || isLyricsLayer(score, layer));
  return from.onset.n === 0 && endsAtBarline && hasAll;
}

function transpose(draft: Draft, wanted: Interval): Draft {
  const range = rangeOf(draft);
  const { from, layers } = range;
  const isOctaves = wanted.steps * 12 === wanted.semitones * 7;
  const withKeys = !isOctaves && coversMeasures(draft.score, range);
  const by = withKeys ? simplest(wanted, from.context.key) : wanted;
  const targets = layers.flatMap((layer) => elementsInRange(draft.score, range, layer));
  const score = replaceElements(draft.score, targets, (element) => transposeElement(element, by, withKeys));
  return { ...draft, score: withKeys ? withKeysMoved(score, from.measureIndex, lastMeasureOf(range), by) : score };
}

function intervalTo(from: Key, to: Key, direction: 'up' | 'down' | undefined): Interval {
  const [start, end] = [fifthsOf(from), fifthsOf(to)];
  if (start === undefined || end === undefined) return refuse('Only standard keys have an interval between them.');
  const fifths = end - start;
  const steps = stepOf(4 * fifths);
  const up = { steps, semitones: 7 * fifths - 12 * Math.floor((4 * fifths) / 7) };
  const goesDown = direction ? direction === 'down' : up.semitones > 6;
  return goesDown && fifths !== 0 ? { steps: up.steps - 7, semitones: up.semitones - 12 } : up;
}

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
