import { Circle } from 'lucide-react';
import type { ReactElement } from 'react';
import { useWorkspace } from '../open-score/workspace';
import { usePick } from '../store';
import { IconButton } from '../ui/button';
import { soundOf } from './sound';

export function RecordButton(): ReactElement {
  const workspace = useWorkspace();
  const isRecording = usePick(soundOf(workspace).recorder, (recorder) => recorder !== undefined);
  return (
    <IconButton label="Record" keepsFocus isSelected={isRecording} onPress={() => workspace.run('Toggle Recording')}>
      <Circle color="var(--danger)" fill={isRecording ? 'var(--danger)' : 'none'} />
    </IconButton>
  );
}
