import { toNumber, type PlacedBar, type Style } from '@tutti/score';
import type { Demands } from '../bar/rods';
import { HEAD_LEAD, START } from '../bar/rods';
import { clamp } from '../side';
import { fitRod, type Springs } from './springs';

/**
 * The duration that gets `leastWidth` is kept within these. A line of long notes would otherwise be as tight as one of
 * eighths, and one stray 128th would pull a whole line apart; shorter notes still get less, down to their stops.
 */
const LONGEST_UNIT = 1 / 8;
const SHORTEST_UNIT = 1 / 24;
/** Notes on different staves need no room from each other, but must be seen to follow one another. */
const LEAST_STOP = 0.25;
const LEAST_MEASURE = 5;

/**
 * A measure's timelines. The first spring is the rigid lead from the barline to the first of them; spring i then runs
 * from `times[i - 1]` to `times[i]`, and the last time is the measure's end.
 */
export interface Spacing extends Springs {
  readonly times: readonly number[];
  /** Σ d^k. */
  readonly coefficient: number;
  /** The force that gives its shortest duration `leastWidth`. */
  readonly force: number;
  /** What its stops add to its natural width. */
  readonly surplus: number;
  readonly least: number;
}

/** Sums of these are exact in any order, so the line breaker gets the same cost from the left as from the right. */
export const onGrid = (value: number): number => Math.ceil(value * 1024) / 1024;

function stopsOf(times: readonly number[], weights: readonly number[], rods: readonly (readonly number[])[]): number[] {
  const places = new Map(times.map((time, index) => [time, index + 1]));
  const placeOf = (time: number): number => {
    if (time === START) return 0;
    return places.get(time) ?? (times.findIndex((other) => other >= time) + 1 || times.length);
  };
  const stops: number[] = times.map((_, index) => (index === 0 ? HEAD_LEAD : LEAST_STOP));
  const long: [number, number, number][] = [[1, times.length, LEAST_MEASURE]];
  for (const list of rods) {
    for (let at = 0; at < list.length; at += 3) {
      const [start, end, width] = [placeOf(list[at] ?? 0), placeOf(list[at + 1] ?? 0), list[at + 2] ?? 0];
      if (end === start + 1) stops[start] = Math.max(stops[start] ?? 0, width);
      else if (end > start) long.push([start, end, width]);
    }
  }
  long.sort((a, b) => a[1] - a[0] - (b[1] - b[0]));
  for (const [start, end, width] of long) fitRod(weights, stops, start, end, width);
  return stops;
}

/** The length of the shortest element that sounds at a time. */
function shortestAt(time: number, bars: readonly PlacedBar[]): number {
  let shortest = Infinity;
  for (const { onsets, end } of bars) {
    const index = onsets.findLastIndex((onset) => toNumber(onset) <= time);
    const stop = toNumber(onsets[index + 1] ?? end);
    if (index >= 0 && stop > time) shortest = Math.min(shortest, stop - toNumber(onsets[index] ?? end));
  }
  return shortest;
}

const isTupletTime = (time: number): boolean => !Number.isInteger(time * 2 ** 20);

/**
 * Gsharp's spacing: a timeline of duration d weighs d^k. Where tuplets cross other rhythms, a timeline can be a mere
 * piece of every note that sounds; it then gets that share of the shortest one's weight, so that both rhythms stay even.
 */
export function spacingOf(
  demands: readonly Pick<Demands, 'times' | 'rods'>[],
  bars: () => readonly PlacedBar[],
  duration: number,
  style: Style,
): Spacing {
  const starts = new Set([0]);
  for (const { times } of demands) for (const time of times) if (time > 0 && time < duration) starts.add(time);
  const times = [...starts].sort((a, b) => a - b).concat(duration);
  const durations = times.map((time, index) => time - (times[index - 1] ?? 0));
  const crossing = times.some(isTupletTime) ? bars() : undefined;
  const wholes = durations.map((each, index) => {
    const sounding = crossing ? shortestAt(times[index - 1] ?? 0, crossing) : each;
    return Math.max(each, Number.isFinite(sounding) ? sounding : 0, Number.EPSILON);
  });
  const weights = wholes.map((whole, index) => ((durations[index] ?? 0) / whole) * whole ** style.spacing);
  const stops = stopsOf(
    times,
    weights,
    demands.map(({ rods }) => rods),
  );
  const shortest = wholes.reduce((least, each, index) => (index === 0 ? least : Math.min(least, each)), Infinity);
  const force = style.leastWidth / clamp(shortest, SHORTEST_UNIT, LONGEST_UNIT) ** style.spacing;
  const natural = (index: number): number => (index === 0 ? style.leastWidth : force * (weights[index] ?? 0));
  return {
    times,
    weights,
    stops,
    coefficient: onGrid(weights.reduce((sum, weight) => sum + weight, 0)),
    force,
    surplus: onGrid(stops.reduce((sum, stop, index) => sum + Math.max(0, stop - natural(index)), 0)),
    least: onGrid(stops.reduce((sum, stop) => sum + stop, 0)),
  };
}
