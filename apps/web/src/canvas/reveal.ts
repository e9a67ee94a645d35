import type { Cursor } from '@tutti/editor';
import { measurePlace, type StaffId } from '@tutti/score';
import { caretOf } from './caret';
import { revealCursor } from '../editor/pane/follow-cursor';
import type { ScoreCanvas } from './score-canvas';

/** Scrolls to the line that has a measure, or the next that there is. */
export function revealMeasure(canvas: ScoreCanvas, measure: string): void {
  canvas.afterLayout((sheet) => {
    const { measures } = sheet.layout.score;
    const spot = sheet.spotOf(Math.min(measurePlace(measures, measure), measures.length - 1));
    if (spot) canvas.reveal(sheet.systemRect(spot.system));
  });
}

/** Scrolls to somebody else's place, or to its measure if my view leaves out its staff. */
export function revealPlace(canvas: ScoreCanvas, cursor: Cursor, staff?: StaffId): void {
  canvas.afterLayout((sheet) =>
    caretOf(sheet, cursor, staff)
      ? revealCursor(canvas, sheet, { caret: cursor, staff })
      : revealMeasure(canvas, cursor.measure),
  );
}
