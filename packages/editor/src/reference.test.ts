import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BUILT_IN_COMMANDS } from './commands/all';
import { commandReference } from './reference';

test('docs/commands.md is current; if not, run `pnpm -F @tutti/editor reference`', () => {
  expect(readFileSync(new URL('../../../docs/commands.md', import.meta.url), 'utf8')).toBe(commandReference());
});

test('names are unique, descriptions are sentences, and opposites exist', () => {
  const commands = BUILT_IN_COMMANDS.flatMap((category) => category.commands);
  const names = commands.map(({ name }) => name);
  expect(new Set(names).size).toBe(names.length);
  expect(commands.filter(({ description }) => !/^[A-Z].*\.$/.test(description))).toEqual([]);
  expect(commands.filter(({ repeats }) => repeats?.opposite && !names.includes(repeats.opposite))).toEqual([]);
});
