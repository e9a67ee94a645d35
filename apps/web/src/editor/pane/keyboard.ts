import type { Outcome } from '@tutti/editor';
import { PLATFORM, type Workspace } from '../../open-score/workspace';

/** Gives a key to the editor, and keeps it from the browser if the editor takes it. */
export function pressEvent({ editor }: Workspace, event: KeyboardEvent): Outcome {
  const { key, code, ctrlKey, altKey, metaKey, shiftKey, isComposing, keyCode } = event;
  const altGraph = event.getModifierState('AltGraph');
  const outcome = editor.pressEvent(
    { key, code, ctrlKey, altKey, metaKey, shiftKey, isComposing, keyCode, altGraph },
    PLATFORM,
  );
  if (outcome.handled) event.preventDefault();
  return outcome;
}

/** The keys that work a button or move among buttons. */
const BUTTON_KEY = /^( |Enter|Tab|Escape|Home|End|Arrow.*|Shift|Control|Alt|Meta)$/;

/** A letter means nothing to a button that was clicked last, so it is meant for the score. */
const isStrayKey = ({ target, key }: KeyboardEvent): boolean =>
  target instanceof HTMLButtonElement && target.closest('.editor-page') !== null && !BUTTON_KEY.test(key);

/** Keys go to the score when it has the focus, or nothing has. Tab is left to the browser, so that the focus can leave. */
export function watchKeyboard(workspace: Workspace, pane: HTMLElement, signal: AbortSignal): void {
  const onKey = (event: KeyboardEvent): void => {
    if (event.target !== pane && event.target !== document.body && !isStrayKey(event)) return;
    const { minibuffer, typing, pendingKeys } = workspace.editor.state;
    if (event.key === 'Tab' && !minibuffer && !typing && !pendingKeys) return;
    if (event.key === 'Escape') workspace.tool.set('select');
    if (pressEvent(workspace, event).handled && event.target !== pane) workspace.focusScore();
  };
  addEventListener('keydown', onKey, { signal });
}
