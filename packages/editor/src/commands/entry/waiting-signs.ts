// In MuseScore a dot or an accidental is typed before its note, and in other editors after it. So one that is typed
// after a note waits for the next note, and goes to the last one instead where the following key leaves no other meaning.
import type { Draft } from '../../state/draft';
import { keepsMeter } from '../../state/edit-state';

const SIGN_COMMANDS = ['Toggle Dot', 'Accidental'];

const since = (draft: Draft): readonly string[] | undefined =>
  keepsMeter(draft) && !draft.item && !draft.region ? draft.sinceEntry : undefined;

/** Whether nothing but dots and accidentals has been typed since the last note. */
const followsNote = (draft: Draft): boolean => since(draft)?.every((name) => SIGN_COMMANDS.includes(name)) ?? false;

/** Whether Escape has ended the entry of the last note, which in MuseScore leaves it selected. */
export const hasLeftEntry = (draft: Draft): boolean => since(draft)?.join() === 'Cancel';

export const hasWaitingDot = (draft: Draft): boolean =>
  followsNote(draft) && draft.input.dots > 0 && since(draft)?.includes('Toggle Dot') === true;

export const hasWaitingSign = (draft: Draft): boolean =>
  hasWaitingDot(draft) || (followsNote(draft) && draft.input.alter !== undefined);

/** What to say of a sign that waits for the next note. */
export const waitingMessage = (draft: Draft, what: string): string =>
  `The next note will be ${what}.${followsNote(draft) ? ' Enter gives that to the last one instead.' : ''}`;
