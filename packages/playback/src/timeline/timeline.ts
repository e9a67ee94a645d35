import { beatsOf, contextsOf, meterLength, toNumber, type MeasureContext, type Score } from '@tutti/score';
import { EPSILON, type Moment } from '../event';
import { lastAtOrBefore } from '../search';
import type { Directions } from './directions';
import { playOrder } from './play-order';
import { writtenTemposOf, type WrittenTempo } from './tempo';

/** One time through a measure. */
export interface PlayedMeasure {
  readonly context: MeasureContext;
  /** Its index in the score, and how often it was played before. */
  readonly index: number;
  readonly pass: number;
  /** Its start in whole notes: as played, with repeats, and as written. */
  readonly start: number;
  readonly writtenStart: number;
  readonly length: number;
}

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

function tempoSpansOf(measures: readonly PlayedMeasure[], speeds: readonly WrittenTempo[]): TempoSpan[] {
  const tempoSpans: TempoSpan[] = [];
  for (const { start, writtenStart, length } of measures) {
    for (let index = lastAtOrBefore(speeds, writtenStart, ({ from }) => from); index < speeds.length; index++) {
      const { from, quartersPerMinute } = speeds[index] as WrittenTempo;
      if (from > writtenStart + length - EPSILON) break;
      const last = tempoSpans.at(-1);
      if (last?.quartersPerMinute === quartersPerMinute) continue;
      const at = start + Math.max(0, from - writtenStart);
      tempoSpans.push({ start: at, time: last ? secondsIn(last, at) : 0, quartersPerMinute });
    }
  }
  return tempoSpans;
}

/** The measures as they are played, and the map between seconds and places in the score. */
export class Timeline {
  readonly measures: readonly PlayedMeasure[];
  readonly tempoSpans: readonly TempoSpan[];
  /** In seconds. */
  readonly duration: number;

  constructor(score: Score, directions: Directions) {
    const contexts = contextsOf(score);
    const order = playOrder(contexts);
    const passes = new Uint16Array(contexts.length);
    let end = 0;
    // Endings whose numbers make no sense can leave nothing to play. Then the music is played as it stands.
    this.measures = (order.length > 0 ? order : [...contexts.keys()]).map((index) => {
      const context = contexts[index] as MeasureContext;
      const [start, length, pass] = [end, toNumber(context.duration), passes[index] ?? 0];
      end += length;
      passes[index] = pass + 1;
      return { context, index, pass, start, length, writtenStart: directions.starts[index] ?? 0 };
    });
    this.tempoSpans = tempoSpansOf(this.measures, writtenTemposOf(directions));
    this.duration = this.secondsAt(end);
  }

  #spanAt(value: number, axis: 'start' | 'time'): TempoSpan {
    const index = lastAtOrBefore(this.tempoSpans, value, (span) => span[axis]);
    return this.tempoSpans[Math.max(0, index)] as TempoSpan;
  }

  /** The time at which so many whole notes have been played. */
  secondsAt(wholes: number): number {
    return secondsIn(this.#spanAt(wholes, 'start'), wholes);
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
