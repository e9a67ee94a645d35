import { refuse } from '@tutti/edits';
import { say, type Argument, type Draft } from '../../state/draft';
import type { MacroStep } from '../../state/preferences';
import { words } from '../../table/argument';
import { command, commandWith, REPEATS, UNRECORDED } from '../../table/command';
import { invoke } from '../../table/invoke';

/** How many macros may run inside each other. It stops one that calls itself. */
const DEEPEST_MACRO = 8;

/** All its steps change one draft, so a macro is one undo step, and one refused step refuses it whole. */
export function playMacro(draft: Draft, steps: readonly MacroStep[]): Draft {
  if (draft.depth >= DEEPEST_MACRO) refuse('The macro calls itself.');
  const played = steps.reduce<Draft>(
    (next, { command: name, args = {}, count }) => invoke(next, { command: draft.table.get(name), args, count }),
    { ...draft, depth: draft.depth + 1 },
  );
  return { ...played, depth: draft.depth, request: undefined, gesture: undefined };
}

const lastMacroOf = (draft: Draft): readonly MacroStep[] => draft.lastMacro ?? refuse('No macro has been recorded.');

function endMacro(draft: Draft): Draft {
  const steps = draft.recording ?? refuse('No macro is being recorded.');
  const ended = { ...draft, recording: undefined };
  return steps.length > 0 ? say({ ...ended, lastMacro: steps }, 'Macro recorded.') : say(ended, 'The macro is empty.');
}

/** As in Emacs, calling ends the recording first. */
function callMacro(given: Draft): Draft {
  const draft = given.recording ? endMacro(given) : given;
  return playMacro(draft, lastMacroOf(draft));
}

function withMacros(draft: Draft, macros: Draft['preferences']['macros']): Draft {
  return { ...draft, preferences: { ...draft.preferences, macros } };
}

function nameMacro(draft: Draft, name: string): Draft {
  const { macros } = draft.preferences;
  if (draft.table.find(name) && !Object.hasOwn(macros, name)) refuse(`There is already a command "${name}".`);
  return say(withMacros(draft, { ...macros, [name]: lastMacroOf(draft) }), `"${name}" is now a command.`);
}

function deleteMacro(draft: Draft, name: string): Draft {
  const entries = Object.entries(draft.preferences.macros);
  if (!entries.some(([other]) => other === name)) refuse(`There is no macro "${name}".`);
  return withMacros(draft, Object.fromEntries(entries.filter(([other]) => other !== name)));
}

const macroName: Argument<string> = {
  ...words('Macro'),
  subject: undefined,
  open: false,
  choices: ({ preferences }) => Object.keys(preferences.macros).map((text) => ({ text })),
};

export const MACRO_COMMANDS = [
  command(
    'Start Macro',
    'Records the commands that follow.',
    (draft) =>
      draft.recording
        ? refuse('A macro is already being recorded.')
        : say({ ...draft, recording: [] }, 'Recording a macro.'),
    UNRECORDED,
  ),
  command('End Macro', 'Ends the recording.', endMacro, UNRECORDED),
  command('Call Macro', 'Runs the last macro, as one undo step.', callMacro, { ...REPEATS, ...UNRECORDED }),
  command(
    'End Or Call Macro',
    'Ends the recording if there is one, and otherwise runs the last macro.',
    (draft) => (draft.recording ? endMacro(draft) : callMacro(draft)),
    { ...REPEATS, ...UNRECORDED },
  ),
  commandWith(
    'Name Last Macro',
    'Keeps the last macro as a command, which can be bound to a key.',
    { name: words('Name') },
    (draft, { name }) => nameMacro(draft, name),
    { ...UNRECORDED, needs: lastMacroOf },
  ),
  commandWith(
    'Delete Macro',
    'Forgets a named macro.',
    { name: macroName },
    (draft, { name }) => deleteMacro(draft, name),
    {
      ...UNRECORDED,
      needs: ({ preferences }) => Object.keys(preferences.macros).length > 0 || refuse('You have saved no macro.'),
    },
  ),
];
