import { featureState, type PageCommand, type NamesIn, type Feature } from '../open-score/feature';
import { Store, stopOnAbort } from '../store';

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

export const stand: Feature = {
  commands: COMMANDS,
  attach(workspace, canvas, signal) {
    const isOnStand = isOnStandOf(workspace);
    stopOnAbort(
      signal,
      isOnStand.subscribe(() => canvas.showCursors(!isOnStand.state)),
    );
  },
};
