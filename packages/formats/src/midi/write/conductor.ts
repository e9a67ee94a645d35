import type { PlayedMeasure, Timeline } from '@tutti/playback';
import {
  fifthsOf,
  meterLength,
  sameFraction,
  sameValue,
  toNumber,
  type MeasureContext,
  type Score,
} from '@tutti/score';
import { META, MICROSECONDS_PER_MINUTE } from '../smf';
import { Track } from './track';

/** Divisible by 3, 5 and 64, so that common tuplets and short values are exact. */
export const TICKS_PER_QUARTER = 960;
export const ticksOf = (wholes: number): number => Math.max(0, Math.round(wholes * 4 * TICKS_PER_QUARTER));

/** A time signature's metronome clicks once in so many MIDI clocks: on each quarter. */
const CLOCKS_PER_QUARTER = 24;
/** The last byte of a time signature, which has this value in ordinary notation. */
const THIRTY_SECONDS_PER_QUARTER = 8;
/** A 64th note: the shortest beat of a time signature. */
const FINEST_UNIT = 64;
/** A time signature has one byte for its beats. */
const MOST_BEATS = 255;
/** MIDI's key signatures go up to seven sharps or flats. */
const MOST_FIFTHS = 7;

/** MIDI knows no pickups or over-full measures, so they get a meter of their true length. */
function meterBytes({ meter, duration }: MeasureContext): number[] {
  let unit = Math.min(FINEST_UNIT, 2 ** Math.ceil(Math.log2(meter.unit)));
  const regular = sameFraction(duration, meterLength(meter)) && unit === meter.unit;
  while (!regular && unit < FINEST_UNIT && unit % duration.d !== 0) unit *= 2;
  const beats = Math.min(MOST_BEATS, Math.max(1, Math.round(toNumber(duration) * unit)));
  return [beats, Math.log2(unit), CLOCKS_PER_QUARTER, THIRTY_SECONDS_PER_QUARTER];
}

function keyBytes({ key }: MeasureContext): number[] {
  const fifths = fifthsOf(key) ?? 0;
  return [Math.abs(fifths) <= MOST_FIFTHS ? fifths & 0xff : 0, key.mode === 'minor' ? 1 : 0];
}

function addChanges(track: Track, measures: readonly PlayedMeasure[], type: number, bytesOf: typeof keyBytes): void {
  let last: number[] = [];
  for (const { context, start } of measures) {
    const bytes = bytesOf(context);
    if (!sameValue(bytes, last)) track.meta(ticksOf(start), type, (last = bytes));
  }
}

/** The first track: title, tempos, meters, keys and rehearsal marks. */
export function conductorTrack({ credits }: Score, { measures, tempoSpans }: Timeline): Track {
  const track = new Track();
  track.text(0, META.name, credits.title);
  track.text(0, META.copyright, credits.rights);
  addChanges(track, measures, META.meter, meterBytes);
  addChanges(track, measures, META.key, keyBytes);
  for (const { start, quartersPerMinute } of tempoSpans)
    track.tempo(ticksOf(start), MICROSECONDS_PER_MINUTE / quartersPerMinute);
  for (const { context, start } of measures) {
    for (const mark of context.measure.marks) {
      if (mark.kind === 'rehearsal') track.text(ticksOf(start + toNumber(mark.onset)), META.marker, mark.text);
    }
  }
  return track;
}
