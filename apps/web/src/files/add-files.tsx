import { Check, CircleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link } from 'react-aria-components';
import { requireUser } from '../account/name-dialog';
import { api } from '../api';
import { scorePath } from '../route';
import { Store, useSource } from '../store';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { showDialog, type DialogProps } from '../ui/dialog-host';
import { messageOf, notify } from '../ui/notices';
import './add-files.css';
import { convert } from './conversion';
import { destination, scoresAdded, type Destination } from './destination';

/** With an id, the score exists. A problem beside it is that it could not be put in its place. */
interface Outcome {
  readonly id?: string;
  readonly problem?: string;
  readonly warnings?: readonly string[];
}

interface Props extends DialogProps {
  readonly files: readonly File[];
  readonly outcomes: Store<readonly Outcome[]>;
  readonly into: string | undefined;
}

const summaryOf = (outcomes: readonly Outcome[], count: number): string =>
  `${outcomes.filter(({ id }) => id).length} of ${count} files were added.`;

function FileRow({ name, outcome }: { readonly name: string; readonly outcome: Outcome | undefined }): ReactElement {
  const { id, problem, warnings = [] } = outcome ?? {};
  return (
    <li className={outcome ? '' : 'quiet'}>
      {problem ? <CircleAlert className="problem" /> : id ? <Check /> : <span />}
      <div className="written">
        {id ? <Link href={scorePath(id)}>{name}</Link> : name}
        {problem && <p className="problem">{problem}</p>}
        {warnings.length > 0 && (
          <details className="quiet">
            <summary>What was left out or mended</summary>
            {warnings.join('\n')}
          </details>
        )}
      </div>
    </li>
  );
}

function AddFilesDialog({ files, outcomes, into, onClose }: Props): ReactElement {
  const done = useSource(outcomes);
  const isDone = done.length === files.length;
  return (
    <Dialog title={`Add ${files.length} files${into ? ` to ${into}` : ''}`} onClose={onClose}>
      <p role="status">
        {isDone ? summaryOf(done, files.length) : `Reading file ${done.length + 1} of ${files.length}…`}
      </p>
      <ul className="added-files stack tight">
        {files.map(({ name }, index) => (
          <FileRow key={index} name={name} outcome={done[index]} />
        ))}
      </ul>
      <div className="row end">
        <Button look={isDone ? 'primary' : undefined} onPress={onClose}>
          {isDone ? 'Done' : 'Stop'}
        </Button>
      </div>
    </Dialog>
  );
}

async function addFile(file: File, into: Destination | undefined, signal: AbortSignal): Promise<Outcome> {
  let id: string | undefined;
  try {
    const { bytes, warnings, tunes } = await convert({ kind: 'read', file }, { signal, onProgress: () => undefined });
    if (tunes) return { problem: `It holds ${tunes.length} tunes. Open it by itself to choose one.` };
    ({ id } = await api.createScore(bytes));
    await into?.add(id);
    return { id, warnings };
  } catch (error) {
    return { id, problem: messageOf(error) };
  }
}

/** Makes a score of each file, and opens none. One that fails does not stop the others. Closing the dialog does. */
export async function addFiles(files: readonly File[]): Promise<void> {
  const into = destination.state;
  if (!(await requireUser())) return;
  const outcomes = new Store<readonly Outcome[]>([]);
  const stopping = new AbortController();
  void showDialog((props) => <AddFilesDialog files={files} outcomes={outcomes} into={into?.name} {...props} />).then(
    () => stopping.abort(),
  );
  for (const file of files) {
    if (stopping.signal.aborted) break;
    const outcome = await addFile(file, into, stopping.signal);
    outcomes.set([...outcomes.state, outcome]);
  }
  scoresAdded.set(scoresAdded.state + 1);
  if (stopping.signal.aborted) notify({ message: `Stopped. ${summaryOf(outcomes.state, files.length)}` });
}
