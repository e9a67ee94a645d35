import {
  meterLength,
  repeatGoesOn,
  sameValue,
  startsPage,
  toNumber,
  type Measure,
  type MeasureContext,
  type MeasureKey,
  type PlacedBar,
  type Style,
} from '@tutti/score';
import { END, START } from '../cell/rods';
import { printsMark, standsOverBarline } from '../kinds/measure-marks';
import { growthOf } from '../metrics/text-styles';
import type { VisibleStaves } from '../staves/visible-staves';
import { barlineWidth, closingStrokes, REPEAT_START, THICK, type Stroke } from './barline';
import { captionsOf, crowdingOf, type Caption, type Crowding } from './captions';
import type { MeasureLayout } from './measure';
import type { Opening } from './opening';
import { quantize, spacingOf, type Spacing } from './spacing';

/** What a measure must know of the next. An edit that leaves this alone does not disturb the measure before it. */
interface NextMeasure {
  readonly key: MeasureKey;
  readonly opening: Opening;
  readonly break: Measure['break'];
  readonly startsPage: boolean;
  readonly repeatStart: boolean;
  /** It has a rehearsal mark or a sign that players look for. */
  readonly isLandmark: boolean;
  /** For each band, see `SpacingNeeds`. */
  readonly overhangs: readonly (readonly number[] | undefined)[];
}

/** What lines are made of: a measure, or the measures of one multi-measure rest, spaced. */
export interface Slot {
  readonly measures: readonly MeasureLayout[];
  readonly head: MeasureLayout;
  readonly nextMeasure: NextMeasure | undefined;
  readonly spacing: Spacing;
  readonly barline: readonly Stroke[];
  /** The room before its springs, at the start of a line and inside one. */
  readonly lineStartWidth: number;
  readonly inLineWidth: number;
  /** The room after its springs, and what courtesy signs add at the end of a line. */
  readonly closingWidth: number;
  readonly courtesyWidth: number;
  /** How well a line ends with it. */
  readonly breakAfter: 'good' | 'plain' | 'bad' | 'inside-sign';
  readonly captions: readonly Caption[];
  readonly crowding: Readonly<Crowding>;
  /** A guess at the ink above and below each staff in turn. */
  readonly heights: readonly number[];
}

/** The least width of a multi-measure rest grows by `perDoubling` with its length, so that a long one looks long. */
const MULTI_REST_WIDTH = { base: 7, perDoubling: 1.6 };
/** A guess at what a row of measure marks, or an ending, adds over the top staff. */
const MARK_HEIGHT = 3;
const SECTION_BARLINES: readonly Measure['barline'][] = ['double', 'final', 'heavy', 'heavy-heavy'];
export const REPEAT_WIDTH = barlineWidth(REPEAT_START);

function readNextMeasure({ context: { measure }, opening, cells }: MeasureLayout): NextMeasure {
  const overhangs = cells.map((cell) => (cell?.overhangs.some(Boolean) ? cell.overhangs : undefined));
  return {
    key: measure.key,
    opening,
    break: measure.break,
    startsPage: startsPage(measure),
    repeatStart: measure.repeatStart === true,
    isLandmark: measure.marks.some((mark) => printsMark(mark) && standsOverBarline(mark)),
    overhangs,
  };
}

const nextMeasures = new WeakMap<MeasureLayout, NextMeasure>();

/** What the measure before needs of this one. It is cached, so that unchanged measures compare by identity. */
export function asNextMeasure(layout: MeasureLayout): NextMeasure {
  let nextMeasure = nextMeasures.get(layout);
  if (!nextMeasure) nextMeasures.set(layout, (nextMeasure = readNextMeasure(layout)));
  return nextMeasure;
}

/** A syllable may reach back over the barline, so the measure before leaves room for it. */
function lyricRods({ cells }: MeasureLayout, nextMeasure: NextMeasure | undefined): number[] {
  const rods: number[] = [];
  cells.forEach((cell, band) => {
    const overhangs = nextMeasure?.overhangs[band];
    overhangs?.forEach((overhang) => rods.push(START, END, overhang));
    cell?.lastSyllables.forEach(
      (last, staff) => last && rods.push(last.time, END, last.right + (overhangs?.[staff] ?? 0)),
    );
  });
  return rods;
}

function heightsOf(
  { cells, context }: MeasureLayout,
  { staves, firstStaves, bandOfStaff, textStyles }: VisibleStaves,
): number[] {
  const heights = new Array<number>(2 * staves.length).fill(0);
  cells.forEach((cell, band) =>
    cell?.heights.forEach((height, at) => (heights[2 * (firstStaves[band] ?? 0) + at] = height)),
  );
  const marks = context.measure.marks.filter(printsMark);
  const rows = Math.min(2, marks.length) + (context.ending ? 1 : 0);
  const lift = marks.reduce((most, { shift }) => Math.max(most, growthOf('tempo', textStyles) - (shift?.y ?? 0)), 0);
  if (heights.length > 0) heights[0] = (heights[0] ?? 0) + rows * MARK_HEIGHT + lift;
  for (const mark of marks) {
    for (const staff of mark.alsoAt ?? []) {
      const band = bandOfStaff.get(staff) ?? 0;
      const at = 2 * (firstStaves[band] ?? 0);
      if (band > 0) heights[at] = (cells[band]?.heights[0] ?? 0) + MARK_HEIGHT;
    }
  }
  return heights;
}

/** A line ends well at a repeat, a double barline or a rehearsal mark, and badly with the upbeat to the next line. */
function breakAfter({ measure, meter, length }: MeasureContext, next: NextMeasure | undefined): Slot['breakAfter'] {
  if (!next || next.break) return 'plain';
  const goesOnToEnding = measure.repeatEnd && measure.endingStop;
  const closes = (measure.repeatEnd && !goesOnToEnding) || SECTION_BARLINES.includes(measure.barline);
  const isShort = toNumber(length) < toNumber(meterLength(meter));
  const isUpbeat = isShort && (measure.uncounted || 2 * toNumber(length) <= toNumber(meterLength(meter)));
  if (closes) return 'good';
  return isUpbeat && !measure.repeatEnd ? 'bad' : next.repeatStart || next.isLandmark ? 'good' : 'plain';
}

export const startsMovement = ({ head }: Slot): boolean => head.first || head.context.measure.break === 'section';

export const isSung = ({ head }: Slot): boolean => head.cells.some((cell) => cell?.lastSyllables.some(Boolean));

export const slotMatches = (
  slot: Slot,
  measures: readonly MeasureLayout[],
  nextMeasure: NextMeasure | undefined,
): boolean =>
  slot.measures.length === measures.length &&
  slot.measures.every((measure, index) => measure === measures[index]) &&
  sameValue(slot.nextMeasure, nextMeasure);

export function slotOf(
  measures: readonly MeasureLayout[],
  nextMeasure: NextMeasure | undefined,
  visibleStaves: VisibleStaves,
  style: Style,
): Slot {
  const head = measures[0] as MeasureLayout;
  const { atLineStart, inLine } = head.opening;
  const restWidth = MULTI_REST_WIDTH.base + MULTI_REST_WIDTH.perDoubling * Math.log2(measures.length);
  const rods = measures.length > 1 ? [0, END, restWidth] : lyricRods(head, nextMeasure);
  const needs = [...(measures.length > 1 ? [] : head.cells.filter((cell) => cell !== undefined)), { times: [], rods }];
  const barline = closingStrokes(
    (measures.at(-1) ?? head).context.measure,
    !nextMeasure || nextMeasure.break === 'section',
  );
  const repeat = head.context.measure.repeatStart ? REPEAT_WIDTH : 0;
  const overhang = head.cells.reduce((most, cell) => cell?.overhangs.reduce((a, b) => Math.max(a, b), most) ?? most, 0);
  const bars = (): PlacedBar[] => head.cells.flatMap((cell) => cell?.input.bars ?? []);
  const spacing = spacingOf(needs, bars, toNumber(head.context.duration), style);
  // Without signs between them, a repeat's thick stroke is the barline before it.
  const inLineWidth = quantize(inLine.width + (repeat && inLine.width === 0 ? repeat - THICK : repeat));
  const closingWidth = quantize((nextMeasure?.opening.clefs.width ?? 0) + barlineWidth(barline));
  const captions = captionsOf(head, spacing, visibleStaves);
  return {
    measures,
    head,
    nextMeasure,
    spacing,
    barline,
    lineStartWidth: quantize(Math.max(overhang, atLineStart.width + repeat)),
    inLineWidth,
    closingWidth,
    courtesyWidth: quantize(nextMeasure?.opening.inLine.width ?? 0),
    breakAfter:
      head.cells.some((cell) => cell?.input.repeatRuns.some(repeatGoesOn)) && !nextMeasure?.break
        ? 'inside-sign'
        : breakAfter((measures.at(-1) ?? head).context, nextMeasure),
    captions,
    crowding: crowdingOf(captions, spacing, inLineWidth, closingWidth),
    heights: heightsOf(head, visibleStaves),
  };
}
