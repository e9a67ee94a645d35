import { Component, startTransition, Suspense, useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { useWorkspace, type Workspace } from '../open-score/workspace';
import { useSource } from '../store';

interface Props {
  readonly children: ReactNode;
}

/** The network may fail between the music and a panel, and the editor must go on without that panel. */
class PanelBoundary extends Component<Props, { readonly hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError = (): { hasFailed: boolean } => ({ hasFailed: true });

  override render(): ReactNode {
    if (!this.state.hasFailed) return <Suspense>{this.props.children}</Suspense>;
    return <p className="stack quiet">This panel did not load. Reload the page to try again.</p>;
  }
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
  return <PanelBoundary>{useIsFirstScreenDone(useWorkspace()) && children}</PanelBoundary>;
}
