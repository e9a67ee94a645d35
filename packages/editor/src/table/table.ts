import { refuse } from '../refusal';
import { plainName } from './argument';
import type { Command } from './command';
import { splitWords } from './command-line';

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
export class CommandTable {
  readonly commands: readonly Command[];
  readonly #byName: ReadonlyMap<string, Command>;

  constructor(readonly categories: readonly Category[]) {
    this.#byName = new Map(categories.flatMap(({ commands }) => commands.map((each) => [plainName(each.name), each])));
    this.commands = [...this.#byName.values()];
  }

  find(name: string): Command | undefined {
    return this.#byName.get(plainName(name));
  }

  get(name: string): Command {
    return this.find(name) ?? refuse(`There is no command "${name}".`);
  }

  /** Reads a command's name followed by its arguments: `Rename Staff "default staff" Flute`. */
  parse(line: string): Invocation | undefined {
    const words = splitWords(line);
    for (let length = words.length; length > 0; length--) {
      const command = this.find(words.slice(0, length).join(' '));
      if (!command) continue;
      const names = Object.keys(command.args);
      const given = words.slice(length);
      if (names.length === 0 && given.length > 0) return undefined;
      // Words left over belong to the last argument, so that a title needs no quotes.
      const valueAt = (index: number): unknown =>
        index === names.length - 1 ? given.slice(index).join(' ') : given[index];
      return { command, args: Object.fromEntries(names.slice(0, given.length).map((name, i) => [name, valueAt(i)])) };
    }
    return undefined;
  }
}
