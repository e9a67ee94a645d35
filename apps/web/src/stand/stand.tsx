import { Minimize } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { useWorkspace, type Workspace } from '../open-score/workspace';
import { navigate, setlistPath } from '../route';
import { Transport } from '../sound/transport';
import { IconButton } from '../ui/button';
import { notify } from '../ui/notices';
import { book, turnToPiece } from './book';
import { isOnStandOf } from './feature';
import { lastTop, turnedTop } from './page-turn';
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

/** Each piece of a book asks anew, and the warning would cover its music each time. */
let hasWarnedOfSleep = false;

/** A browser lets go of the lock whenever the page is hidden, so it is asked for again each time. */
function keepAwake(signal: AbortSignal): void {
  const lock = async (): Promise<void> => {
    if (document.hidden) return;
    const sentinel = await navigator.wakeLock.request();
    if (signal.aborted) await sentinel.release();
    else signal.addEventListener('abort', () => void sentinel.release());
  };
  lock().catch(() => {
    if (!hasWarnedOfSleep)
      notify({ message: 'This browser will not keep the screen awake. Turn off its automatic lock.' });
    hasWarnedOfSleep = true;
  });
  document.addEventListener('visibilitychange', () => void lock().catch(() => undefined), { signal });
}

function fillScreen(leave: () => void, signal: AbortSignal): void {
  // An iPhone has no full screen for pages. The stand then fills the browser's window.
  if (!document.fullscreenEnabled) return;
  document.documentElement.requestFullscreen().catch(() => undefined);
  document.addEventListener('fullscreenchange', () => document.fullscreenElement ?? leave(), { signal });
  // A book keeps the screen from one piece to the next.
  signal.addEventListener('abort', () => void (!book.state && document.fullscreenElement && document.exitFullscreen()));
}

/** Takes keys and taps before the editor sees them, so that nothing on a stand changes the music. */
function watchTurns(workspace: Workspace, leave: () => void, signal: AbortSignal): void {
  const canvas = workspace.canvas.state;
  if (!canvas) return;
  const turn = (direction: 1 | -1): void =>
    canvas.afterLayout((sheet) => {
      const { element } = canvas;
      const before = element.scrollTop;
      element.scrollTop = turnedTop(sheet, canvas.viewport, direction);
      const isPastEnd = Math.abs(element.scrollTop - before) < 1;
      if (isPastEnd && book.state) turnToPiece(book.state.index + direction, { opensAtEnd: direction < 0 });
    });
  if (book.state?.opensAtEnd)
    canvas.afterLayout((sheet) => (canvas.element.scrollTop = lastTop(sheet, canvas.viewport)));
  const onKey = (event: KeyboardEvent): void => {
    if (event.target instanceof Element && event.target.closest('[role=menu], [role=dialog]')) return;
    if (event.target instanceof HTMLInputElement && !event.key.startsWith('Page')) return;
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

function leaveStand(workspace: Workspace): void {
  if (book.state) navigate(setlistPath(book.state.setlist.id));
  else isOnStandOf(workspace).set(false);
}

/** The music alone on the whole screen, for playing from. */
export function Stand(): ReactElement {
  const workspace = useWorkspace();
  useEffect(() => {
    const standing = new AbortController();
    const leave = (): void => leaveStand(workspace);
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
      <IconButton label="Leave the stand" keys="Esc" onPress={() => leaveStand(workspace)}>
        <Minimize />
      </IconButton>
    </section>
  );
}
