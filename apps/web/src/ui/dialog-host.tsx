import { Suspense, type ReactElement, type ReactNode } from 'react';
import { Store, useSource } from '../store';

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

export function DialogHost(): ReactElement {
  return <Suspense>{useSource(shown)}</Suspense>;
}
