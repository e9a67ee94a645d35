import { useEffect, useState, type ReactElement } from 'react';
import type { ScoreCanvas } from '../pane/score-canvas';
import { usePick, useSource } from '../store';
import { useWorkspace } from '../workspace/workspace';

function OnceDrawn({ canvas }: { readonly canvas: ScoreCanvas }): ReactElement | null {
  const isDrawn = usePick(canvas.drawn, (drawn) => drawn !== undefined);
  const [company, setCompany] = useState<typeof import('./company')>();
  useEffect(() => {
    // If the network fails just now, the editor must go on without it.
    if (isDrawn) import('./company').then(setCompany).catch(() => undefined);
  }, [isDrawn]);
  return company ? <company.Bars canvas={canvas} /> : null;
}

/** Once the music is drawn, brings in comments, suggestions and requests, and the bars that say what is going on. */
export function CompanySlot(): ReactElement {
  const canvas = useSource(useWorkspace().canvas);
  return <div>{canvas && <OnceDrawn canvas={canvas} />}</div>;
}
