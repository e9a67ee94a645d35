import { startTransition, useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { useWorkspace, type Workspace } from '../open-score/workspace';
import { useSource } from '../store';
import { ErrorBoundary, Failure } from '../ui/error-boundary';
import { offerRetry } from '../ui/notices';

interface Props {
  readonly children: ReactNode;
}

/** If drawing fails, or the tab is hidden, the controls come all the same. */
const LONGEST_WAIT_MS = 1500;

/** Whether the music is drawn, so that toolbars and panels may be rendered. */
export function useIsFirstScreenDone({ canvas }: Workspace): boolean {
  const drawn = useSource(canvas)?.drawn;
  const [isTime, setIsTime] = useState(drawn?.state !== undefined);
  useEffect(() => {
    if (isTime) return;
    // As a transition it is rendered in short tasks, and not inside the very frame that draws the music.
    const go = (): void => startTransition(() => setIsTime(true));
    const [timer, stop] = [setTimeout(go, LONGEST_WAIT_MS), drawn?.subscribe(go)];
    if (drawn?.state) go();
    return () => {
      clearTimeout(timer);
      stop?.();
    };
  }, [drawn, isTime]);
  return isTime;
}

/** Renders a panel only once the music is drawn. Its children may load on demand. */
export function DeferredPanel({ children }: Props): ReactElement {
  return <ErrorBoundary Fallback={Failure}>{useIsFirstScreenDone(useWorkspace()) && children}</ErrorBoundary>;
}

/** For what a switch shows, such as the piano. If it fails, the switch goes off and a notice offers to try again. */
export function Switched({ turn, children }: Props & { readonly turn: (isOn: boolean) => void }): ReactElement {
  const onFailure = (error: unknown): void => {
    turn(false);
    offerRetry(error, () => turn(true));
  };
  return <ErrorBoundary onFailure={onFailure}>{children}</ErrorBoundary>;
}
