import { useState, type ComponentProps, type ReactElement } from 'react';
import { TextField } from './fields';

interface Props extends Omit<ComponentProps<typeof TextField>, 'onChange'> {
  readonly value: string;
  readonly onCommit: (text: string) => void;
}

/** A field for words in the score. They are written when it is left, so that one change is one undo step. */
export function CommittingField({ value, onCommit, ...props }: Props): ReactElement {
  const [draft, setDraft] = useState<string>();
  const commit = (): void => {
    if (draft !== undefined && draft !== value) onCommit(draft);
    setDraft(undefined);
  };
  return (
    <TextField
      {...props}
      value={draft ?? value}
      onChange={setDraft}
      onBlur={commit}
      onKeyDown={(event) => {
        if (event.key === 'Enter' || event.key === 'Escape') commit();
        event.continuePropagation();
      }}
    />
  );
}
