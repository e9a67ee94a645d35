import { dialogCommand, type PageCommand, type NamesIn, type Feature } from '../../open-score/feature';
import { stopOnAbort } from '../../store';
import { notifyFailure } from '../../ui/notices';
import { followLinkedMeasure } from './measure-link';

const COMMANDS = {
  Share: dialogCommand('Makes a link to this score.', () =>
    import('./share-dialog').then(({ ShareDialog }) => ShareDialog),
  ),
  'Copy Link To Measure': {
    description: 'Copies an address that opens the score at the cursor, for those who have access.',
    run: (workspace) =>
      void import('./on-demand').then(({ copyMeasureLink }) => copyMeasureLink(workspace)).catch(notifyFailure),
  },
} satisfies Record<string, PageCommand>;

declare module '@tutti/editor' {
  interface HostCommands extends NamesIn<typeof COMMANDS> {}
}

export const sharing: Feature = {
  commands: COMMANDS,
  start: (workspace, signal) => stopOnAbort(signal, followLinkedMeasure(workspace)),
  load: () => import('./on-demand').then(({ LOADED }) => LOADED),
};
