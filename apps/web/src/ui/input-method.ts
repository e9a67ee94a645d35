import { belongsToInputMethod } from '@tutti/editor';

/**
 * The Enter that confirms an input method's word, and the Esc that drops it, are not for the page. Stopping them here
 * spares every field and dialog the question.
 */
export function leaveKeysToInputMethods(): void {
  const onKey = (event: KeyboardEvent): void => {
    if (belongsToInputMethod(event)) event.stopImmediatePropagation();
  };
  addEventListener('keydown', onKey, { capture: true });
}
