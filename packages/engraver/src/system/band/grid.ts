import { NONE, toNumber, type Ending, type Fraction, type MeasureKey } from '@tutti/score';
import type { Line } from '../../breaking/line';
import { endsMovement, FULL_ENOUGH } from '../../breaking/line-costs';
import { barlineWidth, type Stroke } from '../../measure/barline';
import { NO_SIGNS, type SignRow } from '../../measure/opening';
import { REPEAT_WIDTH, type Slot } from '../../measure/slot';
import { placeIn } from '../../measure/spacing';
import { forceFor, widthsAt, type Springs } from '../../measure/springs';
import { openingWidth, springsOf } from './line-springs';

/** Signs at their place on the line, and the measure whose first beat they hold for. */
export interface PlacedRow {
  readonly row: SignRow;
  readonly x: number;
  readonly measure: MeasureKey;
}

export interface GridMeasure {
  /** More than one for a multi-measure rest. */
  readonly keys: readonly MeasureKey[];
  readonly key: MeasureKey;
  readonly length: number;
  readonly duration: Fraction;
  readonly left: number;
  readonly signs: PlacedRow;
  readonly repeatX: number | undefined;
  /** Where the signs and any repeat sign end. */
  readonly start: number;
  /** The timelines and the measure's end, and the x of each. */
  readonly times: readonly number[];
  readonly xs: readonly number[];
  readonly end: number;
  readonly nextClefs: PlacedRow;
  readonly barline: readonly Stroke[];
  readonly barlineX: number;
  readonly right: number;
  /** How often a repeat is played, where that is more than twice and no ending says so. */
  readonly plays: number | undefined;
  readonly ending: { readonly ending: Ending; readonly starts: boolean; readonly stop?: 'closed' | 'open' } | undefined;
}

/** The x of everything that the bands of a system share. It is plain data, so two can be compared. */
export interface SystemGrid {
  /** The ends of the staff lines. */
  readonly left: number;
  readonly right: number;
  /** The width of the line, which a short last one does not fill. */
  readonly width: number;
  readonly measures: readonly GridMeasure[];
  readonly courtesy: PlacedRow;
  readonly continues: boolean;
}

export const naturalForce = ({ slots }: Line): number =>
  slots.reduce((most, { spacing }) => Math.max(most, spacing.force), 0);

/** A short last line is not stretched to the margin. It gets the force `before` of the line before it, or else its own. */
function forceOf(line: Line, springs: Springs, room: number, before: number | undefined): number {
  const { slots, last } = line;
  const rigid = slots.reduce(
    (sum, slot, index) => sum + openingWidth(slot, index) + slot.closingWidth,
    last.courtesyWidth,
  );
  const natural = before ?? naturalForce(line);
  const naturalWidth = widthsAt(springs, natural).reduce((sum, width) => sum + width, -rigid);
  const short = endsMovement(last) && naturalWidth + slots.length < FULL_ENOUGH * (room - rigid);
  return short ? natural : forceFor(springs, room);
}

function endingOf({ head, measures }: Slot): GridMeasure['ending'] {
  const { ending, measure } = head.context;
  const { endingStop, repeatEnd } = (measures.at(-1) ?? head).context.measure;
  return (
    ending && {
      ending,
      starts: measure.endingStart !== undefined,
      stop: endingStop ?? (repeatEnd ? 'closed' : undefined),
    }
  );
}

function gridMeasure(
  slot: Slot,
  index: number,
  left: number,
  widths: readonly number[],
  endsLine: boolean,
): GridMeasure {
  const { head, spacing, nextMeasure } = slot;
  const { measure, length, duration } = head.context;
  const repeatEnd = slot.measures.at(-1)?.context.measure.repeatEnd ?? 0;
  const start = left + openingWidth(slot, index);
  let x = start;
  const xs = widths.map((width) => (x += width));
  const right = x + slot.closingWidth;
  const replacedByRepeat =
    nextMeasure?.repeatStart && slot.courtesyWidth === 0 && !endsLine && !slot.barline.includes('dots');
  return {
    keys: slot.measures.map(({ context }) => context.measure.key),
    key: measure.key,
    length: toNumber(length),
    duration,
    left,
    signs: { row: index === 0 ? head.opening.atLineStart : head.opening.inLine, x: left, measure: measure.key },
    repeatX: measure.repeatStart ? start - REPEAT_WIDTH : undefined,
    start,
    times: spacing.times,
    xs,
    end: x,
    nextClefs: { row: nextMeasure?.opening.clefs ?? NO_SIGNS, x, measure: nextMeasure?.key ?? measure.key },
    barline: replacedByRepeat ? NONE : slot.barline,
    barlineX: right - barlineWidth(slot.barline),
    right,
    plays: repeatEnd > 2 && !head.context.ending ? repeatEnd : undefined,
    ending: endingOf(slot),
  };
}

/** The force that stretches a line to this room. */
export const forceToFill = (line: Line, room: number): number => forceFor(springsOf(line, room), room);

/** Solves the springs of a line for its width. */
export function gridOf(line: Line, indent: number, width: number, forceBefore?: number): SystemGrid {
  const springs = springsOf(line, width - indent);
  const widths = widthsAt(springs, forceOf(line, springs, width - indent, forceBefore));
  let [x, spring] = [indent, 0];
  const measures = line.slots.map((slot, index) => {
    const [start, end] = [spring + 1, spring + 1 + slot.spacing.weights.length];
    spring = end + 1;
    const measure = gridMeasure(slot, index, x, widths.slice(start, end), slot === line.last);
    x = measure.right;
    return measure;
  });
  const { nextMeasure, courtesyWidth } = line.last;
  const courtesy = { row: nextMeasure?.opening.inLine ?? NO_SIGNS, x, measure: nextMeasure?.key ?? '' };
  return { left: indent, right: x + courtesyWidth, width, measures, courtesy, continues: !endsMovement(line.last) };
}

/** The x of any time in a measure. Between timelines it is interpolated. */
export function xAt({ times, xs, end }: GridMeasure, time: number): number {
  const low = placeIn(times, time);
  const after = times[low];
  const x = xs[low] ?? end;
  if (after === undefined || after === time || low === 0) return x;
  const before = times[low - 1] ?? 0;
  return x - ((x - (xs[low - 1] ?? x)) * (after - time)) / (after - before);
}
