import { FilePenLine } from 'lucide-react';
import type { PageCommand, NamesIn, Feature } from '../../open-score/feature';
import { needsCommentRole } from '../../open-score/rights';
import { notifyFailure } from '../../ui/notices';
import { onDemand } from '../../ui/on-demand';

const COMMANDS = {
  'Toggle Suggesting': {
    description: 'Makes my edits a suggestion from now on, or sends it.',
    whyNot: needsCommentRole,
    isOn: ({ document }) => document.hasFork,
    run(workspace) {
      // It starts at once, since the very next key must not reach the shared score.
      if (!workspace.document.hasFork) workspace.document.startFork();
      else void import('./on-demand').then(({ finishSuggestion }) => finishSuggestion(workspace)).catch(notifyFailure);
    },
  },
} satisfies Record<string, PageCommand>;

declare module '@tutti/editor' {
  interface HostCommands extends NamesIn<typeof COMMANDS> {}
}

export const suggestions: Feature = {
  commands: COMMANDS,
  sidePanel: {
    id: 'suggestions',
    title: 'Suggestions',
    Icon: FilePenLine,
    Content: onDemand(() => import('./suggestions-panel').then(({ SuggestionsPanel }) => SuggestionsPanel)),
  },
  load: () => import('./on-demand').then(({ LOADED }) => LOADED),
};
