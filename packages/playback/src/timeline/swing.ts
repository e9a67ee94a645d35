import { beatsOf, STRAIGHT, swingOf, timeBeforePickup, toNumber, type PlacedBar, type Swing } from '@tutti/score';
import { EPSILON } from '../event';
import { lastAtOrBefore } from '../search';
import { withReturns, type Directions } from './directions';
import type { PlayedMeasure } from './play-order';

/** The swing from a point on, in whole notes into the performance. */
export interface PlacedSwing {
  readonly from: number;
  readonly swing: Swing;
}

const swingAt = (swings: readonly PlacedSwing[], time: number): Swing =>
  swings[lastAtOrBefore(swings, time, ({ from }) => from)]?.swing ?? STRAIGHT;

/** The changes of swing through the performance. One over the first full measure covers the pickup too. */
export function swingsOf({ tempos, returns, pickups }: Directions): PlacedSwing[] {
  const asked = tempos.flatMap(({ from, tempo }) => {
    const swing = swingOf(tempo);
    return swing ? { from: pickups.find(({ to }) => Math.abs(to - from) < EPSILON)?.from ?? from, swing } : [];
  });
  const swings: PlacedSwing[] = [];
  for (const change of asked.length > 0 ? withReturns(asked, returns) : [])
    swings.push('resumes' in change ? { from: change.from, swing: swingAt(swings, change.resumes) } : change);
  return swings;
}

/**
 * When a moment of a bar is played, in whole notes into the performance. The second of a pair comes late, unless the bar
 * divides that pair further: players keep triplets and quicker notes even.
 */
export function swungTime(
  swings: readonly PlacedSwing[],
  { context, start }: PlayedMeasure,
  { onsets }: Pick<PlacedBar, 'onsets'>,
  time: number,
): number {
  const { unit, percent } = swingAt(swings, start + time);
  if (percent === STRAIGHT.percent) return start + time;
  const half = 1 / unit;
  const isMultiple = (length: number, of: number): boolean => Math.abs(length / of - Math.round(length / of)) < EPSILON;
  const counted = time + toNumber(timeBeforePickup(context));
  const isOffBeat = isMultiple(counted, half) && !isMultiple(counted, 2 * half);
  const isInPairs = beatsOf(context.meter).every((beat) => isMultiple(toNumber(beat), 2 * half));
  const isDivided = onsets.some((onset) => {
    const distance = Math.abs(toNumber(onset) - time);
    return distance > EPSILON && distance < half - EPSILON;
  });
  return start + time + (isOffBeat && isInPairs && !isDivided ? (percent / 50 - 1) * half : 0);
}
