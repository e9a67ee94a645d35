import type { Cursor, EditorState } from '@tutti/editor';
import { measurePlace, type StaffId } from '@tutti/score';
import { caretOf } from './caret';
import type { ScoreCanvas } from './score-canvas';
import type { Sheet } from './sheet';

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

/** The room that stays in view around the cursor, in staff spaces. */
const CURSOR_ROOM_SPACES = 3;

export function revealCursor(
  canvas: ScoreCanvas,
  sheet: Sheet,
  { caret: cursor, staff, typing }: Pick<EditorState, 'caret' | 'staff' | 'typing'>,
): void {
  const caret = caretOf(sheet, typing ? { ...typing, slice: 'body' } : cursor, staff);
  if (!caret) return;
  const room = CURSOR_ROOM_SPACES * sheet.scale;
  const { x, y, height } = caret.rect;
  canvas.reveal({ x: x - room, y: y - room, width: 2 * room, height: height + 2 * room });
}
