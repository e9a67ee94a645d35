import { MessageSquare } from 'lucide-react';
import type { PageCommand, NamesIn, Feature } from '../../open-score/feature';
import { needsCommentRole } from '../../open-score/rights';
import { notifyFailure } from '../../ui/notices';
import { onDemand } from '../../ui/on-demand';

const COMMANDS = {
  'Add Comment': {
    description: 'Starts a thread on the selection, or on the measure at the cursor.',
    whyNot: needsCommentRole,
    run: (workspace) => void import('./on-demand').then(({ addComment }) => addComment(workspace)).catch(notifyFailure),
  },
} satisfies Record<string, PageCommand>;

declare module '@tutti/editor' {
  interface HostCommands extends NamesIn<typeof COMMANDS> {}
}

export const comments: Feature = {
  commands: COMMANDS,
  sidePanel: {
    id: 'comments',
    title: 'Comments',
    Icon: MessageSquare,
    Content: onDemand(() => import('./comments-panel').then(({ CommentsPanel }) => CommentsPanel)),
  },
  load: () => import('./on-demand').then(({ LOADED }) => LOADED),
};
