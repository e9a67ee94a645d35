import type { CommandTable, Invocation } from '../state/draft';
import type { Keymap } from './keymap';

/** The keys that have been pressed and have not run a command yet. */
export interface Pending {
  readonly prefix: readonly string[];
  /** After C-u: the sign and digits typed, or else a four for each C-u. */
  readonly count?: { readonly digits: string; readonly fours: number; readonly closed?: boolean };
  /** The keys are to be described, not obeyed. */
  readonly describing?: boolean;
}

export const NOTHING_PENDING: Pending = { prefix: [] };
export const COUNT_BEGUN: Pending = { prefix: [], count: { digits: '', fours: 1 } };

type Reading = { readonly pending: Pending } | { readonly keys: string; readonly invocation: Invocation | undefined };

function countOf({ count }: Pending): number | undefined {
  if (!count) return undefined;
  return count.digits === '' ? 4 ** count.fours : count.digits === '-' ? -1 : Number(count.digits);
}

function continueCount({ prefix, count }: Pending, key: string): Pending['count'] {
  if (!count || count.closed || prefix.length > 0) return undefined;
  if (/^\d$/.test(key) || (key === '-' && !count.digits)) return { ...count, digits: count.digits + key };
  // After digits, another C-u ends the number, so that the next key may be a digit.
  if (key === 'C-u') return count.digits ? { ...count, closed: true } : { ...count, fours: count.fours + 1 };
  return undefined;
}

export function readKey(pending: Pending, key: string, keymap: Keymap, table: CommandTable): Reading {
  const count = continueCount(pending, key);
  if (count) return { pending: { ...pending, count } };
  const prefix = [...pending.prefix, key];
  const keys = prefix.join(' ');
  if (keymap.isPrefix(keys)) return { pending: { ...pending, prefix } };
  const found = keymap.lookUp(keys, table);
  // As in Emacs, Meta with a digit or a minus is a numeric argument too, where the keymap has no other use for it.
  const digit = found ? undefined : /^M-([\d-])$/.exec(keys)?.[1];
  const begun = digit && continueCount(pending.count ? pending : COUNT_BEGUN, digit);
  if (begun && !pending.describing) return { pending: { ...pending, count: begun } };
  return { keys, invocation: found && { ...found, count: countOf(pending) } };
}

/** What the echo area shows: "C-u 4 C-x". */
export const showPending = (pending: Pending): string =>
  [pending.describing && 'Describe key:', pending.count && `C-u ${countOf(pending)}`, ...pending.prefix]
    .filter(Boolean)
    .join(' ');
