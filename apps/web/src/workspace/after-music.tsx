import { Component, Suspense, useDeferredValue, type ReactElement, type ReactNode } from 'react';
import type { ScoreCanvas } from '../pane/score-canvas';
import { usePick, useSource } from '../store';
import { useWorkspace } from './workspace';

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

function OnceDrawn({ canvas, children }: Props & { readonly canvas: ScoreCanvas }): ReactElement {
  // Deferred, or it would be rendered inside the very frame that draws the music.
  const isDrawn = useDeferredValue(usePick(canvas.drawn, (drawn) => drawn !== undefined));
  return <PanelBoundary>{isDrawn && children}</PanelBoundary>;
}

/** Holds back what the first screen can do without until the music is drawn. Its children may load on demand. */
export function AfterMusic({ children }: Props): ReactElement | undefined {
  const canvas = useSource(useWorkspace().canvas);
  return canvas && <OnceDrawn canvas={canvas}>{children}</OnceDrawn>;
}
