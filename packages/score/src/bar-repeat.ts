import type { Element, Rest } from './element';
import { NONE } from './equality';
import type { StaffId } from './id';
import type { PlacedBar } from './timing';

export type BarRepeat = Rest & { readonly repeats: number };

/** A sign that repeats earlier bars. It holds for all voices of its staff that have no notes there. */
export const isBarRepeat = (element: Element): element is BarRepeat =>
  element.kind === 'rest' && element.repeats !== undefined && element.wholeBar === true;

/** The measures in a row in which a staff has repeat signs of one length, up to and with the present one. */
export interface RepeatRun {
  readonly staff: StaffId;
  /** How many bars each sign repeats. */
  readonly bars: number;
  /** The measures of the run before this one. */
  readonly before: number;
}

/** The runs that a measure is in, given those of the measure before. */
export function repeatRunsOf(bars: readonly PlacedBar[], earlier: readonly RepeatRun[]): readonly RepeatRun[] {
  let runs: readonly RepeatRun[] = NONE;
  for (const { bar } of bars) {
    const sign = bar.elements.find(isBarRepeat);
    if (!sign || runs.some(({ staff }) => staff === sign.staff)) continue;
    const last = earlier.find((run) => run.staff === sign.staff && run.bars === sign.repeats);
    runs = [...runs, { staff: sign.staff, bars: sign.repeats, before: last ? last.before + 1 : 0 }];
  }
  return runs;
}

/** Whether a sign that stands for several bars goes on in the next measure. */
export const repeatGoesOn = ({ bars, before }: RepeatRun): boolean => (before + 1) % bars !== 0;
