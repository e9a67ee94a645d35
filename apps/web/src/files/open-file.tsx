import type { Score } from '@tutti/score';
import type { ReactElement } from 'react';
import { createAndOpen } from '../home/create-score';
import { requireUser } from '../home/name-dialog';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { showDialog, type DialogProps } from '../ui/dialog-host';
import { messageOf, notify } from '../ui/notices';
import { convert, type Converted } from './conversion';
import { showPreview, type Preview } from './preview';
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

/** Reads behind a progress dialog, which ends early if there is an opening to show. Nothing if the user cancels. */
function read(file: File): Promise<{ opening?: Score; converting: Promise<Converted> } | undefined> {
  return withProgress(
    `Opening ${file.name}`,
    ({ signal, onProgress }) =>
      new Promise((resolve, reject) => {
        // The dialog's signal also fires when it closes by itself, and that must not end the conversion.
        const cancelling = new AbortController();
        const cancel = (): void => cancelling.abort();
        signal.addEventListener('abort', cancel);
        const onOpening = (opening: Score): void => {
          signal.removeEventListener('abort', cancel);
          resolve({ opening, converting });
        };
        const converting = convert({ kind: 'read', file }, { signal: cancelling.signal, onProgress, onOpening });
        converting.then(() => resolve({ converting }), reject);
      }),
  );
}

/** Makes a new score from a file and opens it. A file that is no score creates nothing. */
export async function openFile(file: File): Promise<void> {
  let preview: Preview | undefined;
  try {
    const reading = await read(file);
    if (!reading) return;
    preview = reading.opening && showPreview(reading.opening, file.name);
    const converted = await reading.converting;
    if (!(await requireUser())) return;
    await createAndOpen(converted.bytes);
    await preview?.giveWay();
    reportWarnings(converted.warnings);
  } catch (error) {
    notify({ message: `${file.name} was not opened. ${messageOf(error)}`, failure: true, sticky: true });
  } finally {
    preview?.remove();
  }
}
