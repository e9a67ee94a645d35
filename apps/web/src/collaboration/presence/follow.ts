import type { ScoreCanvas } from '../../canvas/score-canvas';
import type { Workspace } from '../../open-score/workspace';
import { revealPerson } from './faces';

/** Keeps the person whom I follow in view, until I take the score into my own hands or they leave. Returns its stops. */
export function followPerson(workspace: Workspace, canvas: ScoreCanvas, signal: AbortSignal): (() => void)[] {
  const { ensemble, connection } = workspace;
  const stop = (): void => void (ensemble.state.following && ensemble.update({ following: undefined }));
  function keepUp(): void {
    const { following } = ensemble.state;
    if (following && !revealPerson(workspace, following)) stop();
  }
  for (const type of ['keydown', 'pointerdown', 'wheel'])
    canvas.element.addEventListener(type, stop, { signal, passive: true });
  return [connection.on('presence', keepUp), ensemble.subscribe(keepUp)];
}
