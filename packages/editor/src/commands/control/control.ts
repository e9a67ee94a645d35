import { say, withEffect, type Draft } from '../../state/draft';
import { command, commandWith, UNRECORDED } from '../../table/command';
import { commandArgument } from './help';

function cancel(draft: Draft): Draft {
  const { stop, isPlaying } = draft.host;
  const input = { ...draft.input, alter: undefined };
  const calm = { ...draft, input, item: undefined, region: undefined, slur: undefined, typing: undefined };
  return stop && isPlaying?.() ? withEffect(calm, stop) : calm;
}

const undo = (draft: Draft): Draft => ({ ...draft, request: 'undo' });

export const CONTROL_COMMANDS = [
  command('Undo', 'Takes back your last command, and nothing that anyone else did.', undo, UNRECORDED),
  command('Redo', 'Does again what you last undid.', (draft) => ({ ...draft, request: 'redo' }), UNRECORDED),
  commandWith(
    'Execute Command',
    'Runs a command by its name. Its arguments may follow, with quotes around those that have spaces.',
    { command: commandArgument },
    (draft, values) => ({ ...draft, request: values.command }),
    UNRECORDED,
  ),
  command(
    'Numeric Argument',
    'Repeats the next command as often as the digits after it say, or four times. A minus runs it the other way.',
    (draft) => ({ ...draft, request: 'numeric-argument' }),
    UNRECORDED,
  ),
  command('Cancel', 'Lets go of the selection, the prompt, the open slur and the text being typed.', cancel, {
    whileTyping: true,
  }),
  command(
    'Note Input',
    'Lets go of the selection, so that digits and accidentals go to the next note alone.',
    (draft) => say({ ...draft, item: undefined, region: undefined }, 'Type a letter to enter a note.'),
  ),
];
