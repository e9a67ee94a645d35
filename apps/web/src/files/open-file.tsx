import type { ReactElement } from 'react';
import { createAndOpen } from '../home/create-score';
import { requireUser } from '../home/name-dialog';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { showDialog, type DialogProps } from '../ui/dialog-host';
import { messageOf, notify } from '../ui/notices';
import { convert } from './conversion';
import { withProgress } from './progress';

function WarningsDialog({ warnings, onClose }: DialogProps & { readonly warnings: readonly string[] }): ReactElement {
  return (
    <Dialog title="What Tutti left out or mended" onClose={onClose}>
      <ul className="stack tight">
        {warnings.map((warning) => (
          <li key={warning}>{warning}</li>
        ))}
      </ul>
      <div className="row end">
        <Button look="primary" onPress={onClose}>
          Close
        </Button>
      </div>
    </Dialog>
  );
}

function reportWarnings(warnings: readonly string[]): void {
  const [first, ...others] = warnings;
  if (first === undefined) return;
  const showAll = (): void => void showDialog((props) => <WarningsDialog warnings={warnings} {...props} />);
  const actions = others.length > 0 ? [{ label: `Show all ${warnings.length}`, run: showAll }] : [];
  notify({ message: first, actions, sticky: true });
}

/** Makes a new score from a file and opens it. A file that is no score creates nothing. */
export async function openFile(file: File): Promise<void> {
  try {
    const converted = await withProgress(`Opening ${file.name}`, (work) => convert({ kind: 'read', file }, work));
    if (!converted || !(await requireUser())) return;
    await createAndOpen(converted.bytes);
    reportWarnings(converted.warnings);
  } catch (error) {
    notify({ message: `${file.name} was not opened. ${messageOf(error)}`, failure: true, sticky: true });
  }
}
