import { Metronome } from 'lucide-react';
import type { PageCommand, NamesIn, Feature } from '../open-score/feature';
import type { Workspace } from '../open-score/workspace';
import { stopOnAbort } from '../store';
import { notifyFailure } from '../ui/notices';
import { onDemand } from '../ui/on-demand';
import { showPlayhead } from './playhead';
import { soundOf } from './sound';

const practiceSwitch = (description: string, setting: 'loop' | 'countIn' | 'metronome'): PageCommand => ({
  description,
  isOn: (workspace) => soundOf(workspace).practice.state[setting],
  run(workspace) {
    const { practice } = soundOf(workspace);
    practice.update({ [setting]: !practice.state[setting] });
  },
});

const inputSwitch = (description: string, setting: 'auditions' | 'piano'): PageCommand => ({
  description,
  isOn: (workspace) => soundOf(workspace).input.state[setting],
  run(workspace) {
    const { input } = soundOf(workspace);
    input.update({ [setting]: !input.state[setting] });
  },
});

const needsEditing = ({ mayEdit }: Workspace): string | undefined =>
  mayEdit ? undefined : 'You cannot edit this score.';
const usesMidi = (workspace: Workspace): boolean => soundOf(workspace).keyboard.inputs.state !== undefined;

const COMMANDS = {
  'Toggle Loop': practiceSwitch('Plays the selection, or the whole score, again and again.', 'loop'),
  'Toggle Count-In': practiceSwitch('Counts a measure before playing.', 'countIn'),
  'Toggle Metronome': practiceSwitch('Clicks on every beat while playing.', 'metronome'),
  'Toggle Note Sounds': inputSwitch('Sounds notes as I enter them, or keeps quiet.', 'auditions'),
  'Toggle Piano': { ...inputSwitch('Shows or hides the on-screen piano.', 'piano'), whyNot: needsEditing },
  'Toggle Midi Keyboard': {
    description: 'Enters what is played on a MIDI keyboard, or stops listening.',
    whyNot: needsEditing,
    isOn: usesMidi,
    run: (workspace) => soundOf(workspace).useMidi(!usesMidi(workspace)),
  },
  'Toggle Recording': {
    description: "Records what I play into the cursor's layer, after a count-in, or stops and writes it.",
    whyNot: needsEditing,
    isOn: (workspace) => soundOf(workspace).recorder.state !== undefined,
    run: (workspace) =>
      void import('./recording/record').then(({ toggleRecording }) => toggleRecording(workspace)).catch(notifyFailure),
  },
  'Export Wav': {
    description: 'Saves the sound, with my mix and speed, as a WAV file.',
    run: (workspace) => void import('./export-wav').then(({ exportWav }) => exportWav(workspace)).catch(notifyFailure),
  },
} satisfies Record<string, PageCommand>;

declare module '@tutti/editor' {
  interface HostCommands extends NamesIn<typeof COMMANDS> {}
}

export const sound: Feature = {
  commands: COMMANDS,
  host: (workspace) => soundOf(workspace).host,
  sidePanel: {
    id: 'practice',
    title: 'Practice',
    Icon: Metronome,
    Content: onDemand(() => import('./practice-panel').then(({ PracticePanel }) => PracticePanel)),
  },
  load: () => import('./recording/record-banner').then(({ RecordBanner }) => ({ Banner: RecordBanner })),
  start: (workspace, signal) => stopOnAbort(signal, () => soundOf(workspace).destroy()),
  attach: (workspace, canvas, signal) => showPlayhead(soundOf(workspace).player, canvas, signal),
};
