import type { FileRequest } from '@tutti/editor';
import { createElement } from 'react';
import { guardUnsentEdits, reportStorageTrouble } from '../offline/lasting-storage';
import { dialogCommand, type PageCommand, type NamesIn, type Feature } from '../open-score/feature';
import type { Workspace } from '../open-score/workspace';
import { navigate } from '../route';
import { notify, notifyFailure } from '../ui/notices';
import { onDemand } from '../ui/on-demand';
import { chooseFile, chooseFileWithBreaks } from './choose-file';

const NewScoreDialog = onDemand(() => import('./new-score-dialog').then(({ NewScoreDialog }) => NewScoreDialog));

async function handleFile(workspace: Workspace, request: FileRequest): Promise<void> {
  const { document, connection, view } = workspace;
  switch (request.action) {
    case 'new':
      return workspace.showDialog((props) => createElement(NewScoreDialog, props));
    case 'open':
      return chooseFile();
    case 'close':
      return navigate('/');
    case 'save':
      await connection.whenSaved();
      return void notify({ message: 'Everything is saved. Tutti saves as you write.' });
    case 'print':
      return (await import('./print')).printScore(document.score, view.state);
    case 'export':
      return (await import('./export')).exportScore(document, request.format);
  }
}

const COMMANDS = {
  'Paste ABC': dialogCommand('Makes a new score from a tune in ABC notation.', () =>
    import('./paste-dialog').then(({ PasteDialog }) => PasteDialog),
  ),
  'Export Parts': dialogCommand('Saves the score, a part or all parts as a file.', () =>
    import('./export-dialog').then(({ ExportDialog }) => ExportDialog),
  ),
  'Open File With Its Breaks': {
    description: 'Opens a file with the line and page breaks, paper and staff size that it has.',
    run: chooseFileWithBreaks,
  },
} satisfies Record<string, PageCommand>;

declare module '@tutti/editor' {
  interface HostCommands extends NamesIn<typeof COMMANDS> {}
}

export const files: Feature = {
  commands: COMMANDS,
  start(workspace, signal) {
    guardUnsentEdits(workspace, () => workspace.run('Export tutti'), signal);
    reportStorageTrouble(workspace, signal);
  },
  // A copy is needed most when the network is gone, and over plain HTTP no service worker has this code then.
  load: () => import('./export').then(() => ({})),
  host: (workspace) => ({ file: (request) => void handleFile(workspace, request).catch(notifyFailure) }),
};
