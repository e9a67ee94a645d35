import type { ReactElement, ReactNode } from 'react';
import { Button } from './button';
import { Dialog } from './dialog';
import type { DialogProps } from './dialog-host';
import { Problem } from './problem';
import { useSubmission } from './use-request';

interface Props extends DialogProps {
  readonly title: string;
  /** The words on the button that submits. */
  readonly action: string;
  readonly isDangerous?: boolean;
  readonly size?: 'wide';
  /** The dialog closes when this has succeeded, and otherwise says why not. */
  readonly onSubmit: () => unknown;
  /** Further buttons, between Cancel and the one that submits. */
  readonly others?: ReactNode;
  readonly children: ReactNode;
}

/** A dialog that asks something, and then does one thing. */
export function FormDialog({ action, isDangerous, onSubmit: send, others, children, ...dialog }: Props): ReactElement {
  const { onSubmit, isPending, problem } = useSubmission(async () => {
    await send();
    dialog.onClose();
  });
  return (
    <Dialog {...dialog}>
      <form className="stack" onSubmit={onSubmit}>
        {children}
        <Problem message={problem} />
        <div className="row end wrap">
          <Button look="plain" onPress={dialog.onClose}>
            Cancel
          </Button>
          {others}
          <Button type="submit" look={isDangerous ? 'danger' : 'primary'} isPending={isPending}>
            {action}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
