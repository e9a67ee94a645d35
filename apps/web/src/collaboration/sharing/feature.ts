import { dialogCommand, type PageCommand, type NamesIn, type Feature } from '../../open-score/feature';
import { stopOnAbort } from '../../store';
import { notifyFailure } from '../../ui/notices';
import { followLinkedMeasure } from './measure-link';

const COMMANDS = {
  Share: dialogCommand('Makes a link to this score.', () =>
    import('./share-dialog').then(({ ShareDialog }) => ShareDialog),
  ),
  'Continue On Another Device': dialogCommand(
    'Shows a link and a QR code that make me the same person on another device.',
    () => import('../../account/device-dialog').then(({ DeviceDialog }) => DeviceDialog),
    ({ connection }) =>
      connection.state.access?.user ? undefined : 'You have given no name, so the same link works anywhere.',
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
