import { needsControlOnMac } from './browser-keys';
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
  /** Tells a key's Latin letter, whatever it types. */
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

/** The key code of every key that an input method has taken. */
const INPUT_METHOD_KEY_CODE = 229;

/**
 * Safari ends a composition before it reports the Enter that confirmed it, so only the key code tells. A Mac gives its
 * dead keys that code too.
 */
export const belongsToInputMethod = ({ key, keyCode, isComposing }: KeyEvent): boolean =>
  Boolean(isComposing) || (keyCode === INPUT_METHOD_KEY_CODE && key !== 'Dead');

/** Letters, vowel signs and digits that are not Latin. One Arabic key types two letters. */
const OTHER_SCRIPT = /^(?![\p{ASCII}\p{Script=Latin}µ])[\p{L}\p{M}\p{Nd}]+$/u;

const isAscii = (key: string): boolean => /^[!-~]$/.test(key);
const inCase = (letter: string, shift = false): string => (shift ? letter.toUpperCase() : letter.toLowerCase());

const letterOfKeyCode = ({ keyCode = 0 }: KeyEvent): string | undefined =>
  /^[A-Z]$/.exec(String.fromCharCode(keyCode))?.[0];

/** Whether a key types in another script. Such layouts have signs on letter keys too: Arabic has ] on Shift+D. */
function typesOtherScript(event: KeyEvent): boolean {
  const { key, altKey, altGraph } = event;
  const isSignOnLetter = letterOfKeyCode(event) !== undefined && !altKey && !altGraph && !/^[a-z]/i.test(key);
  return isSignOnLetter || OTHER_SCRIPT.test(key);
}

/** The character on the key itself, for when the event carries another: "ƒ" for Option+F, or a Cyrillic letter. */
function engravedOn(event: KeyEvent): string | undefined {
  const { key, code = '', shiftKey } = event;
  const letter = letterOfKeyCode(event) ?? /^Key([A-Z])$/.exec(code)?.[1];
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
  if (belongsToInputMethod(event) || (event.metaKey && platform !== 'mac')) return undefined;
  const typed = typesCharacter(event, platform);
  const meta = Boolean(event.altKey) && !typed;
  const control = Boolean(event.metaKey) || (Boolean(event.ctrlKey) && !(typed && event.altKey && !isOptionKey));
  const named = namedKey(key === '\u00a0' ? ' ' : key);
  if (named) return joinKey({ control, meta, shift, base: named });
  const isOtherScript = typesOtherScript(event);
  if (!isOtherScript && !isCharacter(key) && !(key === 'Dead' && isOptionKey)) return undefined;
  const isForeign = isOtherScript || (!isAscii(key) && (control || meta));
  const base = isForeign ? engravedOn(event) : key;
  if (base === undefined) return undefined;
  // Shift decides a letter's case, so that Caps Lock does not turn a melody into a chord.
  return joinKey({ control, meta, shift: false, base: /^[a-z]$/i.test(base) ? inCase(base, shift) : base });
}

/**
 * The names that a key event may have, of which the first that is bound counts. A French keyboard types & é " ' ( - in
 * the top row, and those keys are their digits first. Its minus is then the key after the 0, as in America.
 */
export function keyNamesOf(event: KeyEvent, platform?: Platform): string[] {
  const name = keyNameOf(event, platform);
  if (name === undefined) return [];
  const { key, code = '', altKey, altGraph, shiftKey, ctrlKey, metaKey } = event;
  if (altKey || altGraph || shiftKey || !/^(Digit\d|Minus)$/.test(code)) return [name];
  const byPlace = `${ctrlKey || metaKey ? 'C-' : ''}${US_LAYOUT[code]?.charAt(0)}`;
  // A Czech keyboard has its only plus on the 1, and sharps are more common than 64ths.
  return code === 'Minus' || key === '+' ? [name, byPlace] : [byPlace, name];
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

/** Keys as users expect to read them: "Ctrl+Shift+Z", or "⇧⌘Z" on a Mac. Gsharp's keymap keeps Emacs's notation. */
export function showKeys(keys: string, platform: Platform = 'other', keymap: KeymapName = 'standard'): string {
  if (keymap === 'gsharp') return keys;
  const show = (key: string): string => {
    const parts = splitKey(key);
    if (!parts) return key;
    const { control, meta, base } = parts;
    const shift = parts.shift || (isCharacter(base) && base !== base.toLowerCase());
    const name = SHOWN[base] ?? (isCharacter(base) ? base.toUpperCase() : base);
    if (platform === 'mac' && needsControlOnMac(key)) return `⌃${name}`;
    if (platform === 'mac') return `${meta ? '⌥' : ''}${shift ? '⇧' : ''}${control ? '⌘' : ''}${name}`;
    return `${control ? 'Ctrl+' : ''}${meta ? 'Alt+' : ''}${shift ? 'Shift+' : ''}${name}`;
  };
  return keys.split(' ').map(show).join(' ');
}
