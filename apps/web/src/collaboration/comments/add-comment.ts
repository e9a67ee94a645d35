import { showPanel } from '../../open-score/panels';
import type { Workspace } from '../../open-score/workspace';
import { selectedPassage } from './passage';

/** Opens the field for a new thread on what is selected. */
export function addComment({ editor, ensemble, panels }: Workspace): void {
  ensemble.update({ newPassage: selectedPassage(editor.state), openThread: undefined });
  showPanel(panels, { side: 'comments' });
}
