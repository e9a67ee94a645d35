import type { ReadOptions } from '@tutti/formats';
import type { ReactElement } from 'react';
import { requireUser } from '../account/name-dialog';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { showDialog, type DialogProps } from '../ui/dialog-host';
import { messageOf, notify, notifyFailure } from '../ui/notices';
import { convert, type Converted } from './conversion';
import { createAndOpen } from './create-score';
import { correctMidi } from './midi-dialog';
import { showPreview, type Preview } from './preview';
import { withProgress } from './progress';
import { chooseTune } from './tune-dialog';

export { prepareToConvert } from './conversion';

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

async function reopenMidi(file: File, read: Converted): Promise<void> {
  const corrected = await correctMidi(file, read);
  if (!corrected) return;
  await createAndOpen(corrected.bytes);
  reportWarnings(corrected.warnings);
}

/** Makes a new score from a file and opens it. A file that is no score creates nothing, nor does one that is cancelled. */
export async function openFile(file: File, choices: Omit<ReadOptions, 'onProgress'> = {}): Promise<void> {
  const cancelling = new AbortController();
  const cancel = (): void => cancelling.abort();
  let preview: Preview | undefined;
  try {
    // The dialog lasts until the first measures can be shown. The preview then shows the progress and Cancel.
    const reading = await withProgress(`Opening ${file.name}`, async ({ signal, onProgress }) => {
      signal.addEventListener('abort', cancel);
      let onShown = (): void => undefined;
      const converting = convert(
        { kind: 'read', file, choices },
        {
          signal: cancelling.signal,
          onProgress: (done) => (preview?.showProgress ?? onProgress)(done),
          onOpening: (opening) => {
            preview = showPreview(opening, file.name, cancel);
            onShown();
          },
        },
      );
      const shown = new Promise<void>((resolve) => (onShown = resolve));
      // The dialog's signal also fires when it closes by itself.
      await Promise.race([converting, shown]).finally(() => signal.removeEventListener('abort', cancel));
      return { converting };
    });
    if (!reading) return;
    const read = await reading.converting;
    if (read.tunes) {
      const tune = await chooseTune(read.tunes);
      return tune === undefined ? undefined : await openFile(file, { ...choices, tune });
    }
    const converted = read.wasPlayed ? await correctMidi(file, read) : read;
    if (!converted) return;
    preview?.showSaving();
    if (!(await requireUser())) return;
    await createAndOpen(converted.bytes);
    await preview?.yieldToEditor();
    reportWarnings(converted.warnings);
    if (converted.wasPlayed === false) {
      const actions = [{ label: 'Open with others…', run: () => void reopenMidi(file, read).catch(notifyFailure) }];
      notify({ message: 'Meter, pickup and key are as the MIDI file suggests.', actions });
    }
    if (converted.hasDroppedBreaks) {
      const actions = [
        { label: 'Open with its breaks', run: () => void openFile(file, { ...choices, keepBreaks: true }) },
      ];
      notify({ message: "The file's line and page breaks gave way to Tutti's own.", actions });
    }
  } catch (error) {
    if (cancelling.signal.aborted) return;
    notify({ message: `${file.name} was not opened. ${messageOf(error)}`, failure: true, sticky: true });
  } finally {
    preview?.remove();
  }
}
