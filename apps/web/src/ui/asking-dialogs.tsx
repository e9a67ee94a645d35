import { useState, type ReactElement } from 'react';
import { showDialog, type DialogProps } from './dialog-host';
import { TextField } from './fields';
import { FormDialog } from './form-dialog';

interface TextQuestion {
  readonly title: string;
  readonly label: string;
  readonly action: string;
  readonly hint?: string;
  readonly initial?: string;
  readonly maxLength?: number;
  readonly isRequired?: boolean;
  readonly onSubmit: (text: string) => Promise<unknown>;
}

function TextDialog({
  title,
  action,
  hint,
  initial = '',
  onSubmit,
  onClose,
  ...field
}: TextQuestion & DialogProps): ReactElement {
  const [text, setText] = useState(initial);
  return (
    <FormDialog title={title} action={action} onSubmit={() => onSubmit(text.trim())} onClose={onClose}>
      {hint && <p className="quiet">{hint}</p>}
      <TextField {...field} autoFocus value={text} onChange={setText} />
    </FormDialog>
  );
}

/** Asks for one line of text. Resolves when the dialog closes. */
export const askForText = (question: TextQuestion): Promise<void> =>
  showDialog((props) => <TextDialog {...question} {...props} />);

/** Asks before something that cannot be undone. Resolves when the dialog closes. */
export const askToConfirm = (action: string, text: string, work: () => Promise<unknown>): Promise<void> =>
  showDialog((props) => (
    <FormDialog title={`${action}?`} action={action} isDangerous onSubmit={work} {...props}>
      <p className="written">{text}</p>
    </FormDialog>
  ));
