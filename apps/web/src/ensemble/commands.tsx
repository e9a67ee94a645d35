import { lazy } from 'react';
import { notifyFailure } from '../ui/notices';
import type { PageCommand } from '../editor/feature';
import type { Workspace } from '../open-score/workspace';
import { hasRole } from '../open-score/rights';

const HistoryDialog = lazy(async () => ({ default: (await import('../collaboration/history/history-dialog')).HistoryDialog }));

/** Runs one of the things that load after the first screen. */
const later = (name: 'addComment' | 'finishDraft' | 'copyMeasureLink') => (workspace: Workspace) =>
  void import('./company').then((company) => company[name](workspace)).catch(notifyFailure);

const needsVoice: PageCommand['whyNot'] = (workspace) =>
  hasRole(workspace, 'comment') ? undefined : 'You may view this score, but not comment on it.';

export const ENSEMBLE_COMMANDS: Readonly<Record<string, PageCommand>> = {
  'Add Comment': {
    description: 'Starts a thread on the selection, or on the measure at the cursor.',
    whyNot: needsVoice,
    run: later('addComment'),
  },
  'Toggle Suggesting': {
    description: 'Makes my edits a suggestion from now on, or sends it.',
    whyNot: needsVoice,
    isOn: ({ document }) => document.hasDraft,
    // It starts at once, since the very next key must not reach the shared score.
    run: (workspace) =>
      workspace.document.hasDraft ? later('finishDraft')(workspace) : workspace.document.startDraft(),
  },
  'Show History': {
    description: 'Shows earlier versions, and restores one.',
    run: (workspace) => workspace.showDialog((props) => <HistoryDialog {...props} />),
  },
  'Copy Link To Measure': {
    description: 'Copies an address that opens the score at the cursor, for those who have access.',
    run: later('copyMeasureLink'),
  },
};
