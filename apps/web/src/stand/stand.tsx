import { Minimize } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { useWorkspace, type Workspace } from '../open-score/workspace';
import { Transport } from '../sound/transport';
import { IconButton } from '../ui/button';
import { notify } from '../ui/notices';
import { isOnStandOf } from './feature';
import { turnedTop } from './page-turn';
import './stand.css';

/** What page-turning pedals send. */
const TURNING_KEYS: Readonly<Record<string, 1 | -1>> = {
  PageDown: 1,
  ArrowDown: 1,
  ArrowRight: 1,
  PageUp: -1,
  ArrowUp: -1,
  ArrowLeft: -1,
};
/** A tap on this share of the screen, at its left, turns back. */
const BACK_SHARE = 0.3;

/** A browser lets go of the lock whenever the page is hidden, so it is asked for again each time. */
function keepAwake(signal: AbortSignal): void {
  const lock = async (): Promise<void> => {
    if (document.hidden) return;
    const sentinel = await navigator.wakeLock.request();
    if (signal.aborted) await sentinel.release();
    else signal.addEventListener('abort', () => void sentinel.release());
  };
  lock().catch(() => notify({ message: 'This browser will not keep the screen awake. Turn off its automatic lock.' }));
  document.addEventListener('visibilitychange', () => void lock().catch(() => undefined), { signal });
}

function fillScreen(leave: () => void, signal: AbortSignal): void {
  // An iPhone has no full screen for pages. The stand then fills the browser's window.
  if (!document.fullscreenEnabled) return;
  document.documentElement.requestFullscreen().catch(() => undefined);
  document.addEventListener('fullscreenchange', () => document.fullscreenElement ?? leave(), { signal });
  signal.addEventListener('abort', () => void (document.fullscreenElement && document.exitFullscreen()));
}

/** Takes keys and taps before the editor sees them, so that nothing on a stand changes the music. */
function watchTurns(workspace: Workspace, leave: () => void, signal: AbortSignal): void {
  const canvas = workspace.canvas.state;
  if (!canvas) return;
  const turn = (direction: 1 | -1): void =>
    canvas.afterLayout((sheet) => (canvas.element.scrollTop = turnedTop(sheet, canvas.viewport, direction)));
  const onKey = (event: KeyboardEvent): void => {
    const direction = TURNING_KEYS[event.key];
    const isPlay = event.key === ' ' && event.target === canvas.element;
    if (event.key === 'Escape') leave();
    if (isPlay) workspace.editor.run('Play Or Stop');
    if (direction) turn(direction);
    if (direction ?? isPlay) event.preventDefault();
    if (direction ?? !(event.target instanceof HTMLButtonElement)) event.stopPropagation();
  };
  addEventListener('keydown', onKey, { capture: true, signal });
  canvas.element.addEventListener('click', ({ clientX }) => turn(clientX < BACK_SHARE * innerWidth ? -1 : 1), {
    signal,
  });
}

/** The music alone on the whole screen, for playing from. */
export function Stand(): ReactElement {
  const workspace = useWorkspace();
  useEffect(() => {
    const standing = new AbortController();
    const leave = (): void => isOnStandOf(workspace).set(false);
    keepAwake(standing.signal);
    fillScreen(leave, standing.signal);
    watchTurns(workspace, leave, standing.signal);
    workspace.focusScore();
    return () => {
      standing.abort();
      workspace.focusScore();
    };
  }, [workspace]);
  return (
    <section className="stand-controls row" aria-label="Stand">
      <Transport />
      <IconButton label="Leave the stand" keys="Esc" onPress={() => isOnStandOf(workspace).set(false)}>
        <Minimize />
      </IconButton>
    </section>
  );
}
