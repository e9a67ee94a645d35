import { featureState, type PageCommand, type NamesIn, type Feature } from '../open-score/feature';
import type { Workspace } from '../open-score/workspace';
import { Store, stopOnAbort } from '../store';
import { book, type OpenBook } from './book';
import { myParts, openAtMyPart } from './my-part';

export const isOnStandOf = featureState(() => new Store(false));

const COMMANDS = {
  'Music Stand': {
    description: 'Fills the screen with the music, keeps it awake, and turns pages on a tap or a pedal.',
    run: (workspace) => isOnStandOf(workspace).set(true),
  },
} satisfies Record<string, PageCommand>;

declare module '@tutti/editor' {
  interface HostCommands extends NamesIn<typeof COMMANDS> {}
}

/** Puts a piece of a setlist on the stand, in my part. The view that I had of the score comes back afterwards. */
function startPiece(workspace: Workspace, { setlist }: OpenBook, signal: AbortSignal): void {
  const { view, connection, document } = workspace;
  const { parts, multiMeasureRests } = view.state;
  const mine = myParts(workspace, setlist.plays || (connection.state.access?.plays ?? ''));
  if (mine.length > 0 && mine.length < document.score.parts.length) {
    view.update({ parts: mine, multiMeasureRests: true });
    const restore = (): void => view.update({ parts, multiMeasureRests });
    addEventListener('pagehide', restore, { signal });
    stopOnAbort(signal, restore);
  }
  isOnStandOf(workspace).set(true);
}

export const stand: Feature = {
  commands: COMMANDS,
  start(workspace, signal) {
    openAtMyPart(workspace, signal);
    if (book.state) startPiece(workspace, book.state, signal);
  },
  attach(workspace, canvas, signal) {
    const isOnStand = isOnStandOf(workspace);
    if (isOnStand.state) canvas.showCursors(false);
    stopOnAbort(
      signal,
      isOnStand.subscribe(() => canvas.showCursors(!isOnStand.state)),
    );
  },
};
