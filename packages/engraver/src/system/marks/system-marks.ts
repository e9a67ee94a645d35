import { showsNotes, toNumber, type Measure, type MeasureMark, type StaffId } from '@tutti/score';
import { staffIndex } from '../../cell/voice';
import { boxOfAll } from '../../display/box';
import { lineItem, moved, textItem, type DisplayItem, type Source } from '../../display/item';
import { withSource, type Clearance, type Piece } from '../../display/piece';
import {
  closesMeasure,
  MEASURE_MARK_GAP,
  measureMarkRule,
  MOST_MEASURE_MARK_NUDGE,
  MOST_REACH_BACK,
  OUTLINE_THICKNESS,
  standsOverBarline,
  timeOfMeasureMark,
} from '../../kinds/measure-marks';
import { meterUnder } from '../../measure/captions';
import { ABOVE, sideOf } from '../../metrics/side';
import { TEXT_STYLES } from '../../metrics/text-styles';
import { paragraph } from '../../metrics/words';
import { inkOf, type BandDrawing } from '../band/drawing';
import { xAt, type GridMeasure } from '../band/grid';
import { place, placeRow, Rows, type RowRule } from '../band/place';
import { drawHeading } from './heading';

export interface BandMeasureMark {
  /** The index of its measure in the system. */
  readonly measure: number;
  readonly mark: MeasureMark;
  readonly staff: StaffId | undefined;
}

/** What a band shows for the whole system. */
export interface SystemMarks {
  readonly marks: readonly BandMeasureMark[];
  /** It is the top band, which has the endings and the measure number. */
  readonly top: boolean;
  readonly number: string | undefined;
  /** The title of the movement that the system starts. */
  readonly heading: string | undefined;
  /** The break that ends the system, where the user has set one. */
  readonly forcedBreak: Measure['break'];
}

/** Measure marks keep above the measure number, and near neighbours share a baseline. */
const MARK_RULE: RowRule = { ink: 0.7, staff: 1.6, besideWords: 0.8, joinWithin: 6, mostLift: 2 };
/** Endings that follow each other are always level. */
const ENDING_RULE: RowRule = { ink: 0.5, staff: 1.2, joinWithin: 2, mostLift: Infinity };
/** The length of the strokes at an ending's ends, which hold its number between them. */
const ENDING_HOOK = 2.1;
/** From the barlines to the ends of its bracket, so that two endings do not touch. */
const ENDING_INSET = { atLineStart: -0.3, left: 0.1, right: 0.3 };
/** From the foot of the first hook to the start of its number. */
const ENDING_LABEL = { x: 0.6, lift: 0.2 };
/** Words over the first note start this far before it. */
const BEFORE_NOTE = 0.2;
/** A measure number stands clear of the top of a treble clef. */
const NUMBER_CLEARANCE: Clearance = { ink: 0.4, staff: 1.7 };

/** Rehearsal marks and signs stand over the barline, and a tempo starts with the meter or else with the first note. */
function xOf(mark: MeasureMark, measure: GridMeasure, piece: Piece, startsLine: boolean): number {
  const { left, right } = boxOfAll(piece);
  if (closesMeasure(mark)) return measure.right - right;
  if (mark.onset.n > 0) return xAt(measure, toNumber(mark.onset));
  if (standsOverBarline(mark)) {
    return (startsLine ? measure.start : measure.left) - left - Math.min((right - left) / 2, MOST_REACH_BACK);
  }
  const meter = meterUnder(mark, measure.signs.row);
  return meter ? measure.signs.x + meter.x : xAt(measure, 0) - BEFORE_NOTE;
}

function endingPieces({ grid: { measures } }: BandDrawing): Piece[] {
  const runs: GridMeasure[][] = [];
  measures.forEach((measure, index) => {
    const before = measures[index - 1]?.ending;
    if (measure.ending && (measure.ending.starts || !before || before.stop)) runs.push([]);
    if (measure.ending) runs.at(-1)?.push(measure);
  });
  return runs.map((run) => {
    const [first, last] = [run[0], run.at(-1)] as [GridMeasure, GridMeasure];
    const source: Source = { kind: 'ending', measure: first.key };
    const [left, right] = [
      first === measures[0] ? first.start + ENDING_INSET.atLineStart : first.left + ENDING_INSET.left,
      last.right - ENDING_INSET.right,
    ];
    const hook = (x: number): DisplayItem =>
      lineItem(x, -OUTLINE_THICKNESS / 2, x, ENDING_HOOK, OUTLINE_THICKNESS, source);
    const items = [
      lineItem(left, 0, right, 0, OUTLINE_THICKNESS, source),
      ...(last.ending?.stop === 'closed' ? [hook(right)] : []),
    ];
    if (!first.ending?.starts) return items;
    const { text, numbers } = first.ending.ending;
    const label = paragraph(
      text ?? numbers.map((number) => `${number}.`).join(' '),
      TEXT_STYLES.ending,
      Math.max(2, right - left - 1),
    );
    return [
      ...items,
      hook(left),
      ...withSource(
        label.map((item) => moved(item, left + ENDING_LABEL.x, ENDING_HOOK - ENDING_LABEL.lift)),
        source,
      ),
    ];
  });
}

export const topStaffOf = ({ band, hidden }: BandDrawing): number =>
  Math.max(
    0,
    band.staves.findIndex((staff, index) => showsNotes(staff) && !hidden.includes(index)),
  );

/** The measure number, endings, repeat counts, and the marks of measures. */
export function drawSystemMarks(drawing: BandDrawing, { marks, top, number, heading }: SystemMarks): void {
  const { grid, band } = drawing;
  const topStaff = topStaffOf(drawing);
  if (number !== undefined) {
    place(
      inkOf(drawing, topStaff),
      [textItem(number, grid.left, 0, band.textStyles.measureNumber)],
      ABOVE,
      NUMBER_CLEARANCE,
    );
  }
  if (top) placeRow(inkOf(drawing, topStaff), endingPieces(drawing), ABOVE, ENDING_RULE);
  for (const { plays, right, key, keys } of top ? grid.measures : []) {
    const source: Source = { kind: 'barline', measure: keys.at(-1) ?? key };
    if (plays)
      place(
        inkOf(drawing, topStaff),
        [textItem(`${plays}×`, right, 0, { ...TEXT_STYLES.ending, anchor: 'end' }, source)],
        ABOVE,
        MARK_RULE,
      );
  }
  drawMeasureMarks(
    drawing,
    marks.filter(({ mark }) => !mark.hidden),
  );
  if (heading) drawHeading(inkOf(drawing, topStaff), heading, band.textStyles.heading, grid.width);
}

export function drawMeasureMarks(drawing: BandDrawing, marks: readonly BandMeasureMark[]): void {
  const { grid, band, hidden } = drawing;
  const topStaff = topStaffOf(drawing);
  const rows = new Rows();
  for (const { measure: index, mark, staff } of marks.toSorted(
    (a, b) =>
      a.measure - b.measure ||
      timeOfMeasureMark(a.mark) - timeOfMeasureMark(b.mark) ||
      measureMarkRule(a.mark).order - measureMarkRule(b.mark).order,
  )) {
    const measure = grid.measures[index] as GridMeasure;
    const piece = measureMarkRule(mark).piece(mark, grid.width, band.textStyles);
    if (piece.length === 0) continue;
    const own = staffIndex(band, staff, topStaff);
    const ink = inkOf(drawing, hidden.includes(own) ? topStaff : own);
    const source: Source = { kind: 'measure-mark', measure: measure.key, mark: mark.id };
    // They keep their size on a small staff, so their shift does too.
    if (mark.shift) ink.adjustments.set(source, { shift: mark.shift });
    const row = rows.of(ink, sideOf(mark.placement) ?? ABOVE);
    const x = xOf(mark, measure, piece, index === 0);
    // A tempo follows a rehearsal mark or a sign at the same place, on one line.
    const taken = boxOfAll(row.at(-1) ?? []).right + MEASURE_MARK_GAP;
    const before = row.at(-1)?.[0]?.source;
    const most =
      MOST_MEASURE_MARK_NUDGE[before?.kind === 'measure-mark' && before.measure === measure.key ? 'within' : 'across'];
    row.push(withSource(piece, source, taken > x && taken - x < most ? taken : x));
  }
  rows.place(MARK_RULE);
}
