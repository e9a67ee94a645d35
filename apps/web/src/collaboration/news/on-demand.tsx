import { listNames } from '@tutti/sync';
import { Sparkles } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { LoadedFeature } from '../../open-score/feature';
import { useWorkspace } from '../../open-score/workspace';
import { useSource } from '../../store';
import { ModeBanner } from '../../ui/banner';
import { Button } from '../../ui/button';
import { Problem } from '../../ui/problem';
import { useSubmission } from '../../ui/use-request';
import { fetchVersion, type ShownVersion } from '../history/version';
import { ChangeSteps } from './change-steps';
import { missedOf, recordVisits } from './visits';

function MissedBanner(): ReactElement | null {
  const workspace = useWorkspace();
  const missed = useSource(missedOf(workspace));
  const [shown, setShown] = useState<ShownVersion>();
  const { onSubmit, isPending, problem } = useSubmission(async () => {
    const except = workspace.connection.state.access?.user?.id;
    if (missed) setShown(await fetchVersion(workspace.id, missed.head, { since: missed.since, except }));
  });
  function dismiss(): void {
    missedOf(workspace).set(null);
    workspace.focusScore();
  }
  if (!missed) return null;
  if (shown?.id === missed.head) return <ChangeSteps authorship={shown.authorship} onDone={dismiss} />;
  const names = listNames(missed.changedBy.map(({ name }) => name));
  return (
    <ModeBanner Icon={Sparkles} text={`${names} changed this score since you were here.`}>
      <Problem message={problem} />
      <form className="row" onSubmit={onSubmit}>
        <Button look="plain" onPress={dismiss}>
          Skip
        </Button>
        <Button type="submit" isPending={isPending}>
          What changed
        </Button>
      </form>
    </ModeBanner>
  );
}

export const LOADED: LoadedFeature = {
  Banner: MissedBanner,
  attach: (workspace, _canvas, signal) => recordVisits(workspace, signal),
};
