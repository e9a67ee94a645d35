import { reachesEveryPage } from '../keys/browser-keys';
import type { CommandTable, Invocation } from '../state/draft';
import type { Preferences } from '../state/preferences';
import { GSHARP_KEYS } from './gsharp';
import { STANDARD_KEYS } from './standard';
import { TABLATURE_KEYS } from './tablature';

const BUILT_IN = { standard: STANDARD_KEYS, gsharp: GSHARP_KEYS };

/** The keys in force: a built-in keymap with the user's own bindings over it. */
export class Keymap {
  /** From a sequence of keys to a command line. */
  readonly bindings: ReadonlyMap<string, string>;
  readonly #prefixes = new Set<string>();

  constructor({ keymap, bindings }: Pick<Preferences, 'keymap' | 'bindings'>, onTablature = false) {
    const all = new Map(
      Object.entries({ ...BUILT_IN[keymap], ...(onTablature && keymap === 'standard' && TABLATURE_KEYS) }),
    );
    for (const [keys, line] of Object.entries(bindings[keymap])) {
      // A key is either a command or the start of a sequence.
      for (const other of all.keys())
        if (`${other} `.startsWith(`${keys} `) || keys.startsWith(`${other} `)) all.delete(other);
      if (line) all.set(keys, line);
    }
    this.bindings = all;
    for (const keys of all.keys()) {
      for (const { index } of keys.matchAll(/ /g)) this.#prefixes.add(keys.slice(0, index));
    }
  }

  isPrefix(keys: string): boolean {
    return this.#prefixes.has(keys);
  }

  lookUp(keys: string, table: CommandTable): Invocation | undefined {
    return table.parse(this.bindings.get(keys) ?? '');
  }
}

const keymaps = { staff: new WeakMap<Preferences, Keymap>(), tablature: new WeakMap<Preferences, Keymap>() };

export function keymapOf(preferences: Preferences, onTablature = false): Keymap {
  const known = keymaps[onTablature ? 'tablature' : 'staff'];
  const keymap = known.get(preferences) ?? new Keymap(preferences, onTablature);
  known.set(preferences, keymap);
  return keymap;
}

interface Binding extends Invocation {
  readonly keys: string;
}

const indexes = new WeakMap<Keymap, { table: CommandTable; byCommand: Map<string, Binding[]> }>();

/** The keys that run a command, the preferred first. Those that some browser keeps for itself are left out. */
export function bindingsOf(
  name: string,
  preferences: Preferences,
  table: CommandTable,
  onTablature = false,
): readonly Binding[] {
  const keymap = keymapOf(preferences, onTablature);
  let index = indexes.get(keymap);
  if (index?.table !== table) {
    index = { table, byCommand: new Map() };
    for (const keys of [...keymap.bindings.keys()].filter(reachesEveryPage)) {
      const found = keymap.lookUp(keys, table);
      const command = found?.command.name ?? '';
      if (found) index.byCommand.set(command, [...(index.byCommand.get(command) ?? []), { ...found, keys }]);
    }
    indexes.set(keymap, index);
  }
  return index.byCommand.get(table.find(name)?.name ?? name) ?? [];
}
