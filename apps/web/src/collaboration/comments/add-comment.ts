import { showPanel } from '../../open-score/panels';
import type { Workspace } from '../../open-score/workspace';
import { selectedPassage } from './passage';
import { commentsOf } from './state';

/** Opens the field for a new thread on what is selected. */
export function addComment(workspace: Workspace): void {
  const { editor, panels } = workspace;
  commentsOf(workspace).update({ newPassage: selectedPassage(editor.state), openThread: undefined });
  showPanel(panels, { side: 'comments' });
}
