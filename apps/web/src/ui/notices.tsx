import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { LoadError } from '../load-on-demand';
import { Store, useSource } from '../store';
import { Button } from './button';
import './notices.css';

export interface Notice {
  readonly message: string;
  readonly failure?: boolean;
  readonly actions?: readonly { readonly label: string; readonly run: () => void }[];
  /** Stays until it is closed. */
  readonly sticky?: boolean;
}

const SHOWN_MS = 8000;
const notices = new Store<readonly Notice[]>([]);

const dismiss = (notice: Notice): void => notices.set(notices.state.filter((other) => other !== notice));

/** Shows a message at the foot of the window, in place of any with the same words. Returns the function that ends it. */
export function notify(notice: Notice): () => void {
  notices.set([...notices.state.filter(({ message }) => message !== notice.message), notice]);
  if (!notice.sticky) setTimeout(() => dismiss(notice), SHOWN_MS);
  return () => dismiss(notice);
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

const RELOAD = { label: 'Reload', run: () => location.reload() };

/** The notice of a failure. It offers a reload where only that can help, and otherwise `retry`, if there is one. */
export function failureNotice(error: unknown, retry?: () => void): Notice {
  const action = error instanceof LoadError && error.needsReload ? RELOAD : retry && { label: 'Try again', run: retry };
  return { message: messageOf(error), failure: true, actions: action && [action] };
}

/** For the end of a promise that the user started. */
export function notifyFailure(error: unknown): void {
  notify(failureNotice(error));
}

export function offerRetry(error: unknown, retry: () => void): void {
  notify(failureNotice(error, retry));
}

const room = new Store<HTMLElement | null>(null);
const setRoom = (element: HTMLElement | null): void => room.set(element);

/** Gives notices a row of their own in a page, where they cover nothing. */
export const NoticeRoom = (): ReactElement => <div ref={setRoom} className="notice-room" />;

/** They float where a page has no room for them, or a dialog lies over that. */
export function Notices({ isFloating }: { readonly isFloating: boolean }): ReactElement {
  const place = useSource(room);
  const list = (
    // The attribute keeps it readable and clickable while a dialog is open.
    <div className="notices" role="region" aria-label="Notices" data-react-aria-top-layer>
      {useSource(notices).map((notice) => (
        <div key={notice.message} role="alert" className={`notice row ${notice.failure ? 'failure' : ''}`}>
          <span className="grow">{notice.message}</span>
          {notice.actions?.map(({ label, run }) => (
            <Button
              key={label}
              preventFocusOnPress
              onPress={() => {
                dismiss(notice);
                run();
              }}
            >
              {label}
            </Button>
          ))}
          <Button className="icon" aria-label="Dismiss" preventFocusOnPress onPress={() => dismiss(notice)}>
            <X />
          </Button>
        </div>
      ))}
    </div>
  );
  return place && !isFloating ? createPortal(list, place) : list;
}
