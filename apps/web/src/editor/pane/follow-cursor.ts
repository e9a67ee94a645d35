import { resolveCursor, type EditorState } from '@tutti/editor';
import { sameValue } from '@tutti/score';
import type { ScoreCanvas } from '../../canvas/score-canvas';
import { overlaps, type Rect, type Sheet } from '../../canvas/sheet';
import type { Workspace } from '../../open-score/workspace';
import { caretOf, shownMeasureOf } from '../../canvas/caret';

/** The room that stays in view around the cursor, in staff spaces. */
const CURSOR_ROOM = 3;

export function revealCursor(
  canvas: ScoreCanvas,
  sheet: Sheet,
  { caret: cursor, staff, typing }: Pick<EditorState, 'caret' | 'staff' | 'typing'>,
): void {
  const caret = caretOf(sheet, typing ? { ...typing, slice: 'body' } : cursor, staff);
  if (!caret) return;
  const room = CURSOR_ROOM * sheet.scale;
  const { x, y, height } = caret.rect;
  canvas.reveal({ x: x - room, y: y - room, width: 2 * room, height: height + 2 * room });
}

/** Keeps my measure still through anybody's edits, and brings my cursor into view after mine. Returns its stop. */
export function followCursor({ editor, document, view }: Workspace, canvas: ScoreCanvas): () => void {
  let drawn = editor.state;
  let last = { state: editor.state, step: document.nextUndo?.note };
  const remember = (): void => void (drawn = editor.state);
  const reveal = (sheet: Sheet): void => revealCursor(canvas, sheet, editor.state);

  // What should stay still is the measure in which the user saw the cursor, before the edit that is being laid out.
  canvas.working = () => {
    const place = resolveCursor(drawn.score, drawn.caret);
    const measure = place && drawn.score.measures[shownMeasureOf(place)]?.key;
    return measure === undefined ? undefined : { measure, staff: drawn.staff };
  };

  function keepInSight(viewport: Rect): void {
    const sheet = canvas.drawn.state?.sheet;
    const rect = sheet && caretOf(sheet, drawn.caret, drawn.staff, viewport)?.rect;
    if (rect && overlaps(rect, viewport.y, viewport.y + viewport.height)) canvas.afterLayout(reveal);
  }

  // On a phone, a palette or the piano opens over the very note that it is wanted for.
  let { height } = canvas.viewport;
  const resizes = new ResizeObserver(() => {
    if (canvas.viewport.height < height) keepInSight({ ...canvas.viewport, height });
    height = canvas.viewport.height;
  });
  resizes.observe(canvas.element);

  // Other parts or lines move the music a long way. A zoom has a centre of its own.
  let settings = view.state;
  const stopWatchingView = view.subscribe(() => {
    const old = settings;
    settings = view.state;
    if (old.zoom === settings.zoom || old.reflow !== settings.reflow) keepInSight(canvas.viewport);
  });

  const stopWatchingEditor = editor.subscribe(() => {
    const [before, now] = [last, (last = { state: editor.state, step: document.nextUndo?.note })];
    const [old, own] = [before.state, now.state];
    const hasMoved = old.score === own.score && !sameValue([old.cursor, old.typing], [own.cursor, own.typing]);
    if (hasMoved || before.step !== now.step) canvas.afterLayout(reveal);
    canvas.afterLayout(remember);
  });
  return () => {
    resizes.disconnect();
    stopWatchingView();
    stopWatchingEditor();
  };
}
