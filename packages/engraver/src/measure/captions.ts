import { NONE, type MeasureMark } from '@tutti/score';
import { HEAD_LEAD } from '../cell/rods';
import { boxOfAll } from '../display/box';
import {
  closesMeasure,
  MEASURE_MARK_GAP,
  measureMarkRule,
  MOST_MEASURE_MARK_NUDGE,
  MOST_REACH_BACK,
  printsMark,
  standsOverBarline,
  timeOfMeasureMark,
} from '../kinds/measure-marks';
import type { VisibleStaves } from '../staves/visible-staves';
import type { MeasureLayout } from './measure';
import type { SignRow } from './opening';
import { placeIn, quantize, type Spacing } from './spacing';
import { spanOf, widthsAt } from './springs';

/** The marks that stand together over the top staff, such as a rehearsal letter and a tempo. */
export interface Caption {
  /** How many of the measure's springs lie before it. Between two timelines this has a fraction. */
  readonly at: number;
  /** Its reach from there, with the white that it needs before it. */
  readonly left: number;
  readonly right: number;
}

/** How the captions of a run of measures fit over them at their natural width. `joinCrowding` combines two runs. */
export interface Crowding {
  /** The room before the first caption, or all of it. */
  lead: number;
  /** What is missing between one caption and the next. */
  lack: number;
  /** How far the last one runs past the end. It is -Infinity where there is none. */
  overrun: number;
}

/** Wider than any line, so that nothing wraps. */
const UNWRAPPED = 1000;
/** Two captions need more white than the words of one, or they read as one. */
const CAPTION_GAP = 2;

function springsBefore(times: readonly number[], time: number): number {
  const next = placeIn(times, time);
  const [before, after] = [times[next - 1], times[next]];
  if (after === undefined) return times.length;
  return next + (before === undefined ? 1 : (time - before) / (after - before));
}

/** How far before its timeline a mark starts. */
function reachBack(mark: MeasureMark, signs: SignRow): number {
  if (mark.onset.n > 0) return 0;
  if (standsOverBarline(mark)) return HEAD_LEAD + MOST_REACH_BACK;
  const meter = meterUnder(mark, signs);
  return meter ? HEAD_LEAD + signs.width - meter.x : 0;
}

/** From left to right. */
export function captionsOf(
  { context, opening }: MeasureLayout,
  { times }: Spacing,
  visibleStaves: VisibleStaves,
): readonly Caption[] {
  const { marks } = context.measure;
  if (marks.length === 0) return NONE;
  const onTop = (mark: MeasureMark): boolean =>
    printsMark(mark) && mark.placement !== 'below' && !visibleStaves.bandOfStaff.get(mark.staff ?? '');
  const captions = new Map<number, Caption>();
  for (const mark of marks.filter(onTop).sort((a, b) => measureMarkRule(a).order - measureMarkRule(b).order)) {
    const box = boxOfAll(measureMarkRule(mark).piece(mark, UNWRAPPED, visibleStaves.textStyles));
    const width = box.right - box.left;
    if (!(width > 0)) continue;
    const at = springsBefore(times, timeOfMeasureMark(mark));
    const start = closesMeasure(mark) ? -width : -reachBack(mark, opening.atLineStart);
    const { left = start - CAPTION_GAP, right = -Infinity } = captions.get(at) ?? {};
    // It follows a short mark at the same place, and stands over a long one.
    const from =
      right + MEASURE_MARK_GAP - start < MOST_MEASURE_MARK_NUDGE.within
        ? Math.max(right + MEASURE_MARK_GAP, start)
        : start;
    captions.set(at, { at, left, right: Math.max(right, from + width) });
  }
  return [...captions.values()].sort((a, b) => a.at - b.at);
}

/** The sum of the first `count` values, which may end in a share of one. */
export const sumTo = (values: readonly number[], count: number): number =>
  spanOf(values, 0, Math.floor(count)) + (count % 1) * (values[Math.floor(count)] ?? 0);

/** `before` and `after` are the room that the measure has outside its springs. */
export function crowdingOf(captions: readonly Caption[], spacing: Spacing, before: number, after: number): Crowding {
  const { force, coefficient, surplus } = spacing;
  const width = before + HEAD_LEAD + force * coefficient + surplus + after;
  const crowding = { lead: quantize(width), lack: 0, overrun: -Infinity };
  if (captions.length === 0) return crowding;
  const widths = widthsAt(spacing, force);
  let taken = -Infinity;
  for (const { at, left, right } of captions) {
    const x = before + sumTo(widths, at);
    if (taken === -Infinity) crowding.lead = quantize(x + left);
    crowding.lack += quantize(Math.max(0, taken - x - left));
    taken = x + right;
    crowding.overrun = quantize(taken - before - sumTo(widths, widths.length) - after);
  }
  return crowding;
}

/** Sets `sum`, which may be one of the two, to the crowding of `first` and then `second`. */
export function joinCrowding(sum: Crowding, first: Readonly<Crowding>, second: Readonly<Crowding>): void {
  const lead = first.overrun === -Infinity ? first.lead + second.lead : first.lead;
  const overrun = first.overrun - second.lead;
  const meets = second.overrun > -Infinity;
  sum.lack = first.lack + second.lack + (meets ? Math.max(0, overrun) : 0);
  sum.overrun = meets ? second.overrun : overrun;
  sum.lead = lead;
}

/** A tempo starts with the meter, where its measure shows one. */
export const meterUnder = (mark: MeasureMark, { staves }: SignRow): { readonly x: number } | undefined =>
  measureMarkRule(mark).anchor(mark) === 'meter' ? staves.flat().find(({ kind }) => kind === 'meter') : undefined;
