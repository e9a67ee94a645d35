import { beatsOf, toNumber } from '@tutti/score';
import { QUARTER, WHOLE } from '../recording/recording';
import type { Cues, HeardAttack } from './accents';
import type { Transcription } from './beat-tracker';
import { unitsOf } from './grid';

/**
 * How much each thing speaks for a way of barring a performance. The weights are a logistic regression's, on 421
 * simulated performances of chorales, folk songs, fiddle tunes and chamber music. `test:corpus --played` judges them.
 */
const WEIGHTS = {
  /** What the tracker paid for each attack. */
  trackingCost: -0.8,
  longOnDownbeats: 6.8,
  /** In 4/4 the third beat counts with the first. */
  longOnStrongBeats: 7.2,
  longOnBeats: 5.1,
  newHarmonyOnDownbeats: 8.4,
  /** Figures come again in the same place of the beat or the measure. */
  againAfterBeat: 6.7,
  againAfterMeasure: 6.6,
  /** After two measures or after four. Counting both would favour measures of twice the length. */
  againAfterPhrase: 10.7,
  /** The share of attacks that are off the beat and last past the next. */
  syncopations: -4.2,
  /** The share of attacks that are between the eighths. */
  sixteenths: -6,
  /** The share of measures that start with a note. */
  struckDownbeats: 5,
  startsOnDownbeat: 1.5,
  startsInLastBeat: 1.6,
  /** How far the beat is past the slowest. This one is not fitted: it keeps two measures of a waltz from being one of 6/8. */
  dragging: -20,
  isTriple: -0.7,
  isCompound: -1.5,
};

/** People do not feel a slower beat than this. */
const SLOWEST_BEAT_SECONDS = 1.4;

/** The share of attacks whose length and whose step in the tune come again so much later. */
function recurrence(heard: readonly HeardAttack[], times: readonly number[], lag: number): number {
  const indexAt = new Map(times.map((time, index) => [time, index]));
  const gap = (index: number): number => (times[index + 1] ?? NaN) - (times[index] ?? NaN);
  const step = (index: number): number => (heard[index + 1]?.top ?? NaN) - (heard[index]?.top ?? NaN);
  const early = times.filter((time) => time + lag < (times.at(-1) ?? 0));
  const recurring = early.filter((time, index) => {
    const later = indexAt.get(time + lag);
    if (later === undefined || gap(later) !== gap(index)) return false;
    // A figure that moves along the scale changes its steps by a semitone.
    return Math.sign(step(later)) === Math.sign(step(index)) && Math.abs(step(later) - step(index)) <= 1;
  });
  return recurring.length / (early.length + 1);
}

/** How well the notes bear out a transcription's meter and barlines. Only the differences between transcriptions mean anything. */
export function evidenceFor({ meter, times, cost }: Transcription, heard: readonly HeardAttack[]): number {
  const [firstBeat] = beatsOf(meter);
  const [measure, beat] = [unitsOf(meter), firstBeat ? toNumber(firstBeat) * WHOLE : QUARTER];
  const [first = 0, last = 0] = [times[0], times.at(-1)];
  const span = last - first + QUARTER;
  const seconds = (heard.at(-1)?.seconds ?? 0) - (heard[0]?.seconds ?? 0);
  // Scaled as a correlation is, so that a pulse gains nothing by being quick.
  const onPulse = (cue: keyof Cues, pulse: number): number =>
    heard.reduce((sum, { cues }, index) => sum + ((times[index] ?? 0) % pulse === 0 ? cues[cue] : 0), 0) /
    Math.sqrt((heard.length * span) / pulse);
  const isSyncopated = (time: number, index: number): boolean =>
    time % beat !== 0 && (times[index + 1] ?? 0) > time - (time % beat) + beat;
  const found: typeof WEIGHTS = {
    trackingCost: cost / heard.length,
    longOnDownbeats: onPulse('held', measure),
    longOnStrongBeats: onPulse('held', meter.beats === 4 ? measure / 2 : measure),
    longOnBeats: onPulse('held', beat),
    newHarmonyOnDownbeats: onPulse('newHarmony', measure),
    againAfterBeat: recurrence(heard, times, beat),
    againAfterMeasure: recurrence(heard, times, measure),
    againAfterPhrase: Math.max(recurrence(heard, times, 2 * measure), recurrence(heard, times, 4 * measure)),
    syncopations: times.filter(isSyncopated).length / times.length,
    sixteenths: times.filter((time) => time % (WHOLE / 8) === WHOLE / 16).length / times.length,
    struckDownbeats: new Set(times.filter((time) => time % measure === 0)).size / (span / measure + 1),
    startsOnDownbeat: Number(first === 0),
    startsInLastBeat: Number(first >= measure - beat),
    dragging: Math.max(0, Math.log((seconds * beat) / span / SLOWEST_BEAT_SECONDS)),
    isTriple: Number(meter.beats === 3),
    isCompound: Number(meter.beats === 6),
  };
  return (Object.keys(WEIGHTS) as (keyof typeof WEIGHTS)[]).reduce((sum, name) => sum + WEIGHTS[name] * found[name], 0);
}
