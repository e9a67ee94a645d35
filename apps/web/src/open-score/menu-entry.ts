import type { CommandLine, CommandName } from '@tutti/editor';

/** A command line, with the words to show for it where those are not its name. "…" says that it asks for more. */
export type MenuCommand = CommandName | readonly [label: string, command: CommandLine];

export const SEPARATOR = '-';

export interface MenuOfEntries {
  readonly label: string;
  readonly entries: readonly MenuEntry[];
  readonly isForEditors?: boolean;
}

export type MenuEntry = MenuCommand | MenuOfEntries | typeof SEPARATOR;

export const menu = (label: string, ...entries: MenuEntry[]): MenuOfEntries => ({ label, entries });

/** A command that asks for its arguments, under its own name. */
export const asking = (command: CommandName): MenuCommand => [
  `${command.charAt(0)}${command.slice(1).toLowerCase()}…`,
  command,
];
