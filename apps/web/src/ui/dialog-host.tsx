import type { ReactElement, ReactNode } from 'react';
import { path } from '../route';
import { Store, usePick, useSource } from '../store';
import { ErrorBoundary } from './error-boundary';
import { offerRetry } from './notices';

export interface DialogProps {
  readonly onClose: () => void;
}

const shown = new Store<ReactNode>(null);

/** Opens a dialog from anywhere, a command included, in place of any that is open. Resolves when it closes. */
export function showDialog(render: (props: DialogProps) => ReactElement): Promise<void> {
  return new Promise((resolve) => {
    const dialog = render({ onClose: () => shown.state === dialog && shown.set(null) });
    shown.set(dialog);
    const stop = shown.subscribe(() => {
      stop();
      resolve();
    });
  });
}

export const closeDialog = (): void => shown.set(null);

export const useIsDialogOpen = (): boolean => usePick(shown, (dialog) => dialog !== null);

/** A dialog that fails is closed, and a notice offers to open it again. */
export function DialogHost(): ReactNode {
  const dialog = useSource(shown);
  const onFailure = (error: unknown): void => {
    const address = path.state;
    closeDialog();
    offerRetry(error, () => path.state === address && shown.set(dialog));
  };
  return dialog && <ErrorBoundary onFailure={onFailure}>{dialog}</ErrorBoundary>;
}
