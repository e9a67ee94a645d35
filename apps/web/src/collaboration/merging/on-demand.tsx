import { findLayer, NONE } from '@tutti/score';
import { GitCompareArrows } from 'lucide-react';
import type { ReactElement } from 'react';
import type { LoadedFeature } from '../../open-score/feature';
import { useWorkspace } from '../../open-score/workspace';
import { usePick } from '../../store';
import { Button } from '../../ui/button';
import { ModeBanner } from '../../ui/banner';
import { describeRun } from '../passage-picture';
import { chooseVersion, isMineToChoose, runOf } from './conflict-dialog';
import { showConflicts } from './conflict-overlay';
import { tellOfMerges } from './notices';

function ConflictBanner(): ReactElement | null {
  const workspace = useWorkspace();
  const all = usePick(workspace.editor, ({ score }) => score.conflicts) ?? NONE;
  usePick(workspace.connection, ({ access }) => access);
  const [first, ...others] = all.filter((conflict) => isMineToChoose(workspace, conflict));
  if (!first) return null;
  const { score } = workspace.document;
  const place = `${findLayer(score, first.layer)?.name}, ${describeRun([score], runOf(score, first)).toLowerCase()},`;
  const subject = others.length > 0 ? `${others.length + 1} passages have` : `${place} has`;
  return (
    <ModeBanner Icon={GitCompareArrows} text={`${subject} two versions.`}>
      <Button onPress={() => chooseVersion(workspace, first)}>Choose…</Button>
    </ModeBanner>
  );
}

export const LOADED: LoadedFeature = {
  Banner: ConflictBanner,
  attach(workspace, canvas, signal) {
    tellOfMerges(workspace, signal);
    showConflicts(workspace, canvas, signal);
  },
};
