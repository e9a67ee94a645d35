import type { Editing } from '@tutti/edits';
import type { EditState } from './edit-state';
import type { Host } from './host';

// A draft holds the table of commands, and commands take a draft, so their types share this file.

/** What only the editor can do, since it involves the document's history or the keys to come. */
export type Request = 'undo' | 'redo' | 'describe-key' | 'numeric-argument' | Invocation;

/** A command takes one of these and returns the next. The editor commits the last, or none. */
export interface Draft extends EditState, Editing {
  readonly host: Host;
  readonly table: CommandTable;
  /** Run once the edit is committed. */
  readonly effects: readonly (() => void)[];
  readonly request?: Request;
  /** Edits in a row that name one gesture, as the moves of a drag do, are one undo step. */
  readonly gesture?: string;
  /** How many macros are running inside each other. */
  readonly depth: number;
}

export const say = (draft: Draft, message: string): Draft => ({ ...draft, message });

export const withEffect = (draft: Draft, effect: () => void): Draft => ({
  ...draft,
  effects: [...draft.effects, effect],
});

/** One entry of the minibuffer's menu. */
export interface Choice {
  readonly text: string;
  readonly detail?: string;
  readonly keys?: readonly string[];
  /** Answers for it where several have the same text. */
  readonly id?: string;
}

/** What an argument is about, where that gives it a picker of its own. "words" are whatever the user writes. */
export type Subject = 'words' | 'yes-no' | 'key' | 'meter' | 'tempo' | 'interval' | 'length' | 'clef' | 'instrument';

export interface NumberRange {
  readonly least: number;
  readonly most: number;
  readonly whole: boolean;
}

/** `T` is what the command gets, and `Given` what a program passes for it. */
export interface Argument<T, Given = string> {
  /** "staff" and "layer" can be answered by a click. "data" comes from the mouse or a program, and is never asked for. */
  readonly type: 'text' | 'number' | 'choice' | 'staff' | 'layer' | 'command' | 'keys' | 'data';
  /** Says what it is, and serves as the prompt. */
  readonly prompt: string;
  /** Takes what a user typed or a program passed, and refuses what does not fit. */
  readonly read: (given: unknown, draft: Draft) => T;
  readonly choices?: (draft: Draft) => readonly Choice[];
  readonly subject?: Subject | ((draft: Draft) => Subject);
  readonly range?: NumberRange;
  /** Text that is not among the choices is an answer too. */
  readonly open?: boolean;
  /** The answer that Enter alone gives. */
  readonly fallback?: (draft: Draft) => string;
  /** Never asked for. */
  readonly optional?: boolean;
  /** It has no place in a command line, whose last words go to the argument before it. */
  readonly byName?: boolean;
  /** Never set. It carries `Given` for the compiler. */
  readonly given?: Given;
}

export type Arguments = Readonly<Record<string, Argument<unknown, unknown>>>;
export type Values<A extends Arguments> = { readonly [Name in keyof A]: ReturnType<A[Name]['read']> };

export interface Traits {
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

/** A command with the arguments that are known so far, as they were given. */
export interface Invocation {
  readonly command: Command;
  readonly args: Readonly<Record<string, unknown>>;
  /** The numeric argument. */
  readonly count?: number;
}

export interface Category {
  readonly title: string;
  readonly commands: readonly Command[];
}

/** Every command by its name. Keys, menus, the minibuffer, macros and help all read this. */
export interface CommandTable {
  readonly categories: readonly Category[];
  readonly commands: readonly Command[];
  readonly find: (name: string) => Command | undefined;
  /** Like `find`, but refuses an unknown name. */
  readonly get: (name: string) => Command;
  /** Reads a command's name followed by its arguments: `Rename Staff "default staff" Flute`. */
  readonly parse: (line: string) => Invocation | undefined;
}
