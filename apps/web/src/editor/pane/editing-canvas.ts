import { showPresence } from '../../collaboration/presence/cursors-overlay';
import { paintOwners } from '../../collaboration/owners/owner-overlay';
import { ScoreCanvas } from '../../canvas/score-canvas';
import { watchZoomGestures } from '../../canvas/zoom-gestures';
import { showPlayhead } from '../../sound/playhead';
import type { Workspace } from '../../open-score/workspace';
import { followCursor } from './follow-cursor';
import { watchKeyboard } from './keyboard';
import { paintFaults, paintOwnCursor } from './cursor-overlay';
import { watchPointer, type PointerActions } from './pointer';

/** Makes an element the editor's score pane: it draws, takes keys and clicks, and follows the cursor. */
export function attachEditing(
  workspace: Workspace,
  element: HTMLElement,
  actions: PointerActions,
  signal: AbortSignal,
): ScoreCanvas {
  const { editor, document, tool } = workspace;
  const canvas = new ScoreCanvas(element, workspace.view);
  const untilEnd = (stop: () => void): void => signal.addEventListener('abort', stop);
  canvas.show(() => document.score);
  canvas.addOverlay((scene) => workspace.mayEdit && paintFaults(scene));
  canvas.addOverlay((scene) => paintOwners(scene, workspace.connection.state.access));
  showPresence(workspace, canvas, signal);
  canvas.addOverlay((scene) => paintOwnCursor(scene, editor.state));
  showPlayhead(workspace.sound.player, canvas, signal);
  watchPointer(workspace, canvas, actions, signal);
  watchKeyboard(workspace, element, signal);
  watchZoomGestures(canvas, signal);

  untilEnd(followCursor(workspace, canvas));
  untilEnd(workspace.isOnStand.subscribe(() => canvas.showCursors(!workspace.isOnStand.state)));
  untilEnd(tool.subscribe(() => canvas.redraw()));
  untilEnd(() => canvas.destroy());
  return canvas;
}
