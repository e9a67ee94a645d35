import type { Arguments, Command, Draft, Traits, Values } from '../state/draft';

export type NoArguments = Readonly<Record<string, never>>;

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
