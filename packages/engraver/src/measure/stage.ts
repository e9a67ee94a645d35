import {
  changedRange,
  contextsOf,
  measureNumbers,
  measurePlace,
  type MeasureContext,
  type Score,
  type Style,
} from '@tutti/score';
import type { Ensemble } from '../ensemble';
import type { Work } from '../work';
import { layOutMeasure, type MeasureLayout } from './measure';
import { restsOn } from './multi-rest';
import { followerOf, slotMatches, slotOf, type Slot } from './slot';

/** Every measure of a score, laid out and spaced. */
export interface Measured {
  readonly score: Score;
  readonly ensemble: Ensemble;
  readonly contexts: readonly MeasureContext[];
  readonly measures: readonly MeasureLayout[];
  readonly numbers: readonly number[];
  readonly slots: readonly Slot[];
  /** By first measure. It lasts as long as the ensemble and the spacing settings do. */
  readonly slotCache: WeakMap<MeasureLayout, Slot>;
}

const sameSpacing = (a: Style, b: Style): boolean => a.spacing === b.spacing && a.leastWidth === b.leastWidth;

/** Replaces a stretch of a list. Unlike `toSpliced`, it takes any number of items. */
function replaced<T>(list: readonly T[], start: number, end: number, items: readonly T[]): T[] {
  if (items.length !== end - start) return list.slice(0, start).concat(items, list.slice(end));
  const copy = list.slice();
  items.forEach((item, offset) => (copy[start + offset] = item));
  return copy;
}

function slotsOf(
  stage: Omit<Measured, 'slots' | 'numbers'>,
  start: number,
  end: number,
  multiRests: boolean,
  work: Work,
): Slot[] {
  const { measures, slotCache, ensemble, score } = stage;
  const slots: Slot[] = [];
  for (let index = start; index < end;) {
    const head = measures[index] as MeasureLayout;
    const group = [head];
    let next = measures[++index];
    for (; multiRests && next && restsOn(group.at(-1) ?? head, next); next = measures[++index]) group.push(next);
    const follower = next && followerOf(next);
    let slot = slotCache.get(head);
    if (!slot || !slotMatches(slot, group, follower)) {
      work.spacings++;
      slotCache.set(head, (slot = slotOf(group, follower, ensemble, score.style)));
    }
    slots.push(slot);
  }
  return slots;
}

/** The first two stages. It starts from `old` and looks only at the measures that differ, and the one before them. */
export function measureScore(
  score: Score,
  ensemble: Ensemble,
  multiRests: boolean,
  old: Measured | undefined,
  work: Work,
): Measured {
  const contexts = contextsOf(score);
  const kept = old?.ensemble === ensemble ? old : undefined;
  const { start, beforeEnd, afterEnd } = changedRange(kept?.contexts ?? [], contexts);
  const changed = contexts.slice(start, afterEnd).map((context, offset) => {
    const { key } = context.measure;
    const former = old?.measures[measurePlace(old.score.measures, key)];
    if (kept && former?.context === context) return former;
    const nextKey = score.measures[start + offset + 1]?.key ?? key;
    return layOutMeasure({ context, first: start + offset === 0, nextKey }, ensemble, former, work);
  });
  const measures = replaced(kept?.measures ?? [], start, beforeEnd, changed);

  const spaced = kept && sameSpacing(kept.score.style, score.style) ? kept : undefined;
  const stage = {
    score,
    ensemble,
    contexts,
    measures,
    slotCache: spaced?.slotCache ?? new WeakMap<MeasureLayout, Slot>(),
  };
  const from = Math.max(0, start - 1);
  const oneToOne = !multiRests && spaced?.slots.length === spaced?.measures.length;
  const slots =
    spaced && oneToOne
      ? replaced(spaced.slots, from, beforeEnd, slotsOf(stage, from, afterEnd, false, work))
      : slotsOf(stage, 0, measures.length, multiRests, work);

  const countsAlike = ({ context: { measure } }: MeasureLayout, offset: number): boolean => {
    const former = kept?.score.measures[start + offset];
    return former?.number === measure.number && former?.uncounted === measure.uncounted;
  };
  const numbered = kept && beforeEnd === afterEnd && changed.every(countsAlike);
  return { ...stage, slots, numbers: numbered ? kept.numbers : measureNumbers(score.measures) };
}
