import { dialogCommand, type PageCommand, type NamesIn, type Feature } from '../../open-score/feature';

const COMMANDS = {
  'Show History': dialogCommand('Shows earlier versions, and restores one.', () =>
    import('./history-dialog').then(({ HistoryDialog }) => HistoryDialog),
  ),
} satisfies Record<string, PageCommand>;

declare module '@tutti/editor' {
  interface HostCommands extends NamesIn<typeof COMMANDS> {}
}

export const history: Feature = { commands: COMMANDS };
