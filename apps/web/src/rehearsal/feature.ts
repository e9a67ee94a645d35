import type { Feature, NamesIn, PageCommand } from '../open-score/feature';
import { may } from '../open-score/rights';
import { isOnStandOf } from '../stand/feature';
import { notifyFailure } from '../ui/notices';
import { isLeading } from './leading/state';
import { isPencilOutOf } from './pencil/state';

const COMMANDS = {
  'Toggle Pencil': {
    description: 'Takes out the pencil, for marks that are mine alone unless I share them.',
    whyNot: ({ connection }) =>
      connection.state.access?.user ? undefined : 'Give your name first, so that your marks can be kept.',
    isOn: (workspace) => isPencilOutOf(workspace).state,
    run: (workspace) => isPencilOutOf(workspace).set(!isPencilOutOf(workspace).state),
  },
  'Print With Pencil Marks': {
    description: 'Prints the parts that are in view, with the pencil marks that show on them.',
    run: (workspace) =>
      void import('./pencil/print').then(({ printWithMarks }) => printWithMarks(workspace)).catch(notifyFailure),
  },
  'Lead The Rehearsal': {
    description: 'Opens the stand, from which I send every stand that follows to a measure.',
    whyNot: (workspace) => (may(workspace, 'lead') ? undefined : 'Only an editor or an admin can lead.'),
    run(workspace) {
      isOnStandOf(workspace).set(true);
      isLeading.set(true);
    },
  },
} satisfies Record<string, PageCommand>;

declare module '@tutti/editor' {
  interface HostCommands extends NamesIn<typeof COMMANDS> {}
}

export const rehearsal: Feature = {
  commands: COMMANDS,
  load: () => import('./on-demand').then(({ LOADED }) => LOADED),
};
