import type { Outcome } from '@tutti/editor';
import { PLATFORM, type Workspace } from '../workspace/workspace';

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

/** Keys go to the score when it has the focus, and when nothing has. Tab is left alone, as the way out. */
export function watchKeyboard(workspace: Workspace, pane: HTMLElement, signal: AbortSignal): void {
  const onKey = (event: KeyboardEvent): void => {
    if (event.target !== pane && event.target !== document.body) return;
    const { minibuffer, typing, pendingKeys } = workspace.editor.state;
    if (event.key === 'Tab' && !minibuffer && !typing && !pendingKeys) return;
    if (event.key === 'Escape') workspace.tool.set('select');
    pressEvent(workspace, event);
  };
  addEventListener('keydown', onKey, { signal });
}
