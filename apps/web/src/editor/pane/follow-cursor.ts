import { resolveCursor, resolveRange } from '@tutti/editor';
import { sameValue } from '@tutti/score';
import { caretOf, shownMeasureOf } from '../../canvas/caret';
import { revealCursor } from '../../canvas/reveal';
import type { ScoreCanvas } from '../../canvas/score-canvas';
import { overlaps, type Rect, type Sheet } from '../../canvas/sheet';
import type { Workspace } from '../../open-score/workspace';

/** Keeps my measure in place on the screen through anybody's edits, and brings my cursor into view after mine. Returns the function that stops it. */
export function followCursor({ editor, document, view }: Workspace, canvas: ScoreCanvas): () => void {
  let drawn = editor.state;
  let last = { state: editor.state, step: document.nextUndo?.note };
  const remember = (): void => void (drawn = editor.state);
  const reveal = (sheet: Sheet): void => revealCursor(canvas, sheet, editor.state);

  // What should stay still is the measure in which the user saw the cursor, before the edit that is being laid out.
  canvas.working = () => {
    // Of a range it is the start, which stays if the range is cut.
    const { score, selection, caret } = drawn;
    const range = selection?.kind === 'range' ? resolveRange(score, selection.anchor, selection.head) : undefined;
    const place = range?.from ?? resolveCursor(score, caret);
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

  // Showing other parts, or reflowing, moves the music a long way. A zoom keeps its own centre in place.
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
    // A text on the page can be far from the cursor.
    const item = own.selection?.kind === 'item' ? own.selection.item : undefined;
    const isOnPageText = item?.kind === 'sign' && item.sign === 'page-text';
    if (!isOnPageText && (hasMoved || before.step !== now.step)) canvas.afterLayout(reveal);
    canvas.afterLayout(remember);
  });
  return () => {
    resizes.disconnect();
    stopWatchingView();
    stopWatchingEditor();
  };
}
