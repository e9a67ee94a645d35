import {
  changedRange,
  contextsOf,
  measureNumbers,
  measurePlace,
  type ChangedRange,
  type Measure,
  type MeasureContext,
  type Score,
  type Style,
} from '@tutti/score';
import type { VisibleStaves } from '../staves/visible-staves';
import { BudgetCounter, type Budget } from '../work/budget';
import type { Work } from '../work/counts';
import { layOutMeasure, type MeasureLayout } from './measure';
import { restContinues } from './multi-rest';
import { asNextMeasure, slotMatches, slotOf, type Slot } from './slot';

/** Every measure of a score, laid out and spaced. */
export interface MeasuredScore {
  readonly score: Score;
  readonly visibleStaves: VisibleStaves;
  readonly multiRests: boolean;
  /** Those of `measures`, and so the score's own once it `isComplete`. */
  readonly contexts: readonly MeasureContext[];
  readonly measures: readonly MeasureLayout[];
  readonly numbers: readonly number[];
  readonly slots: readonly Slot[];
  /** By first measure, with the style that spaced it. */
  readonly slotCache: WeakMap<MeasureLayout, { readonly slot: Slot; readonly style: Style }>;
  /** Every slot has the score's spacing. */
  readonly isSpaced: boolean;
  /** No work is left for a later call. */
  readonly isComplete: boolean;
}

const sameSpacing = (a: Style, b: Style): boolean => a.spacing === b.spacing && a.leastWidth === b.leastWidth;

/** Replaces a range of a list. Unlike `toSpliced`, it takes any number of items. */
function replaced<T>(list: readonly T[], start: number, end: number, items: readonly T[]): T[] {
  if (items.length !== end - start) return list.slice(0, start).concat(items, list.slice(end));
  const copy = list.slice();
  items.forEach((item, offset) => (copy[start + offset] = item));
  return copy;
}

type Stage = Omit<MeasuredScore, 'slots' | 'numbers' | 'isSpaced' | 'isComplete'>;

function slotsOf(stage: Stage, start: number, end: number, counter: BudgetCounter, work: Work): Slot[] {
  const { measures, slotCache, visibleStaves, score, multiRests } = stage;
  const slots: Slot[] = [];
  for (let index = start; index < end;) {
    const [head, place] = [measures[index] as MeasureLayout, index];
    const group = [head];
    let next = measures[++index];
    for (; multiRests && next && restContinues(group.at(-1) ?? head, next); next = measures[++index]) group.push(next);
    const nextMeasure = next && asNextMeasure(next);
    let known = slotCache.get(head);
    if (
      !known ||
      !slotMatches(known.slot, group, nextMeasure) ||
      (!sameSpacing(known.style, score.style) && counter.covers(place))
    ) {
      work.spacings++;
      slotCache.set(
        head,
        (known = { slot: slotOf(group, nextMeasure, visibleStaves, score.style), style: score.style }),
      );
    }
    slots.push(known.slot);
  }
  return slots;
}

/**
 * Lays out the changed measures. Past the budget, a measure keeps its old layout; if it has none, the list ends there.
 */
function layOutRange(
  { score, visibleStaves }: Pick<MeasuredScore, 'score' | 'visibleStaves'>,
  { start, afterEnd }: ChangedRange,
  old: MeasuredScore | undefined,
  counter: BudgetCounter,
  work: Work,
): MeasureLayout[] {
  const contexts = contextsOf(score);
  const layouts: MeasureLayout[] = [];
  for (let index = start; index < afterEnd; index++) {
    const [context, first] = [contexts[index] as MeasureContext, index === 0];
    const { key } = context.measure;
    const former = old?.measures[measurePlace(old.score.measures, key)];
    const fits = old?.visibleStaves === visibleStaves && former?.context.measure.key === key && former.first === first;
    if (fits && (former.context === context || !counter.covers(index))) layouts.push(former);
    else if (!fits && afterEnd === contexts.length && index >= counter.budget.end && !counter.covers(index)) break;
    else {
      const nextKey = score.measures[index + 1]?.key ?? key;
      layouts.push(layOutMeasure({ context, first, nextKey }, visibleStaves, former, work));
    }
  }
  return layouts;
}

/** The first two stages. It starts from `old` and looks only at the measures that differ, and the one before them. */
export function measureScore(
  wanted: Pick<MeasuredScore, 'score' | 'visibleStaves' | 'multiRests'>,
  old: MeasuredScore | undefined,
  budget: Budget,
  work: Work,
): MeasuredScore {
  const { score, visibleStaves, multiRests } = wanted;
  const kept = old?.visibleStaves === visibleStaves ? old : undefined;
  if (kept?.isComplete && kept.score === score && kept.multiRests === multiRests) return kept;
  const [forMeasures, forSlots] = [new BudgetCounter(budget), new BudgetCounter(budget)];
  const range = changedRange(kept?.contexts ?? [], contextsOf(score));
  const { start, beforeEnd, afterEnd } = range;
  const changed = layOutRange(wanted, range, old, forMeasures, work);
  const measures = replaced(kept?.measures ?? [], start, beforeEnd, changed);
  const contexts = forMeasures.isExceeded ? measures.map(({ context }) => context) : contextsOf(score);

  const stage = { ...wanted, contexts, measures, slotCache: kept?.slotCache ?? new WeakMap() };
  const from = Math.max(0, start - 1);
  const isSpaced = kept?.isSpaced && sameSpacing(kept.score.style, score.style);
  const slots =
    isSpaced && !multiRests && !kept.multiRests
      ? replaced(kept.slots, from, beforeEnd, slotsOf(stage, from, start + changed.length, forSlots, work))
      : slotsOf(stage, 0, measures.length, forSlots, work);

  const countsAlike = (measure: Measure, offset: number): boolean => {
    const former = kept?.score.measures[start + offset];
    return former?.number === measure.number && former?.uncounted === measure.uncounted;
  };
  const numbered = kept && beforeEnd === afterEnd && score.measures.slice(start, afterEnd).every(countsAlike);
  return {
    ...stage,
    slots,
    numbers: numbered ? kept.numbers : measureNumbers(score.measures),
    isSpaced: !forSlots.isExceeded,
    isComplete: !forSlots.isExceeded && !forMeasures.isExceeded,
  };
}
