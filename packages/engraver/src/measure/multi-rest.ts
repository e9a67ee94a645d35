import { sameFraction } from '@tutti/score';
import { closesMeasure, printsMark } from '../kinds/measure-marks';
import { isPauseMark } from '../part/pauses';
import type { MeasureLayout } from './measure';

const isEmptyMeasure = ({ cells, context: { measure } }: MeasureLayout): boolean =>
  cells.every((cell) => cell?.silent ?? true) &&
  !measure.uncounted &&
  !measure.marks.some(isPauseMark) &&
  measure.marks.every((mark) => !printsMark(mark) || (mark.onset.n === 0 && !closesMeasure(mark)));

/** A multi-measure rest continues into the next measure unless the player has something to see at the barline. */
export function restContinues(from: MeasureLayout, into: MeasureLayout): boolean {
  const [before, after] = [from.context.measure, into.context.measure];
  const closes = (before.barline ?? 'regular') !== 'regular' || before.repeatEnd || before.endingStop;
  const opens =
    after.break || after.repeatStart || after.endingStart || after.number !== undefined || after.marks.some(printsMark);
  const changes = into.opening.inLine.width > 0 || into.opening.clefs.width > 0;
  return (
    !closes &&
    !opens &&
    !changes &&
    sameFraction(from.context.length, into.context.length) &&
    isEmptyMeasure(from) &&
    isEmptyMeasure(into)
  );
}
