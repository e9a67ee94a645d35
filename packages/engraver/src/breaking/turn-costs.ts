import {
  DEFAULT_QUARTERS_PER_MINUTE,
  isBarRepeat,
  isPlayedCluster,
  speedOfMetronome,
  speedOfWords,
  toNumber,
  type MeasureContext,
} from '@tutti/score';
import type { Slot } from '../measure/slot';
import { CUE_LAYER } from '../part/borrowed';

/** Time enough to put the instrument down, turn and be ready again. */
const ENOUGH_SECONDS = 3.5;
/**
 * Demerits of a page turn, to be weighed against those of short pages in `spread-costs.ts`. `hurried` and `playing` are
 * for no time at all, and fall to nothing at `ENOUGH_SECONDS`.
 */
const TURN = { noRest: 200_000, playing: 30_000, hurried: 25_000, restOverleaf: 5_000, inCue: 20_000 };

/** A measure's silence before its first note and after its last, in whole notes. */
function silenceIn({ bars, duration }: MeasureContext): { before: number; after: number; isWhole: boolean } {
  const length = toNumber(duration);
  let [first, last] = [Infinity, 0];
  for (const { bar, onsets, end } of bars) {
    bar.elements.forEach((element, index) => {
      if (!isPlayedCluster(element) && !isBarRepeat(element)) return;
      first = Math.min(first, toNumber(onsets[index] ?? end));
      last = Math.max(last, toNumber(onsets[index + 1] ?? end));
    });
  }
  return { before: Math.min(first, length), after: length - last, isWhole: first === Infinity };
}

/** The speed that a slot sets, in quarters a minute. */
export function speedSetBy({ measures }: Slot): number | undefined {
  let speed: number | undefined;
  for (const { context } of measures) {
    for (const mark of context.measure.marks) {
      if (mark.kind === 'tempo')
        speed = mark.quartersPerMinute ?? speedOfMetronome(mark) ?? speedOfWords(mark.text ?? '') ?? speed;
    }
  }
  return speed;
}

/** The silence at one end of some slots, which are given from that end inwards. */
function silenceAt(slots: readonly Slot[], end: 'before' | 'after'): { wholes: number; hasBar: boolean } {
  let [wholes, hasBar] = [0, false];
  for (const { head, measures } of slots) {
    const silence = silenceIn(head.context);
    wholes += silence[end] * measures.length;
    if (!silence.isWhole) break;
    hasBar ||= !head.context.measure.uncounted;
  }
  return { wholes, hasBar };
}

/** A cue has begun since the player's last note. It may have reached a general pause. */
function isInCue(before: readonly Slot[]): boolean {
  for (const { head } of before) {
    if (!silenceIn(head.context).isWhole) return false;
    if (head.context.bars.some(({ bar }) => bar.layer === CUE_LAYER)) return true;
  }
  return false;
}

/** What it costs to turn the page between two runs of slots. `before` is given backwards from the turn. */
export function turnCost(before: readonly Slot[], after: readonly Slot[], speed = DEFAULT_QUARTERS_PER_MINUTE): number {
  const next = after[0]?.head.context.measure;
  if (!next || next.break === 'section') return 0;
  const [ending, opening] = [silenceAt(before, 'after'), silenceAt(after, 'before')];
  const seconds = ((ending.wholes + opening.wholes) * 4 * 60) / speed;
  const lack = Math.max(0, 1 - seconds / ENOUGH_SECONDS);
  if (!ending.hasBar && !opening.hasBar) return Math.round(TURN.noRest + TURN.playing * lack);
  // A rest overleaf serves too, but the player cannot see it coming.
  return Math.round(TURN.hurried * lack + (ending.hasBar ? 0 : TURN.restOverleaf) + (isInCue(before) ? TURN.inCue : 0));
}

/** A turn of this cost has a bar's rest beside it, or nearly time enough without. */
export const isFairTurn = (cost: number): boolean => cost < TURN.noRest + (TURN.playing * 3) / 4;
