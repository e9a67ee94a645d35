import { notifyFailure } from '../ui/notices';
import type { PageCommand } from '../editor/feature';
import type { Workspace } from '../open-score/workspace';

const practiceSwitch = (description: string, setting: 'loop' | 'countIn' | 'metronome'): PageCommand => ({
  description,
  isOn: ({ sound }) => sound.practice.state[setting],
  run: ({ sound: { practice } }) => practice.update({ [setting]: !practice.state[setting] }),
});

const inputSwitch = (description: string, setting: 'auditions' | 'piano'): PageCommand => ({
  description,
  isOn: ({ sound }) => sound.input.state[setting],
  run: ({ sound: { input } }) => input.update({ [setting]: !input.state[setting] }),
});

const needsEditing = ({ mayEdit }: Workspace): string | undefined =>
  mayEdit ? undefined : 'You cannot edit this score.';
const usesMidi = ({ sound }: Workspace): boolean => sound.keyboard.inputs.state !== undefined;

export const SOUND_COMMANDS: Readonly<Record<string, PageCommand>> = {
  'Toggle Loop': practiceSwitch('Plays the selection, or the whole score, again and again.', 'loop'),
  'Toggle Count-In': practiceSwitch('Counts a measure before playing.', 'countIn'),
  'Toggle Metronome': practiceSwitch('Clicks on every beat while playing.', 'metronome'),
  'Toggle Note Sounds': inputSwitch('Sounds notes as I enter them, or keeps quiet.', 'auditions'),
  'Toggle Piano': { ...inputSwitch('Shows or hides the on-screen piano.', 'piano'), whyNot: needsEditing },
  'Toggle Midi Keyboard': {
    description: 'Enters what is played on a MIDI keyboard, or stops listening.',
    whyNot: needsEditing,
    isOn: usesMidi,
    run: (workspace) => workspace.sound.useMidi(!usesMidi(workspace)),
  },
  'Export Wav': {
    description: 'Saves the sound, with my mix and speed, as a WAV file.',
    run: (workspace) => void import('./export-wav').then(({ exportWav }) => exportWav(workspace)).catch(notifyFailure),
  },
};
