import { generateKeyBetween, generateNKeysBetween } from 'fractional-indexing';

/** A key that sorts as plain text. It has no random part: two people who ask for the same gap get the same key. */
export type OrderKey = string;

const KEY_PATTERN = /^[A-Za-z][0-9A-Za-z]{1,1000}$/;

/** A key between two others; leave one out for "before the first" or "after the last". */
export const keyBetween = (before: OrderKey | undefined, after: OrderKey | undefined): OrderKey =>
  generateKeyBetween(before, after);

export const keysBetween = (before: OrderKey | undefined, after: OrderKey | undefined, count: number): OrderKey[] =>
  generateNKeysBetween(before, after, count);

export function isOrderKey(value: unknown): value is OrderKey {
  if (typeof value !== 'string' || !KEY_PATTERN.test(value)) return false;
  try {
    keyBetween(value, undefined);
    return true;
  } catch {
    return false;
  }
}

/** Orders by code unit, never by locale, so that every client sorts alike. */
export const compareKeys = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
