import {
  DEFAULT_QUARTERS_PER_MINUTE,
  gradualChangeOf,
  resumedTempo,
  speedOfMetronome,
  speedOfWords,
  toNumber,
} from '@tutti/score';
import type { TempoInstruction } from '../effects';
import { EPSILON } from '../event';
import { lastAtOrBefore } from '../search';
import type { Directions, PlacedMark, PlacedTempo } from './directions';

/** The speed from a point on, in whole notes from the start without repeats. */
export interface WrittenTempo {
  readonly from: number;
  readonly quartersPerMinute: number;
}

/** In quarters a minute. Slower marks are played at this speed, so that playing ends. */
const SLOWEST = 4;
/** In quarters a minute. Faster marks are played at this speed. */
const FASTEST = 2000;

/** In whole notes. A "rit." or "accel." lasts until the next tempo, if that is this near. */
const GRADUAL_REACH = 4;
/** In whole notes: how long it lasts otherwise. */
const GRADUAL_LENGTH = 2;
/** In whole notes: the speed changes at each eighth. */
const GRADUAL_STEP = 1 / 8;

/** The speed that a mark sets, if it sets one. */
function speedOf(mark: TempoInstruction, current: number, first: number): number | undefined {
  const { quartersPerMinute, beat, equalsBeat, text = '' } = mark;
  if (quartersPerMinute) return quartersPerMinute;
  const printed = speedOfMetronome(mark);
  if (printed) return printed;
  if (beat?.n && equalsBeat) return (current * toNumber(equalsBeat)) / toNumber(beat);
  const resumed = resumedTempo(text);
  if (resumed) return resumed === 'first' ? first : current;
  return mark.namesTempo ? speedOfWords(text) : undefined;
}

function steadyTempos(tempos: readonly PlacedTempo[]): WrittenTempo[] {
  const speeds: WrittenTempo[] = [{ from: 0, quartersPerMinute: DEFAULT_QUARTERS_PER_MINUTE }];
  for (const { from, tempo: mark } of tempos) {
    const [first, current] = [speeds[0], speeds.at(-1)] as [WrittenTempo, WrittenTempo];
    const speed = speedOf(mark, current.quartersPerMinute, first.quartersPerMinute);
    if (speed === undefined) continue;
    if (from - current.from < EPSILON) speeds.pop();
    speeds.push({ from, quartersPerMinute: Math.min(FASTEST, Math.max(SLOWEST, speed)) });
  }
  return speeds;
}

const tempoIndexAt = (speeds: readonly WrittenTempo[], time: number): number =>
  lastAtOrBefore(speeds, time, ({ from }) => from);

/** Multiplies the speed between two points. */
function scale(speeds: WrittenTempo[], from: number, to: number, factor: number): void {
  const [first = 0, end = 0] = [from, to].map((time) => {
    const index = tempoIndexAt(speeds, time);
    const tempo = speeds[index] as WrittenTempo;
    if (time - tempo.from < EPSILON) return index;
    speeds.splice(index + 1, 0, { ...tempo, from: time });
    return index + 1;
  });
  for (let index = first; index < end; index++) {
    const tempo = speeds[index] as WrittenTempo;
    speeds[index] = { ...tempo, quartersPerMinute: tempo.quartersPerMinute * factor };
  }
}

function applyGradualChanges(speeds: WrittenTempo[], tempos: readonly PlacedTempo[], end: number): void {
  const steady = [...speeds];
  let busyUntil = 0;
  for (const { from, tempo: mark } of tempos) {
    if (from < busyUntil || mark.quartersPerMinute) continue;
    const factor = gradualChangeOf(mark.text ?? '');
    if (!factor) continue;
    const reach = (steady[tempoIndexAt(steady, from) + 1]?.from ?? end) - from;
    const length = reach <= GRADUAL_REACH ? reach : GRADUAL_LENGTH;
    const steps = Math.ceil(length / GRADUAL_STEP);
    const at = (step: number): number => from + (length * step) / steps;
    for (let step = 1; step <= steps; step++) scale(speeds, at(step - 1), at(step), factor ** (step / steps));
    busyUntil = from + length;
  }
}

/** Fermatas that overlap are one pause: the time that all of them share. */
function applyFermatas(speeds: WrittenTempo[], fermatas: readonly PlacedMark[]): void {
  const pauses: { from: number; to: number; hold: number }[] = [];
  for (const { from, to, effect } of fermatas) {
    if (to <= from) continue;
    const { hold = 1 } = effect;
    const open = (pauses.at(-1)?.to ?? 0) > from + EPSILON ? pauses.pop() : undefined;
    pauses.push({ from, to: Math.min(to, open?.to ?? to), hold: Math.max(hold, open?.hold ?? hold) });
  }
  for (const { from, to, hold } of pauses) scale(speeds, from, to, 1 / hold);
}

/** The speeds through the written score. The first is at its start. */
export function writtenTemposOf({ tempos, fermatas, starts }: Directions): WrittenTempo[] {
  const speeds = steadyTempos(tempos);
  applyGradualChanges(speeds, tempos, starts.at(-1) ?? 0);
  applyFermatas(speeds, fermatas);
  return speeds;
}
