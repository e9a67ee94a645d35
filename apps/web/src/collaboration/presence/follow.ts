import { revealPlace } from '../../canvas/reveal';
import type { ScoreCanvas } from '../../canvas/score-canvas';
import type { Workspace } from '../../open-score/workspace';
import { stopOnAbort } from '../../store';
import { readPresence } from './presence';
import { followedOf } from './state';

/** Scrolls to somebody's cursor. Returns whether they are here. */
export function revealPerson({ connection, canvas }: Workspace, id: string): boolean {
  const where = readPresence(connection.others.findLast(({ user }) => user.id === id)?.data);
  if (where && canvas.state) revealPlace(canvas.state, where.cursor, where.staff);
  return where !== undefined;
}

/** Keeps the person whom I follow in view, until I type, click or scroll, or they leave. */
export function followPerson(workspace: Workspace, canvas: ScoreCanvas, signal: AbortSignal): void {
  const followed = followedOf(workspace);
  const stop = (): void => followed.set(undefined);

  function reveal(): void {
    if (followed.state && !revealPerson(workspace, followed.state)) stop();
  }

  for (const type of ['keydown', 'pointerdown', 'wheel'])
    canvas.element.addEventListener(type, stop, { signal, passive: true });
  stopOnAbort(signal, workspace.connection.on('presence', reveal), followed.subscribe(reveal));
}
