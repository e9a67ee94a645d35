import { FilePenLine } from 'lucide-react';
import type { ReactElement } from 'react';
import type { LoadedFeature } from '../../open-score/feature';
import { useWorkspace } from '../../open-score/workspace';
import { usePick } from '../../store';
import { Button } from '../../ui/button';
import { ModeBanner } from '../../ui/banner';
import { watchSuggestions } from './notices';
import { discardSuggestion, finishSuggestion, showAndStoreSuggestion } from './pending-suggestion';

export { finishSuggestion } from './pending-suggestion';

function SuggestingBanner(): ReactElement | null {
  const workspace = useWorkspace();
  if (!usePick(workspace.editor, () => workspace.document.hasFork)) return null;
  return (
    <ModeBanner Icon={FilePenLine} text="You are suggesting. Nobody sees it until you send it.">
      <Button look="plain" onPress={() => discardSuggestion(workspace)}>
        Discard
      </Button>
      <Button look="primary" onPress={() => finishSuggestion(workspace)}>
        Send…
      </Button>
    </ModeBanner>
  );
}

export const LOADED: LoadedFeature = {
  Banner: SuggestingBanner,
  attach(workspace, canvas, signal) {
    watchSuggestions(workspace, signal);
    showAndStoreSuggestion(workspace, canvas, signal);
  },
};
