import { useState, type ReactElement } from 'react';
import type { DialogProps } from '../ui/dialog-host';
import { TextField } from '../ui/fields';
import { FormDialog } from '../ui/form-dialog';
import { openChosenFiles } from './choose-file';

const EXAMPLE = 'T: The title\nM: 6/8\nK: G\n|: GAB d2B | c2A B2G :|';

export function PasteDialog({ onClose }: DialogProps): ReactElement {
  const [text, setText] = useState('');
  const open = (): void => {
    // The dialog stays, so that the text can be mended.
    if (!/^\s*K:/m.test(text))
      throw new Error('An ABC tune needs a line with its key before the notes, such as "K: G".');
    openChosenFiles([new File([text], 'Pasted tune')]);
  };
  return (
    <FormDialog title="Paste ABC" action="Open" size="wide" onSubmit={open} onClose={onClose}>
      <TextField
        label="One tune or many, in ABC notation"
        rows={12}
        placeholder={EXAMPLE}
        spellCheck="false"
        autoFocus
        isRequired
        value={text}
        onChange={setText}
      />
    </FormDialog>
  );
}
