import { ScoreCanvas } from '../../canvas/score-canvas';
import { watchZoomGestures } from '../../canvas/zoom-gestures';
import type { Feature } from '../../open-score/feature';
import type { Workspace } from '../../open-score/workspace';
import { stopOnAbort } from '../../store';
import { followCursor } from './follow-cursor';
import { watchKeyboard } from './keyboard';
import { watchPointer, type PointerActions } from './pointer';

/** Makes an element the editor's score pane: it draws, takes keys and clicks, and follows the cursor. */
export function attachEditing(
  workspace: Workspace,
  features: readonly Feature[],
  element: HTMLElement,
  actions: PointerActions,
  signal: AbortSignal,
): ScoreCanvas {
  const { document, tool } = workspace;
  const canvas = new ScoreCanvas(element, workspace.view);

  canvas.show(() => document.score);
  for (const { attach } of features) attach?.(workspace, canvas, signal);
  watchPointer(workspace, canvas, actions, signal);
  watchKeyboard(workspace, element, signal);
  watchZoomGestures(canvas, signal);

  stopOnAbort(
    signal,
    followCursor(workspace, canvas),
    tool.subscribe(() => canvas.redraw()),
    () => canvas.destroy(),
  );
  return canvas;
}
