import { isCharacter, joinKey, namedKey, splitKey } from './key-name';
import type { KeymapName } from './keymap-name';

export type Platform = 'mac' | 'other';

/** The fields of a browser's KeyboardEvent that name a key. */
export interface KeyEvent {
  readonly key: string;
  readonly code?: string;
  readonly ctrlKey?: boolean;
  readonly altKey?: boolean;
  readonly metaKey?: boolean;
  readonly shiftKey?: boolean;
  /** `getModifierState('AltGraph')`. */
  readonly altGraph?: boolean;
  readonly isComposing?: boolean;
  /** Tells the letter under Option on a Mac, whatever the layout. */
  readonly keyCode?: number;
}

/** What the keys that are not letters type on a US keyboard, plain and with Shift. */
const US_LAYOUT: Readonly<Record<string, string>> = {
  ...Object.fromEntries([...')!@#$%^&*('].map((shifted, digit) => [`Digit${digit}`, `${digit}${shifted}`])),
  Comma: ',<',
  Period: '.>',
  Slash: '/?',
  Minus: '-_',
  Equal: '=+',
  BracketLeft: '[{',
  BracketRight: ']}',
};

/** German and French Macs type < and > with the key beside the left Shift, which Option turns into these. */
const OPTION_ON_ANGLE_KEY: Readonly<Record<string, string>> = { '≤': '<', '≥': '>' };

const isAscii = (key: string): boolean => /^[!-~]$/.test(key);
const inCase = (letter: string, shift = false): string => (shift ? letter.toUpperCase() : letter.toLowerCase());

/** The character on the key itself, for when the event carries another: "ƒ" for Option+F, or a Cyrillic letter. */
function engravedOn({ key, code = '', keyCode = 0, shiftKey }: KeyEvent): string | undefined {
  const letter = /^[A-Z]$/.exec(String.fromCharCode(keyCode))?.[0] ?? /^Key([A-Z])$/.exec(code)?.[1];
  if (letter) return inCase(letter, shiftKey);
  if (code === 'Backquote' || code === 'IntlBackslash') return OPTION_ON_ANGLE_KEY[key];
  return US_LAYOUT[code]?.charAt(shiftKey ? 1 : 0);
}

/** Whether AltGr, or Option on a Mac, served to type the character, as it does for [ ] { } | @ on many layouts. */
function typesCharacter({ key, altKey, ctrlKey, altGraph }: KeyEvent, platform: Platform): boolean {
  const isSymbol = isAscii(key) && !/[a-z\d]/i.test(key);
  if (platform === 'mac') return Boolean(altKey) && isSymbol;
  // Windows reports AltGr as Ctrl and Alt.
  return isCharacter(key) && (Boolean(altGraph) || (Boolean(ctrlKey && altKey) && '[]{}|@#\\~'.includes(key)));
}

/**
 * The editor's name for a key event, or nothing for a lone modifier, a dead key or a key that belongs to an input
 * method or the system. On a Mac, Option is Meta and Cmd counts as Ctrl.
 */
export function keyNameOf(event: KeyEvent, platform: Platform = 'other'): string | undefined {
  const { key, shiftKey: shift = false } = event;
  const isOptionKey = platform === 'mac' && Boolean(event.altKey);
  if (event.isComposing || (event.metaKey && platform !== 'mac')) return undefined;
  const typed = typesCharacter(event, platform);
  const meta = Boolean(event.altKey) && !typed;
  const control = Boolean(event.metaKey) || (Boolean(event.ctrlKey) && !(typed && event.altKey && !isOptionKey));
  const named = namedKey(key === '\u00a0' ? ' ' : key);
  if (named) return joinKey({ control, meta, shift, base: named });
  if (!isCharacter(key) && !(key === 'Dead' && isOptionKey)) return undefined;
  const isForeign = !isAscii(key) && (control || meta || /\p{Script=Cyrillic}|\p{Script=Greek}/u.test(key));
  const base = isForeign ? engravedOn(event) : key;
  if (base === undefined) return undefined;
  // Shift decides a letter's case, so that Caps Lock does not turn a melody into a chord.
  return joinKey({ control, meta, shift: false, base: /^[a-z]$/i.test(base) ? inCase(base, shift) : base });
}

/** The digit on a key of the top row that was pressed without Shift: a French keyboard types & é " ' ( there. */
export function digitKeyOf(event: KeyEvent): string | undefined {
  const digit = /^Digit(\d)$/.exec(event.code ?? '')?.[1];
  if (digit === undefined || event.altKey || event.altGraph || event.shiftKey) return undefined;
  return event.ctrlKey || event.metaKey ? `C-${digit}` : digit;
}

const SHOWN: Readonly<Record<string, string>> = {
  SPC: 'Space',
  RET: 'Enter',
  TAB: 'Tab',
  ESC: 'Esc',
  Left: '←',
  Right: '→',
  Up: '↑',
  Down: '↓',
};

/** Keys as users expect to read them: "Ctrl+Shift+P", or "⇧⌘P" on a Mac. Gsharp's keymap keeps Emacs's notation. */
export function showKeys(keys: string, platform: Platform = 'other', keymap: KeymapName = 'standard'): string {
  if (keymap === 'gsharp') return keys;
  const show = (key: string): string => {
    const parts = splitKey(key);
    if (!parts) return key;
    const { control, meta, base } = parts;
    const shift = parts.shift || (isCharacter(base) && base !== base.toLowerCase());
    const name = SHOWN[base] ?? (isCharacter(base) ? base.toUpperCase() : base);
    if (platform === 'mac') return `${meta ? '⌥' : ''}${shift ? '⇧' : ''}${control ? '⌘' : ''}${name}`;
    return `${control ? 'Ctrl+' : ''}${meta ? 'Alt+' : ''}${shift ? 'Shift+' : ''}${name}`;
  };
  return keys.split(' ').map(show).join(' ');
}
