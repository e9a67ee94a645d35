import { X } from 'lucide-react';
import { useEffect, useRef, type ReactElement, type ReactNode, type RefObject } from 'react';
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

/** React Aria misses an Escape that a tooltip takes, or that comes after the button with the focus has gone. */
function useMissedEscape(dialog: RefObject<HTMLElement | null>, onClose: () => void): void {
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const isOnTop = [...document.querySelectorAll('[role=dialog], .popover')].at(-1) === dialog.current;
      const isMissed = !dialog.current?.contains(document.activeElement) || document.querySelector('.tooltip');
      if (event.key !== 'Escape' || event.isComposing || !isOnTop || !isMissed) return;
      event.stopPropagation();
      // A field writes what it holds when it is left.
      if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
      onClose();
    };
    addEventListener('keydown', onKey, true);
    return () => removeEventListener('keydown', onKey, true);
  }, [dialog, onClose]);
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({ title, onClose, size, children }: Props): ReactElement {
  const dialog = useRef<HTMLElement>(null);
  useMissedEscape(dialog, onClose);
  return (
    <ModalOverlay className={`backdrop ${size === 'aside' ? size : ''}`} isOpen isDismissable onOpenChange={onClose}>
      <Modal className={`modal ${size === 'wide' ? size : ''}`}>
        <AriaDialog ref={dialog} className="dialog">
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
