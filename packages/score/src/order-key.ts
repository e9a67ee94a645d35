import { generateKeyBetween, generateNKeysBetween } from 'fractional-indexing';

/** A key that sorts as plain text. It has no random part: two people who ask for the same gap get the same key. */
export type OrderKey = string;

const KEY_PATTERN = /^[A-Za-z][0-9A-Za-z]{1,1000}$/;

/** A key between two others; leave one out for "before the first" or "after the last". */
export const keyBetween = (before: OrderKey | undefined, after: OrderKey | undefined): OrderKey =>
  generateKeyBetween(before, after);

export const keysBetween = (before: OrderKey | undefined, after: OrderKey | undefined, count: number): OrderKey[] =>
  generateNKeysBetween(before, after, count);

/** Every bar of a score names its measure's key, and asking the library each time is slow. */
const knownKeys = new Set<OrderKey>();
const MOST_KNOWN_KEYS = 4096;

export function isOrderKey(value: unknown): value is OrderKey {
  if (typeof value !== 'string') return false;
  if (knownKeys.has(value)) return true;
  if (!KEY_PATTERN.test(value)) return false;
  try {
    keyBetween(value, undefined);
    if (knownKeys.size === MOST_KNOWN_KEYS) knownKeys.clear();
    knownKeys.add(value);
    return true;
  } catch {
    return false;
  }
}

/** Orders by code unit, never by locale, so that every client sorts alike. */
export const compareKeys = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
