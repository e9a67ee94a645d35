import { X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { Button } from './button';
import './dialog.css';

interface Props {
  readonly title: string;
  readonly onClose: () => void;
  /** "aside" leaves the music in view. */
  readonly size?: 'wide' | 'aside';
  readonly children: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({ title, onClose, size, children }: Props): ReactElement {
  return (
    <ModalOverlay className={`backdrop ${size === 'aside' ? size : ''}`} isOpen isDismissable onOpenChange={onClose}>
      <Modal className={`modal ${size === 'wide' ? size : ''}`}>
        <AriaDialog className="dialog">
          <div className="dialog-title row">
            <Heading slot="title" className="grow">
              {title}
            </Heading>
            <Button className="icon" aria-label="Close" onPress={onClose}>
              <X />
            </Button>
          </div>
          <div className="stack">{children}</div>
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}
