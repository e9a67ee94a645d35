import type { ReactElement } from 'react';
import { ProgressBar } from 'react-aria-components';
import { Store, useSource } from '../store';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { showDialog, type DialogProps } from '../ui/dialog-host';
import type { Work } from './conversion';
import './progress.css';

/** Work that takes less than this shows no dialog. */
const DIALOG_DELAY_MS = 300;

interface Props extends DialogProps {
  readonly title: string;
  readonly progress: Store<number | undefined>;
}

function ProgressDialog({ title, progress, onClose }: Props): ReactElement {
  const done = useSource(progress);
  return (
    <Dialog title={title} onClose={onClose}>
      <ProgressBar className="progress-track" aria-label={title} value={done} maxValue={1} isIndeterminate={!done}>
        {done ? <div style={{ width: `${100 * done}%` }} /> : <div className="unknown" />}
      </ProgressBar>
      <div className="row end">
        <Button onPress={onClose}>Cancel</Button>
      </div>
    </Dialog>
  );
}

/** Does long work behind a dialog with its progress. Resolves to nothing if the user cancels. */
export async function withProgress<T>(title: string, start: (work: Work) => Promise<T>): Promise<T | undefined> {
  const progress = new Store<number | undefined>(undefined);
  const cancelling = new AbortController();
  let close: (() => void) | undefined;
  const timer = setTimeout(() => {
    void showDialog(({ onClose }) => {
      close = onClose;
      return <ProgressDialog title={title} progress={progress} onClose={onClose} />;
    }).then(() => cancelling.abort());
  }, DIALOG_DELAY_MS);
  try {
    const result = await start({ signal: cancelling.signal, onProgress: (done) => progress.set(done) });
    return cancelling.signal.aborted ? undefined : result;
  } catch (error) {
    if (!cancelling.signal.aborted) throw error;
  } finally {
    clearTimeout(timer);
    close?.();
  }
}
