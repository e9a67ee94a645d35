import type { Workspace } from '../../open-score/workspace';
import { scorePath } from '../../route';
import { Dialog } from '../../ui/dialog';
import { notify } from '../../ui/notices';
import { CopyField } from '../../ui/copy-field';
import { measureAt } from './measure-link';

export async function copyMeasureLink(workspace: Workspace): Promise<void> {
  const { number, hash } = measureAt(workspace.editor.state);
  const url = location.origin + scorePath(workspace.id) + hash;
  try {
    await navigator.clipboard.writeText(url);
    notify({ message: `The link to measure ${number} is copied. It works for those who have access.` });
  } catch {
    workspace.showDialog((props) => (
      <Dialog title={`Link to measure ${number}`} {...props}>
        <CopyField label="Link" text={url} isMain />
      </Dialog>
    ));
  }
}
