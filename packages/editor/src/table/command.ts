import type { Draft } from '../draft';
import type { Argument } from './argument';

export type Arguments = Readonly<Record<string, Argument<unknown, unknown>>>;
export type NoArguments = Readonly<Record<string, never>>;
export type Values<A extends Arguments> = { readonly [Name in keyof A]: ReturnType<A[Name]['read']> };

interface Traits {
  /** A numeric argument repeats it. A negative one runs the command named here instead. */
  readonly repeats?: true | { readonly opposite: string };
  /** It steers the editor itself, so a macro does not record it. */
  readonly unrecorded?: boolean;
  /** It goes on with the words being typed in place; any other command finishes them first. */
  readonly whileTyping?: boolean;
  /** It enters a note or rest, to which a dot or accidental typed next may belong. */
  readonly enters?: boolean;
  /** Refuses if the command cannot apply whatever its arguments, so that they are not asked for in vain. */
  readonly needs?: (draft: Draft) => unknown;
}

/** The type keeps the name and the arguments, so that `CommandLine` and `ArgumentsOf` follow from the table. */
export interface Command<Name extends string = string, A extends Arguments = Arguments> extends Traits {
  readonly name: Name;
  readonly description: string;
  /** In the order in which they are asked for. */
  readonly args: A;
  /** Pure. It throws a `Refusal` if it cannot apply. */
  readonly run: (draft: Draft, values: Values<Arguments>) => Draft;
}

/** A command without arguments. */
export function command<Name extends string>(
  name: Name,
  description: string,
  run: (draft: Draft) => Draft,
  traits?: Traits,
): Command<Name, NoArguments> {
  return { name, description, args: {}, run, ...traits };
}

export function commandWith<Name extends string, A extends Arguments>(
  name: Name,
  description: string,
  args: A,
  run: (draft: Draft, values: Values<A>) => Draft,
  traits?: Traits,
): Command<Name, A> {
  return { name, description, args, run: (draft, values) => run(draft, values as Values<A>), ...traits };
}

export const REPEATS: Traits = { repeats: true };
export const ENTERS: Traits = { repeats: true, enters: true };
export const UNRECORDED: Traits = { unrecorded: true };
export const opposedTo = (opposite: string): Traits => ({ repeats: { opposite } });
