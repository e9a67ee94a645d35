import type { Cursor } from '@tutti/editor';
import { SLICES } from '@tutti/score';

export const textOrNothing = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

/** A cursor from another client, which may have sent anything. */
export function readCursor(data: unknown): Cursor | undefined {
  const { layer, measure, slice: name, after, onset } = Object(data) as Record<string, unknown>;
  const { n, d } = Object(onset) as { n: number; d: number };
  const slice = SLICES.find((each) => each === name);
  const isTime = Number.isSafeInteger(n) && Number.isSafeInteger(d) && n >= 0 && d > 0;
  if (typeof layer !== 'string' || typeof measure !== 'string' || !slice || !isTime) return undefined;
  return { layer, measure, slice, after: textOrNothing(after), onset: { n, d } };
}
