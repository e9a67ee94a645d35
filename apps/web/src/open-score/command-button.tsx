import type { EditorState, CommandLine } from '@tutti/editor';
import type { ReactElement, ReactNode } from 'react';
import { usePick } from '../store';
import { IconButton } from '../ui/button';
import { useWorkspace } from './workspace';

interface Props {
  readonly label: string;
  readonly command: CommandLine;
  readonly isOn?: (state: EditorState) => boolean;
  readonly isDisabled?: (state: EditorState) => boolean;
  /** Also happens on a press, after the command. */
  readonly onPress?: () => void;
  readonly className?: string;
  readonly children: ReactNode;
}

/** A button for a command. It renders again only when its own look changes, never just because a note was entered. */
export function CommandButton({ command, isOn, isDisabled, onPress, ...props }: Props): ReactElement {
  const workspace = useWorkspace();
  const { editor } = workspace;
  usePick(editor, ({ preferences }) => preferences);
  return (
    <IconButton
      {...props}
      keepsFocus
      keys={workspace.keysOf(command)}
      isSelected={usePick(editor, (state) => isOn?.(state))}
      isDisabled={usePick(editor, (state) => isDisabled?.(state))}
      onPress={() => {
        workspace.run(command);
        onPress?.();
      }}
    />
  );
}
