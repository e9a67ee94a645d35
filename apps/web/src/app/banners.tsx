import { useState, useEffect, type ReactElement } from 'react';
import { installSoon } from '../offline/install';
import type { LoadedFeature } from '../open-score/feature';
import { useWorkspace } from '../open-score/workspace';
import { useSource } from '../store';
import { FEATURES } from './features';

/** Loads what the features left out of the first screen, and shows their banners. */
export function Banners(): ReactElement {
  const workspace = useWorkspace();
  const canvas = useSource(workspace.canvas);
  const [loaded, setLoaded] = useState<readonly LoadedFeature[]>();

  useEffect(() => {
    // If the network fails just now, the editor must go on without those that are missing.
    void Promise.allSettled(FEATURES.flatMap(({ load }) => load?.() ?? [])).then((results) => {
      setLoaded(results.flatMap((result) => (result.status === 'fulfilled' ? result.value : [])));
      installSoon();
    });
  }, []);

  useEffect(() => {
    if (!canvas || !loaded) return;
    const ending = new AbortController();
    for (const { attach } of loaded) attach?.(workspace, canvas, ending.signal);
    return () => ending.abort();
  }, [workspace, canvas, loaded]);

  return (
    <div className="banners" aria-busy={!loaded}>
      {loaded?.map(({ Banner }, index) => Banner && <Banner key={index} />)}
    </div>
  );
}
