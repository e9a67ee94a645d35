import { beatsOf, meterLength, toNumber, type PlacedBar } from '@tutti/score';
import { EPSILON, type Moment } from '../event';
import { lastAtOrBefore } from '../search';
import type { Directions } from './directions';
import type { PlayedMeasure } from './play-order';
import { swingsOf, swungTime, type PlacedSwing } from './swing';
import { speedsOf, type Speed } from './tempo';

/** A steady speed, from so many whole notes and seconds into the performance. */
export interface TempoSpan {
  readonly start: number;
  readonly time: number;
  readonly quartersPerMinute: number;
}

/** A moment, on one of the passes through its measure. */
export interface PlayedMoment extends Moment {
  readonly pass: number;
}

export interface Beat {
  readonly time: number;
  readonly downbeat: boolean;
}

const SECONDS_PER_WHOLE_AT_ONE_QUARTER_A_MINUTE = 240;
const secondsPerWhole = ({ quartersPerMinute }: TempoSpan): number =>
  SECONDS_PER_WHOLE_AT_ONE_QUARTER_A_MINUTE / quartersPerMinute;
const secondsIn = (span: TempoSpan, wholes: number): number =>
  span.time + (wholes - span.start) * secondsPerWhole(span);

function tempoSpansOf(speeds: readonly Speed[], end: number): TempoSpan[] {
  const tempoSpans: TempoSpan[] = [];
  for (const { from, quartersPerMinute } of speeds) {
    const last = tempoSpans.at(-1);
    if (last && (last.quartersPerMinute === quartersPerMinute || from > end - EPSILON)) continue;
    tempoSpans.push({ start: from, time: last ? secondsIn(last, from) : 0, quartersPerMinute });
  }
  return tempoSpans;
}

/** The measures as they are played, and the map between seconds and places in the score. */
export class Timeline {
  readonly measures: readonly PlayedMeasure[];
  readonly tempoSpans: readonly TempoSpan[];
  /** In seconds. */
  readonly duration: number;
  readonly #swings: readonly PlacedSwing[];

  constructor(measures: readonly PlayedMeasure[], directions: Directions) {
    this.measures = measures;
    this.#swings = swingsOf(directions);
    this.tempoSpans = tempoSpansOf(speedsOf(directions), directions.end);
    this.duration = this.secondsAt(directions.end);
  }

  #spanAt(value: number, axis: 'start' | 'time'): TempoSpan {
    const index = lastAtOrBefore(this.tempoSpans, value, (span) => span[axis]);
    return this.tempoSpans[Math.max(0, index)] as TempoSpan;
  }

  /** The time at which so many whole notes have been played. */
  secondsAt(wholes: number): number {
    return secondsIn(this.#spanAt(wholes, 'start'), wholes);
  }

  /** How far into the performance a time in a bar is played, in whole notes. It swings, as a plain sum would not. */
  wholesInBar(played: PlayedMeasure, bar: Pick<PlacedBar, 'onsets'>, time: number): number {
    return this.#swings.length > 0 ? swungTime(this.#swings, played, bar, time) : played.start + time;
  }

  secondsInBar(played: PlayedMeasure, bar: Pick<PlacedBar, 'onsets'>, time: number): number {
    return this.secondsAt(this.wholesInBar(played, bar, time));
  }

  wholesAt(seconds: number): number {
    const span = this.#spanAt(seconds, 'time');
    return span.start + (seconds - span.time) / secondsPerWhole(span);
  }

  /** The index among `measures` of the one that is playing. */
  indexAt(seconds: number): number {
    const index = lastAtOrBefore(this.measures, this.wholesAt(seconds), ({ start }) => start);
    return Math.max(0, index);
  }

  momentAt(seconds: number): PlayedMoment {
    const { context, start, length, pass } = this.measures[this.indexAt(seconds)] as PlayedMeasure;
    const onset = Math.min(length, Math.max(0, this.wholesAt(seconds) - start));
    return { measure: context.measure.key, onset, pass };
  }

  /** When a moment is played: on the given pass, or else the last before it. For a measure that is never played, the start of the next. */
  timeOf({ measure, onset, pass = 0 }: Moment & { readonly pass?: number }): number {
    const keyOf = (played: PlayedMeasure): string => played.context.measure.key;
    const found = this.measures.findLast((each) => keyOf(each) === measure && each.pass <= pass);
    if (found) return this.secondsAt(found.start + Math.min(onset, found.length));
    const next = this.measures.find((each) => keyOf(each) > measure);
    return next ? this.secondsAt(next.start) : this.duration;
  }

  /** The beats that a conductor gives in one of `measures`. */
  beatsIn(index: number): Beat[] {
    const { start, length } = this.measures[index] as PlayedMeasure;
    const missed = this.#missedBeats(index);
    return this.#beats(index, missed + length)
      .filter(({ at }) => at > missed - EPSILON)
      .map(({ at, downbeat }) => ({ time: this.secondsAt(start + at - missed), downbeat }));
  }

  /** A full measure of beats and then those before `seconds` in its own measure, timed back from it: all negative. */
  countInTo(seconds: number): Beat[] {
    const index = this.indexAt(seconds);
    const { context, start } = this.measures[index] as PlayedMeasure;
    const measures = beatsOf(context.meter).length > 1 ? 1 : 2;
    const span = measures * toNumber(meterLength(context.meter)) + this.#missedBeats(index);
    const length = span + this.wholesAt(seconds) - start;
    const perWhole = secondsPerWhole(this.#spanAt(seconds, 'time'));
    return this.#beats(index, length).map(({ at, downbeat }) => ({ time: (at - length) * perWhole, downbeat }));
  }

  /** How much of its meter a pickup leaves out, in whole notes. */
  #missedBeats(index: number): number {
    const { context, length, index: place } = this.measures[index] as PlayedMeasure;
    const isPickup = context.measure.uncounted || place === 0;
    return isPickup ? Math.max(0, toNumber(meterLength(context.meter)) - length) : 0;
  }

  #beats(index: number, until: number): { at: number; downbeat: boolean }[] {
    const lengths = beatsOf((this.measures[index] as PlayedMeasure).context.meter).map(toNumber);
    const beats = [];
    for (let [at, count] = [0, 0]; at < until - EPSILON; at += lengths[count++ % lengths.length] ?? until) {
      beats.push({ at, downbeat: count % lengths.length === 0 });
    }
    return beats;
  }
}
