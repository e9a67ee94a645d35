import { binarySearch, toNumber, type PlacedBar, type Style } from '@tutti/score';
import { HEAD_LEAD, START, type SpacingNeeds } from '../cell/rods';
import { clamp } from '../metrics/side';
import { fitRod, spanOf, type Springs } from './springs';

/**
 * The duration that gets `leastWidth` is kept within these. A line of long notes would otherwise be as tight as one of
 * eighths, and one stray 128th would pull a whole line apart; shorter notes still get less, down to their stops.
 */
const LONGEST_UNIT = 1 / 8;
/** In whole notes, as `LONGEST_UNIT` is: a triplet sixteenth. */
const SHORTEST_UNIT = 1 / 24;
/** Notes on different staves need no room from each other, but must be seen to follow one another. */
const LEAST_STOP = 0.25;
/** The width of a measure with next to nothing in it. */
const LEAST_MEASURE = 5;

/** The share of the widest syllable's stretch that all notes of an even accompaniment get. */
const EVENNESS = 0.8;
/** A syllable that needs more than this multiple of the natural spacing takes the rest by itself. */
const MOST_EVENED = 2.2;

type Needs = Pick<SpacingNeeds, 'times' | 'rods'> & Partial<Pick<SpacingNeeds, 'lastSyllables'>>;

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

/** Rounds up to 1/1024. Sums of such numbers are exact in any order, so a line costs the same from either end. */
export const quantize = (value: number): number => Math.ceil(value * 1024) / 1024;

/** The index of the first time that is not before `time`, or their count. */
export const placeIn = (times: readonly number[], time: number): number =>
  binarySearch(times.length, (index) => (times[index] as number) < time);

function timesOf(needs: readonly Pick<SpacingNeeds, 'times'>[], duration: number): number[] {
  const times = [0, duration];
  for (const need of needs) {
    for (const time of need.times) {
      const place = placeIn(times, time);
      if (time < duration && times[place] !== time) times.splice(place, 0, time);
    }
  }
  return times.slice();
}

function stopsOf(
  times: readonly number[],
  weights: readonly number[],
  needs: readonly Pick<SpacingNeeds, 'rods'>[],
): number[] {
  const placeOf = (time: number): number => (time === START ? 0 : Math.min(times.length, placeIn(times, time) + 1));
  const stops: number[] = times.map((_, index) => (index === 0 ? HEAD_LEAD : LEAST_STOP));
  const long = [{ start: 1, end: times.length, width: LEAST_MEASURE }];
  for (const { rods } of needs) {
    for (let at = 0; at < rods.length; at += 3) {
      const start = placeOf(rods[at] as number);
      const end = placeOf(rods[at + 1] as number);
      const width = rods[at + 2] as number;
      if (end === start + 1) stops[start] = Math.max(stops[start] ?? 0, width);
      else if (end > start) long.push({ start, end, width });
    }
  }
  // Most are met already by the stops between neighbours.
  const unmet = long.filter(({ start, end, width }) => spanOf(stops, start, end) < width);
  unmet.sort((a, b) => a.end - a.start - (b.end - b.start));
  for (const { start, end, width } of unmet) fitRod(weights, stops, start, end, width);
  return stops;
}

/** Four or more timelines at equal distances. */
const isEven = ({ times }: Pick<SpacingNeeds, 'times'>): boolean =>
  times.length >= 4 &&
  times.every((time, index) => Math.abs(time - (times[0] ?? 0) - index * ((times[1] ?? 0) - (times[0] ?? 0))) < 1e-9);

/** Where syllables pull some notes of an even accompaniment apart, the others widen most of the way with them. */
function evenOut(
  stops: number[],
  spacing: Pick<Spacing, 'times' | 'weights' | 'force'>,
  needs: readonly Needs[],
): void {
  const sung = needs.filter(({ lastSyllables }) => lastSyllables?.length);
  if (sung.length === 0 || !needs.some((need) => !sung.includes(need) && isEven(need))) return;
  const { times, weights, force } = spacing;
  const forces = stopsOf(times, weights, sung).map((stop, index) => (index === 0 ? 0 : stop / (weights[index] ?? 1)));
  const even = EVENNESS * Math.min(Math.max(...forces), MOST_EVENED * force);
  if (even > force) weights.forEach((weight, index) => (stops[index] = Math.max(stops[index] ?? 0, even * weight)));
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
  needs: readonly Needs[],
  bars: () => readonly PlacedBar[],
  duration: number,
  style: Style,
): Spacing {
  const times = timesOf(needs, duration);
  const durations = times.map((time, index) => time - (times[index - 1] ?? 0));
  const crossing = times.some(isTupletTime) ? bars() : undefined;
  const wholes = durations.map((each, index) => {
    const sounding = crossing ? shortestAt(times[index - 1] ?? 0, crossing) : each;
    return Math.max(each, Number.isFinite(sounding) ? sounding : 0, Number.EPSILON);
  });
  const weights = wholes.map((whole, index) => ((durations[index] ?? 0) / whole) * whole ** style.spacing);
  const stops = stopsOf(times, weights, needs);
  const shortest = wholes.reduce((least, each, index) => (index === 0 ? least : Math.min(least, each)), Infinity);
  const force = style.leastWidth / clamp(shortest, SHORTEST_UNIT, LONGEST_UNIT) ** style.spacing;
  evenOut(stops, { times, weights, force }, needs);
  const natural = (index: number): number => (index === 0 ? style.leastWidth : force * (weights[index] ?? 0));
  return {
    times,
    weights,
    stops,
    coefficient: quantize(weights.reduce((sum, weight) => sum + weight, 0)),
    force,
    surplus: quantize(stops.reduce((sum, stop, index) => sum + Math.max(0, stop - natural(index)), 0)),
    least: quantize(stops.reduce((sum, stop) => sum + stop, 0)),
  };
}
