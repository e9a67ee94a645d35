import { Suspense, useDeferredValue, type ReactElement, type ReactNode } from 'react';
import type { ScoreCanvas } from '../pane/score-canvas';
import { usePick, useSource } from '../store';
import { useWorkspace } from './workspace';

interface Props {
  readonly children: ReactNode;
}

function OnceDrawn({ canvas, children }: Props & { readonly canvas: ScoreCanvas }): ReactElement {
  // Deferred, or it would be rendered inside the very frame that draws the music.
  const isDrawn = useDeferredValue(usePick(canvas.drawn, (drawn) => drawn !== undefined));
  return <Suspense>{isDrawn && children}</Suspense>;
}

/** Holds back what the first screen can do without until the music is drawn. Its children may load on demand. */
export function AfterMusic({ children }: Props): ReactElement | undefined {
  const canvas = useSource(useWorkspace().canvas);
  return canvas && <OnceDrawn canvas={canvas}>{children}</OnceDrawn>;
}
