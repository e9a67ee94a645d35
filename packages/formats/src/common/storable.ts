import type { Warn } from './warnings';

/** In characters: well inside what the shared document stores, and more than fits on a page. */
const LONGEST_TEXT = 10_000;
/** In items: more figures or degrees than any chord has. */
const LONGEST_LIST = 16;
/** As many as the shared document stores for one layer. */
export const MOST_STAVES_OF_LAYER = 64;

/** A flat value from a file without its absent fields, and with no text or list longer than a score can hold. */
export function storable<T extends object>(value: T, warn: Warn): T {
  const kept: Record<string, unknown> = {};
  for (const field in value) {
    const own: unknown = value[field];
    if (own === undefined || own === false) continue;
    kept[field] = clipped(own, warn);
  }
  return kept as T;
}

function clipped(value: unknown, warn: Warn): unknown {
  if (typeof value === 'string' && value.length > LONGEST_TEXT) {
    warn('Very long texts are cut short');
    return value.slice(0, LONGEST_TEXT).replace(/[\ud800-\udbff]$/, '');
  }
  if (!Array.isArray(value)) return value;
  if (value.length > LONGEST_LIST) warn('Very long lists of figures or degrees are cut short');
  return value.slice(0, LONGEST_LIST).map((item) => clipped(item, warn));
}
