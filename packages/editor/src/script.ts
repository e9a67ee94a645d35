import type { Editor } from './editor';
import type { Outcome } from './state/host';

/** The words that are keys even where text is being read. Any other word is typed there, "Delete" and "Up" too. */
const ALWAYS_A_KEY = /^(RET|TAB|SPC|ESC|DEL|Enter|Escape|Backspace|<.{2,}>|([CMS]-)+.+)$/;

const hasFailed = ({ status }: Outcome): boolean => status === 'refused' || status === 'unbound';

/** Words in a row are typed with a space between them. Single characters are keys, and spell one word. */
function standApart(before: string, word: string): boolean {
  const pair = [before, word];
  return pair.every((each) => each !== '' && each !== '"') && pair.some((each) => [...each].length > 1);
}

/** Presses keys that are separated by spaces, and stops at the first that fails. In a prompt, a word types itself. */
export function pressKeys(editor: Editor, keys: string): Outcome {
  let outcome: Outcome = { status: 'done', handled: true };
  let typed = '';
  for (const word of keys.split(/\s+/).filter(Boolean)) {
    const { minibuffer, typing } = editor.state;
    const isText = (minibuffer ?? typing) !== undefined && !ALWAYS_A_KEY.test(word);
    const space = isText && minibuffer && standApart(typed, word) ? ['SPC'] : [];
    typed = isText ? word : '';
    for (const key of isText ? [...space, ...word] : [word]) {
      outcome = editor.press(key);
      if (hasFailed(outcome)) return outcome;
    }
  }
  return outcome;
}

/**
 * Presses a whole script. It finishes the words being typed, gives the last note a dot or accidental that still waits,
 * and fails if the keys end in the middle of a command.
 */
export function runKeys(editor: Editor, keys: string): Outcome {
  const outcome = pressKeys(editor, keys);
  if (hasFailed(outcome)) return outcome;
  const { minibuffer, pendingKeys, typing } = editor.state;
  const unfinished = minibuffer ? `${minibuffer.command} asks: ${minibuffer.prompt}` : pendingKeys;
  if (unfinished) return { status: 'refused', handled: true, message: `The keys end too soon (${unfinished}).` };
  if (typing) return editor.run('Finish Typing');
  return editor.applies('Amend Last Note') ? editor.run('Amend Last Note') : outcome;
}
