import { refuse } from '@tutti/edits';
import type { Category, Command, CommandTable, Invocation } from '../state/draft';
import { plainName } from '../text/plain-name';
import { splitWords } from './command-line';

function parseLine(line: string, find: CommandTable['find']): Invocation | undefined {
  const words = splitWords(line);
  for (let length = words.length; length > 0; length--) {
    const command = find(words.slice(0, length).join(' '));
    if (!command) continue;
    const names = Object.keys(command.args).filter((name) => !command.args[name]?.byName);
    const given = words.slice(length);
    if (names.length === 0 && given.length > 0) return undefined;
    // Words left over belong to the last argument, so that a title needs no quotes.
    const valueAt = (index: number): unknown =>
      index === names.length - 1 ? given.slice(index).join(' ') : given[index];
    return { command, args: Object.fromEntries(names.slice(0, given.length).map((name, i) => [name, valueAt(i)])) };
  }
  return undefined;
}

export function commandTable(categories: readonly Category[]): CommandTable {
  const byName = new Map(categories.flatMap(({ commands }) => commands.map((each) => [plainName(each.name), each])));
  const find = (name: string): Command | undefined => byName.get(plainName(name));
  return {
    categories,
    commands: [...byName.values()],
    find,
    get: (name) => find(name) ?? refuse(`There is no command "${name}".`),
    parse: (line) => parseLine(line, find),
  };
}
