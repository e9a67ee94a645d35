import { useState, type ComponentProps, type ReactElement } from 'react';
import { TextField } from './fields';

interface Props extends Omit<ComponentProps<typeof TextField>, 'onChange'> {
  readonly value: string;
  readonly onCommit: (text: string) => void;
}

/** A field for words in the score. They are written when it is left, so that one change is one undo step. */
export function CommittingField({ value, onCommit, ...props }: Props): ReactElement {
  const [typed, setTyped] = useState<string>();
  const commit = (): void => {
    if (typed !== undefined && typed !== value) onCommit(typed);
    setTyped(undefined);
  };
  return (
    <TextField
      {...props}
      value={typed ?? value}
      onChange={setTyped}
      onBlur={commit}
      onKeyDown={(event) => {
        if (event.key === 'Enter' || event.key === 'Escape') commit();
        event.continuePropagation();
      }}
    />
  );
}
