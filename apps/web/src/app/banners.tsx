import { useState, useEffect, type ReactElement } from 'react';
import { installSoon } from '../offline/install';
import type { LoadedFeature } from '../open-score/feature';
import { useWorkspace, type Workspace } from '../open-score/workspace';
import { stopOnAbort, useSource } from '../store';
import { failureNotice, notify } from '../ui/notices';
import { FEATURES } from './features';

const MISSING = 'Some tools did not load, so cursors, comments or suggestions may be missing.';

/** What the features left out of the first screen. If the network fails just now, the editor goes on without some. */
function useLoadedFeatures({ connection }: Workspace): readonly LoadedFeature[] | undefined {
  const [loaded, setLoaded] = useState<readonly LoadedFeature[]>();
  const [attempt, setAttempt] = useState(0);
  useEffect(() => {
    const ending = new AbortController();
    const retry = (): void => setAttempt(attempt + 1);
    void Promise.allSettled(FEATURES.flatMap(({ load }) => load?.() ?? [])).then((results) => {
      if (ending.signal.aborted) return;
      setLoaded(results.flatMap((result) => (result.status === 'fulfilled' ? result.value : [])));
      installSoon();
      const failure = results.find((result) => result.status === 'rejected');
      if (!failure) return;
      let wasOffline = connection.state.status === 'offline';
      const retryWhenBack = (): void => {
        wasOffline ||= connection.state.status === 'offline';
        if (wasOffline && connection.state.status === 'saved') retry();
      };
      const dismiss = notify({ ...failureNotice(failure.reason, retry), message: MISSING, sticky: true });
      stopOnAbort(ending.signal, dismiss, connection.subscribe(retryWhenBack));
    });
    return () => ending.abort();
  }, [connection, attempt]);
  return loaded;
}

/** Loads the rest of the features, and shows their banners. */
export function Banners(): ReactElement {
  const workspace = useWorkspace();
  const canvas = useSource(workspace.canvas);
  const loaded = useLoadedFeatures(workspace);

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
