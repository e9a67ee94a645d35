import { useState, type ReactElement } from 'react';
import type { DialogProps } from '../../ui/dialog-host';
import { TextField } from '../../ui/fields';
import { FormDialog } from '../../ui/form-dialog';
import { LONGEST_WORDS } from './mark';

export function WordsDialog({
  onWrite,
  onClose,
}: DialogProps & { readonly onWrite: (text: string) => void }): ReactElement {
  const [text, setText] = useState('');
  return (
    <FormDialog
      title="Pencil in words"
      action="Write"
      onSubmit={() => text.trim() && onWrite(text.trim())}
      onClose={onClose}
    >
      <TextField label="Words" autoFocus isRequired maxLength={LONGEST_WORDS} value={text} onChange={setText} />
    </FormDialog>
  );
}
