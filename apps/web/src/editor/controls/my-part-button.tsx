import { UserRound } from 'lucide-react';
import type { ReactElement } from 'react';
import { useWorkspace } from '../../open-score/workspace';
import { usePick } from '../../store';
import { IconButton } from '../../ui/button';

export function MyPartButton(): ReactElement | null {
  const workspace = useWorkspace();
  const hasParts = usePick(workspace.editor, ({ score }) => score.parts.length > 1);
  const isOn = usePick(workspace.view, ({ parts }) => parts !== undefined);
  if (!hasParts) return null;
  return (
    <IconButton label="My part" keepsFocus isSelected={isOn} onPress={() => workspace.run('Toggle My Part')}>
      <UserRound />
    </IconButton>
  );
}
