import type { Arguments } from '../state/draft';
import type { NoArguments } from '../table/command';
import type { BUILT_IN_COMMANDS } from './all';

type BuiltIn = (typeof BUILT_IN_COMMANDS)[number]['commands'][number];

type Given<A extends Arguments> = A extends NoArguments
  ? NoArguments
  : { readonly [Name in keyof A]?: A[Name]['given'] };

/**
 * The commands that the host registers, each with its arguments. The host adds them to this interface:
 * `declare module '@tutti/editor' { interface HostCommands { Share: NoArguments } }`.
 * @public
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface HostCommands {}

type Signatures = { [Each in BuiltIn as Each['name']]: Given<Each['args']> } & HostCommands;

export type CommandName = keyof Signatures;

/** Types do not know the order of arguments, so the first word may be a value of any, and the rest is not checked. */
type Words<A, Name extends keyof A = keyof A> = Name extends unknown
  ? `${Extract<A[Name], string | number>}${keyof A extends Name ? '' : '' | ` ${string}`}`
  : never;

/** A command's name, alone or followed by arguments: "Undo", "Set Keymap gsharp". */
export type CommandLine = CommandName | { [Name in CommandName]: `${Name} ${Words<Signatures[Name]>}` }[CommandName];

/** What may be passed with a command's name. The minibuffer asks for what is left out. */
export type ArgumentsOf<Line> = Line extends CommandName ? Signatures[Line] : NoArguments;
