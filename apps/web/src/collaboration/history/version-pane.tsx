import { useEffect, useRef, type ReactElement } from 'react';
import { revealMeasure } from '../../canvas/reveal';
import { ScoreCanvas } from '../../canvas/score-canvas';
import type { ViewSettings } from '../../canvas/view-settings';
import { watchZoomGestures } from '../../canvas/zoom-gestures';
import { useWorkspace } from '../../open-score/workspace';
import { Store } from '../../store';
import { paintChanges } from '../change-overlay';
import type { ShownVersion } from './version';

/** A version as notation, scrolled to its first change. */
export function VersionPane({ version }: { readonly version: ShownVersion | undefined }): ReactElement {
  const { view } = useWorkspace();
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const pane = element.current;
    if (!pane || !version) return;
    const canvas = new ScoreCanvas(pane, new Store<ViewSettings>({ ...view.state, zoom: undefined }));
    const ending = new AbortController();
    canvas.show(() => version.score);
    canvas.addOverlay((scene) => paintChanges(scene, version.authorship));
    canvas.drawn.subscribe(() => {
      pane.ariaBusy = 'false';
      pane.toggleAttribute('data-reflowed', canvas.drawn.state?.sheet.isPaged === false);
    });
    watchZoomGestures(canvas, ending.signal);
    if (version.authorship.first) revealMeasure(canvas, version.authorship.first);
    return () => {
      pane.ariaBusy = 'true';
      ending.abort();
      canvas.destroy();
    };
  }, [version, view]);
  return (
    <div ref={element} className="score-pane" role="img" aria-label="The version's music" aria-busy tabIndex={0} />
  );
}
