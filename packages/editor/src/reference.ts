import { BUILT_IN_COMMANDS } from './commands/all';
import { TYPING_KEYS } from './keymaps/common';
import { bindingsOf } from './keymaps/keymap';
import { KEYMAP_NAMES } from './keys/keymap-name';
import type { Argument, Command } from './state/draft';
import { readPreferences } from './state/preferences';
import { commandTable } from './table/table';

const INTRODUCTION = `# Commands

<!-- Written by \`pnpm -F @tutti/editor reference\` from the table of commands. Change that, not this page. -->

Keys, menus, the minibuffer, macros and \`tutti edit\` all run these commands. One command is one undo step. One that
cannot apply says why and changes nothing.

## Keys

Keys are written as in Emacs: \`C-\` is Ctrl (also Cmd on a Mac), \`M-\` is Alt or Option, and \`S-\` is Shift. A capital
letter means Shift, so \`C-Z\` is Ctrl+Shift+Z. \`x .\` is two keys, one after the other. Keys that some browser keeps for
itself are not listed: see [Keyboards](reading.md#keyboards).

<!-- prettier-ignore -->
| | Standard keymap | Gsharp keymap |
|---|---|---|
| A letter | replaces what is there, and a full bar moves on | inserts, and \`\\|\` ends the bar |
| Duration, dot and accidental | come before the note, \`4 . + f\`, or change what is selected | come after the note: \`f ] . #\` |
| Commands act on | the selection, or else the note just entered | the region, or else the element to the left |

[Writing as in Gsharp](gsharp.md) explains the second keymap.

## The minibuffer

\`M-x\` asks for a command, and then for its arguments. \`TAB\` completes, the arrows choose, \`RET\` takes the
choice or the default, and \`ESC\` cancels. A click on a staff or a layer answers a question for one. Arguments may
also follow the name, with quotes around those that have spaces: \`Rename Staff "default staff" Flute\`. Those in
brackets below are never asked for. \`C-u\` and a number repeat a command, or give its \`count\`.

In \`tutti edit\`, a word in a prompt or in lyrics types itself: \`M-x Set SPC Key RET Eb RET\`.
`;

const code = (text: string): string => `\`${text.replaceAll('|', '\\|')}\``;
const row = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;

function argumentText([name, { prompt, optional }]: [string, Argument<unknown, unknown>]): string {
  const says =
    prompt.toLowerCase() === name.toLowerCase()
      ? ''
      : ` (${prompt.replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase())})`;
  return optional ? `[${name}]${says}` : `${name}${says}`;
}

/** The reference of commands, in Markdown. */
export function commandReference(): string {
  const table = commandTable(BUILT_IN_COMMANDS);
  const keymaps = KEYMAP_NAMES.map((keymap) => readPreferences({ keymap }));
  const typingKeys = (name: string): string[] =>
    Object.entries(TYPING_KEYS.lyrics).flatMap(([keys, line]) =>
      line === name && name.includes('Typ') ? code(keys) : [],
    );
  const commandRow = ({ name, description, args }: Command): string => {
    const keys = keymaps.map((preferences) =>
      bindingsOf(name, preferences, table)
        .map(({ keys, args }) =>
          [code(keys), ...Object.values(args).filter((value) => value !== keys.slice(-1).toLowerCase())].join(' '),
        )
        .concat(typingKeys(name))
        .join(', '),
    );
    const takes = Object.entries(args).map(argumentText).join(', ');
    return row([name, ...keys, takes ? `${description} Takes ${takes}.` : description]);
  };
  const sections = BUILT_IN_COMMANDS.map(({ title, commands }) =>
    [
      `## ${title}\n`,
      '<!-- prettier-ignore -->',
      row(['Command', 'Standard', 'Gsharp', 'What it does']),
      '|---|---|---|---|',
      ...commands.map(commandRow),
      '',
    ].join('\n'),
  );
  return [INTRODUCTION, ...sections].join('\n');
}
