import { paintItems, type Placement } from '../../canvas/painter';
import { systemsIn, type Scene } from '../../canvas/scene';
import type { ScoreCanvas } from '../../canvas/score-canvas';
import { watchTopic } from '../../collaboration/topics';
import { fetchPencilMarks } from '../../offline/stored-pencil';
import { isMe } from '../../open-score/rights';
import type { Workspace } from '../../open-score/workspace';
import { stopOnAbort } from '../../store';
import { inksIn, pathOf, type Ink } from './ink';
import { pencilOf } from './pencil';

const OTHER_DEVICE_MS = 3000;

export function paintInk(context: CanvasRenderingContext2D, { color, width, line, items }: Ink, at: Placement): void {
  if (items.length > 0) return paintItems(context, items, at, color);
  context.save();
  context.transform(at.scale, 0, 0, at.scale, at.x, at.y);
  Object.assign(context, { strokeStyle: color, lineWidth: width, lineCap: 'round', lineJoin: 'round' });
  context.stroke(new Path2D(pathOf(line)));
  context.restore();
}

/** No socket tells of private marks. So this asks while the score is open on another device of mine, and on coming back. */
function watchMyOtherDevices(workspace: Workspace, signal: AbortSignal): void {
  const { connection } = workspace;
  let hasBeenOpen = false;
  let wasOffline = false;
  const refresh = (): void => void (document.hidden || fetchPencilMarks(workspace).catch(() => undefined));
  const timer = setInterval(() => {
    const isOpenElsewhere = connection.others.some(({ user }) => isMe(workspace, user));
    const isOffline = connection.state.status === 'offline';
    if (!isOffline && (isOpenElsewhere || hasBeenOpen || wasOffline)) refresh();
    [hasBeenOpen, wasOffline] = [isOpenElsewhere, isOffline];
  }, OTHER_DEVICE_MS);
  document.addEventListener('visibilitychange', refresh, { signal });
  stopOnAbort(signal, () => clearInterval(timer));
}

export function showPencilMarks(workspace: Workspace, canvas: ScoreCanvas, signal: AbortSignal): void {
  const pencil = pencilOf(workspace);
  function paint(scene: Scene): void {
    const { shown } = pencil;
    for (const system of shown.length > 0 ? systemsIn(scene) : [])
      for (const ink of inksIn(scene.sheet.layout, system, shown))
        paintInk(scene.context, ink, scene.sheet.placementOf(system));
  }
  const redraw = (): void => canvas.redraw();
  stopOnAbort(
    signal,
    canvas.addOverlay(paint, { forReading: true }),
    workspace.localData.subscribe(redraw),
    pencil.settings.subscribe(redraw),
  );
  watchTopic(workspace, 'pencil', () => fetchPencilMarks(workspace), redraw, signal);
  watchMyOtherDevices(workspace, signal);
}
