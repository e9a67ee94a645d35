import { resolveItem, type EditorState } from '@tutti/editor';
import { findLayer } from '@tutti/score';
import type { ReactElement } from 'react';
import { useWorkspace } from '../../open-score/workspace';
import { usePick } from '../../store';
import { IconButton } from '../../ui/button';

/** The number of the cursor's voice on its staff, from 1. */
function voiceOf({ score, cursor }: EditorState): number {
  const home = findLayer(score, cursor.layer)?.staves[0];
  return score.layers.filter(({ staves }) => staves[0] === home).findIndex(({ id }) => id === cursor.layer) + 1;
}

/** Two, or one more than the staff has, up to the four that a staff can show. */
function countOf({ score, cursor }: EditorState): number {
  const home = findLayer(score, cursor.layer)?.staves[0];
  return Math.min(4, Math.max(2, score.layers.filter(({ staves }) => staves[0] === home).length + 1));
}

function selectsNotes({ score, selection }: EditorState): boolean {
  if (selection?.kind !== 'item') return selection !== undefined;
  const found = resolveItem(score, selection.item);
  return found?.kind === 'element' && found.at.element.kind === 'cluster';
}

/** A button moves the selected notes to its voice. With none selected, it goes to that voice to write there. */
export function VoiceButtons(): ReactElement[] {
  const workspace = useWorkspace();
  const { editor } = workspace;
  const [current, count, moves] = [usePick(editor, voiceOf), usePick(editor, countOf), usePick(editor, selectsNotes)];
  return Array.from({ length: count }, (_, index) => {
    const voice = index + 1;
    const command = moves && voice !== current ? (`Move To Voice ${voice}` as const) : (`Voice ${voice}` as const);
    return (
      <IconButton
        key={voice}
        label={`Voice ${voice}`}
        keys={workspace.keysOf(command)}
        keepsFocus
        isSelected={voice === current}
        onPress={() => workspace.run(command)}
      >
        <span className="word">{voice}</span>
      </IconButton>
    );
  });
}
