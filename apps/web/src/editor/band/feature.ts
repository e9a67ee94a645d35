import { findLayer, findStaff, type ChordNumbers } from '@tutti/score';
import type { EditorState } from '@tutti/editor';
import { storedSetting } from '../../local-settings';
import { dialogCommand, type Feature, type NamesIn, type PageCommand } from '../../open-score/feature';

/** Whether the drum pad comes up on a drum set's staff. */
export const wantsDrumPad = storedSetting<boolean>('drum-pad', (stored) => stored !== false);

/** It runs on every keystroke, so it goes by the instrument and leaves the clef to the pad. */
export function isAtDrumSet({ score, cursor }: EditorState): boolean {
  const layer = findLayer(score, cursor.layer);
  return layer?.instrument.percussion === true && findStaff(score, layer.staves[0])?.lines !== 1;
}

const needsChordSymbol: PageCommand['whyNot'] = (workspace): string | undefined =>
  workspace.editor.whyNot('Set Fret Diagram');

const needsDrumSet: PageCommand['whyNot'] = (workspace): string | undefined =>
  !workspace.mayEdit
    ? 'You cannot edit this score.'
    : isAtDrumSet(workspace.editor.state)
      ? undefined
      : "Put the cursor on a drum set's staff first.";

const numbersSwitch = (description: string, numbers: ChordNumbers | undefined): PageCommand => ({
  description,
  isOn: ({ view }) => view.state.chordNumbers === numbers,
  run: ({ view }) => view.update({ chordNumbers: numbers }),
});

const COMMANDS = {
  'Toggle Drum Pad': {
    description: "Shows the drum pad whenever the cursor is on a drum set's staff, or hides it.",
    isOn: () => wantsDrumPad.state,
    run: () => wantsDrumPad.set(!wantsDrumPad.state),
  },
  'Edit Drum Kit': dialogCommand(
    'Changes the name, place, head, voice and key of each drum.',
    () => import('./kit-dialog').then(({ KitDialog }) => KitDialog),
    needsDrumSet,
  ),
  'Edit Fret Diagram': dialogCommand(
    'Chooses or draws the diagram of the selected chord symbol.',
    () => import('./diagram-dialog').then(({ DiagramDialog }) => DiagramDialog),
    needsChordSymbol,
  ),
  'Transpose My View': dialogCommand('Shows me a part in another key, or for another instrument.', () =>
    import('./reading-dialog').then(({ ReadingDialog }) => ReadingDialog),
  ),
  'Show Chord Names': numbersSwitch('Shows me chord symbols with the names of their roots.', undefined),
  'Show Nashville Numbers': numbersSwitch('Shows me chord symbols as numbers in the key.', 'nashville'),
  'Show Roman Numerals': numbersSwitch('Shows me chord symbols as Roman numerals.', 'roman'),
} satisfies Record<string, PageCommand>;

declare module '@tutti/editor' {
  interface HostCommands extends NamesIn<typeof COMMANDS> {}
}

export const band: Feature = { commands: COMMANDS };
