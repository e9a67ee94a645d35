import { refuse } from '@tutti/edits';
import { bindingsOf, keymapOf } from '../../keymaps/keymap';
import { showKeys } from '../../keys/key-event';
import { canonicalKeys } from '../../keys/key-name';
import { KEYMAP_NAMES } from '../../keys/keymap-name';
import { say, withEffect, type Argument, type Command, type Draft, type Invocation } from '../../state/draft';
import type { Help } from '../../state/edit-state';
import { stringCursorOf } from '../../state/tablature';
import { asText, choice, optional, parsed, withDefault } from '../../table/argument';
import { command, commandWith, UNRECORDED } from '../../table/command';

const keysOf = (draft: Draft, { name }: Command): string[] =>
  bindingsOf(name, draft.preferences, draft.table, !!stringCursorOf(draft)).map(({ keys }) => keys);

const isForPrograms = ({ args }: Command): boolean =>
  Object.values(args).some(({ type, optional }) => type === 'data' && !optional);

/** A command's name, and perhaps its arguments after it. */
export const commandArgument: Argument<Invocation & { readonly line: string }> = {
  type: 'command',
  prompt: 'Command',
  choices: (draft) =>
    draft.table.commands
      .filter((each) => !isForPrograms(each))
      .map((each) => ({ text: each.name, detail: each.description, keys: keysOf(draft, each) })),
  read(given, { table }) {
    const line = asText(given, 'Command').trim();
    return { ...(table.parse(line) ?? refuse(`There is no command "${line}".`)), line };
  },
};

const keysArgument: Argument<string> = {
  ...parsed('Keys as Emacs writes them, such as C-x m', canonicalKeys),
  type: 'keys',
};

function entryOf(draft: Draft, described: Command): Help['entries'][number] {
  const prompts = Object.values(described.args).map(({ prompt }) => prompt);
  const text =
    prompts.length > 0 ? `${described.description} Arguments: ${prompts.join('; ')}.` : described.description;
  return { command: described.name, keys: keysOf(draft, described), text };
}

const lineOf = ({ command, keys, text }: Help['entries'][number]): string =>
  `${command}${keys.length > 0 ? ` (${keys.join(', ')})` : ''}: ${text}`;

const printed = (draft: Draft, lines: readonly string[]): Draft =>
  withEffect(draft, () => draft.host.printHelp?.(lines));

const answer = (draft: Draft, sentence: string): Draft => printed(say(draft, sentence), [sentence]);

const showHelp = (draft: Draft, help: Help): Draft => printed({ ...draft, help }, help.entries.map(lineOf));

const describe = (draft: Draft, described: Command, summary: string): Draft =>
  say(showHelp(draft, { title: described.name, entries: [entryOf(draft, described)] }), summary);

function describeKey(draft: Draft, keys: string | undefined): Draft {
  if (keys === undefined) return { ...draft, request: 'describe-key' };
  const keymap = keymapOf(draft.preferences, !!stringCursorOf(draft));
  const found = keymap.lookUp(keys, draft.table)?.command;
  return found
    ? describe(draft, found, `${keys} runs ${keymap.bindings.get(keys)}: ${found.description}`)
    : answer(
        draft,
        draft.preferences.keymap === 'gsharp' ? `${keys} is not bound.` : `${showKeys(keys)} does nothing.`,
      );
}

function whereIs(draft: Draft, wanted: Command): Draft {
  const keys = keysOf(draft, wanted);
  return answer(
    draft,
    keys.length > 0 ? `${wanted.name} is on ${keys.join(', ')}.` : `${wanted.name} is not on any key.`,
  );
}

function describeBindings(draft: Draft): Draft {
  const entries = draft.table.commands
    .map((each) => ({ command: each.name, keys: keysOf(draft, each), text: each.description }))
    .filter(({ keys }) => keys.length > 0);
  return showHelp(draft, { title: 'Keys', entries });
}

function withBindings(draft: Draft, change: (own: Readonly<Record<string, string>>) => Record<string, string>): Draft {
  const { keymap, bindings } = draft.preferences;
  return {
    ...draft,
    preferences: { ...draft.preferences, bindings: { ...bindings, [keymap]: change(bindings[keymap]) } },
  };
}

/** The newest binding comes last, where it wins over those that it overlaps. */
const bind = (draft: Draft, keys: string, line: string): Draft =>
  withBindings(draft, (own) =>
    Object.fromEntries([...Object.entries(own).filter(([other]) => other !== keys), [keys, line] as const]),
  );

export const HELP_COMMANDS = [
  commandWith(
    'Describe Key',
    'Says what the next keys would do.',
    { keys: optional(keysArgument) },
    (draft, { keys }) => describeKey(draft, keys),
    UNRECORDED,
  ),
  commandWith(
    'Describe Command',
    'Says what a command does, what it takes and where it is.',
    { command: commandArgument },
    (draft, { command: { command: found } }) => describe(draft, found, `${found.name}: ${found.description}`),
    UNRECORDED,
  ),
  commandWith(
    'Where Is',
    'Names the keys of a command.',
    { command: commandArgument },
    (draft, values) => whereIs(draft, values.command.command),
    UNRECORDED,
  ),
  command('Describe Bindings', 'Lists every key that is bound.', describeBindings, UNRECORDED),
  commandWith(
    'Bind Key',
    'Makes keys run a command in this keymap. Arguments may follow its name.',
    { keys: keysArgument, command: commandArgument },
    (draft, { keys, command: { line } }) => say(bind(draft, keys, line), `${keys} now runs ${line}.`),
    UNRECORDED,
  ),
  commandWith(
    'Unbind Key',
    'Makes keys do nothing in this keymap.',
    { keys: keysArgument },
    (draft, { keys }) => bind(draft, keys, ''),
    UNRECORDED,
  ),
  command(
    'Reset Keys',
    'Forgets your own bindings in this keymap.',
    (draft) => withBindings(draft, () => ({})),
    UNRECORDED,
  ),
  commandWith(
    'Set Keymap',
    "Chooses between the standard keys, which keep the meter, and Gsharp's.",
    {
      keymap: withDefault(choice('Keymap', KEYMAP_NAMES), ({ preferences }) =>
        preferences.keymap === 'gsharp' ? 'standard' : 'gsharp',
      ),
    },
    (draft, { keymap }) => ({ ...draft, item: undefined, preferences: { ...draft.preferences, keymap } }),
    UNRECORDED,
  ),
];
