export type ElementId = string;
export type LayerId = string;
export type StaffId = string;
export type PartId = string;

const ID_PATTERN = /^[\w-]{1,40}$/;
const ID_CHARACTERS = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const PREFIX_LENGTH = 7;

/** Ids appear in addresses and in stored keys, so they hold letters, digits, `_` and `-` only. */
export const isId = (value: unknown): value is string => typeof value === 'string' && ID_PATTERN.test(value);

export type IdSource = () => string;

/** Ids for a score that one writer builds alone, as an importer does: short, and the same on every run. */
export function countingIds(prefix = ''): IdSource {
  let count = 0;
  return () => prefix + (count++).toString(36);
}

/** Ids that no other writer will make. */
export function uniqueIds(): IdSource {
  const bytes = crypto.getRandomValues(new Uint8Array(PREFIX_LENGTH));
  return countingIds(Array.from(bytes, (byte) => ID_CHARACTERS.charAt(byte % ID_CHARACTERS.length)).join(''));
}
