import { CircleDot } from 'lucide-react';
import { useEffect, useReducer, type ReactElement } from 'react';
import { useWorkspace } from '../../open-score/workspace';
import { useSource } from '../../store';
import { ModeBanner } from '../../ui/banner';
import { Button } from '../../ui/button';
import { soundOf, type Recording } from '../sound';

/** Often enough to show each new measure on time. */
const REFRESH_MS = 100;

function Progress({ recording }: { readonly recording: Recording }): ReactElement {
  const workspace = useWorkspace();
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    const timer = setInterval(refresh, REFRESH_MS);
    return () => clearInterval(timer);
  }, []);
  const discard = (): void => {
    recording.discard();
    workspace.focusScore();
  };
  return (
    <ModeBanner Icon={CircleDot} text={recording.describe()} isWarning>
      <Button onPress={discard}>Discard</Button>
      <Button look="primary" onPress={() => workspace.run('Toggle Recording')}>
        Stop and write
      </Button>
    </ModeBanner>
  );
}

export function RecordBanner(): ReactElement | undefined {
  const recording = useSource(soundOf(useWorkspace()).recorder);
  return recording && <Progress recording={recording} />;
}
