import { MidiPort, Piano, Play, SkipBack, Square } from 'lucide-react';
import type { ReactElement } from 'react';
import { ProgressBar } from 'react-aria-components';
import { CommandButton } from '../open-score/command-button';
import { useWorkspace } from '../open-score/workspace';
import { usePick, useSource } from '../store';
import { IconButton } from '../ui/button';
import { ErrorBoundary } from '../ui/error-boundary';
import { onDemand } from '../ui/on-demand';
import { RecordButton } from './record-button';
import { soundOf } from './sound';
import './transport.css';

export function Transport({ mayRecord }: { readonly mayRecord?: boolean }): ReactElement {
  const { status, loaded } = useSource(soundOf(useWorkspace()).player);
  const isWaiting = loaded !== undefined || status === 'starting';
  return (
    <div className="transport group row">
      <CommandButton label="From the start" command="Play Buffer">
        <SkipBack />
      </CommandButton>
      <CommandButton label={status === 'stopped' ? 'Play' : 'Stop'} command="Play Or Stop" className="play">
        {status === 'stopped' ? <Play /> : <Square />}
      </CommandButton>
      {mayRecord && <RecordButton />}
      {isWaiting && (
        <ProgressBar className="loading-sounds" aria-label="Loading sounds" value={loaded ?? 1} maxValue={1}>
          <div style={{ width: `${100 * (loaded ?? 1)}%` }} />
        </ProgressBar>
      )}
    </div>
  );
}

const Scrubber = onDemand(() => import('./scrubber').then(({ Scrubber }) => Scrubber));

/** Comes with the first press of Play, which loads the code that knows the time. */
export function PlayingTime(): ReactElement | null {
  const hasPlayed = usePick(soundOf(useWorkspace()).player, (state) => state.hasPlayed);
  // The player tells of code that did not load.
  return hasPlayed ? (
    <ErrorBoundary>
      <Scrubber />
    </ErrorBoundary>
  ) : null;
}

export function KeyboardButtons(): ReactElement {
  const workspace = useWorkspace();
  const { input, keyboard } = soundOf(workspace);
  const showsPiano = usePick(input, ({ piano }) => piano);
  const usesMidi = usePick(keyboard.inputs, (inputs) => inputs !== undefined);
  return (
    <>
      <IconButton
        label="On-screen piano"
        keepsFocus
        isSelected={showsPiano}
        onPress={() => workspace.run('Toggle Piano')}
      >
        <Piano />
      </IconButton>
      <IconButton
        label="MIDI keyboard"
        keepsFocus
        isSelected={usesMidi}
        onPress={() => workspace.run('Toggle Midi Keyboard')}
      >
        <MidiPort />
      </IconButton>
    </>
  );
}
