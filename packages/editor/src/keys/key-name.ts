/** Keys that type no character, by the names that keymaps use, with the other names that people write for them. */
const NAMED_KEYS: Readonly<Record<string, readonly string[]>> = {
  SPC: ['space', ' '],
  RET: ['enter', 'return'],
  TAB: [],
  ESC: ['escape'],
  Backspace: ['del'],
  Delete: ['deletechar'],
  Insert: [],
  Left: ['arrowleft'],
  Right: ['arrowright'],
  Up: ['arrowup'],
  Down: ['arrowdown'],
  Home: [],
  End: [],
  PageUp: ['prior'],
  PageDown: ['next'],
  ...Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`F${index + 1}`, []])),
};

const BY_ALIAS = new Map(
  Object.entries(NAMED_KEYS).flatMap(([name, aliases]) =>
    [name.toLowerCase(), ...aliases].map((alias) => [alias, name] as const),
  ),
);

interface KeyParts {
  readonly control: boolean;
  readonly meta: boolean;
  readonly shift: boolean;
  /** One character, or a name such as "Left". */
  readonly base: string;
}

export const isCharacter = (text: string): boolean => [...text].length === 1;
export const namedKey = (alias: string): string | undefined => BY_ALIAS.get(alias.toLowerCase());

/** A character carries its own Shift: Ctrl+Shift+P is "C-P". */
export function joinKey({ control, meta, shift, base }: KeyParts): string {
  const key = isCharacter(base) ? (shift ? base.toUpperCase() : base) : `${shift ? 'S-' : ''}${base}`;
  return `${control ? 'C-' : ''}${meta ? 'M-' : ''}${key}`;
}

/** Reads one key as Emacs writes it: "c", "C-M-f", "S-<left>", "RET". */
export function splitKey(written: string): KeyParts | undefined {
  const [, modifiers = '', rest = ''] = /^((?:[CMS]-)*)(.+)$/su.exec(written.replace(/<(.{2,})>$/, '$1')) ?? [];
  const base = namedKey(rest) ?? (isCharacter(rest) ? rest : undefined);
  const has = (letter: string): boolean => modifiers.includes(letter);
  return base === undefined ? undefined : { control: has('C'), meta: has('M'), shift: has('S'), base };
}

export function canonicalKey(written: string): string | undefined {
  const parts = splitKey(written);
  return parts && joinKey(parts);
}

/** The one way to write a sequence of keys, if these are keys. */
export function canonicalKeys(written: string): string | undefined {
  const keys = written.trim().split(/\s+/).map(canonicalKey);
  return keys.includes(undefined) ? undefined : keys.join(' ');
}

/** The text that a key types, if any. */
export const textOfKey = (key: string): string | undefined =>
  key === 'SPC' ? ' ' : isCharacter(key) ? key : undefined;
