import { storedSetting } from '../../local-settings';
import type { Feature, NamesIn, PageCommand } from '../../open-score/feature';

/** Whether the fretboard comes up on a tablature. */
export const wantsFretboard = storedSetting<boolean>('fretboard', (stored) => stored !== false);

const COMMANDS = {
  'Toggle Fretboard': {
    description: 'Shows the fretboard whenever the cursor is on a tablature, or hides it.',
    isOn: () => wantsFretboard.state,
    run: () => wantsFretboard.set(!wantsFretboard.state),
  },
} satisfies Record<string, PageCommand>;

declare module '@tutti/editor' {
  interface HostCommands extends NamesIn<typeof COMMANDS> {}
}

export const tablature: Feature = { commands: COMMANDS };
