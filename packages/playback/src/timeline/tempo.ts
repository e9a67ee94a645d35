import {
  DEFAULT_QUARTERS_PER_MINUTE,
  gradualChangeOf,
  relativeChangeOf,
  resumedTempo,
  speedOfMetronome,
  speedOfWords,
  toNumber,
} from '@tutti/score';
import type { TempoInstruction } from '../effects';
import { EPSILON } from '../event';
import { lastAtOrBefore } from '../search';
import { withReturns, type Directions, type PlacedMark, type PlacedTempo } from './directions';

/** The speed from a point on, in whole notes into the performance. */
export interface Speed {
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

/** The speed that a mark gives in figures. */
const statedSpeed = (mark: TempoInstruction): number | undefined => mark.quartersPerMinute ?? speedOfMetronome(mark);

/** The speed that a mark sets by other means, if it sets one. */
function impliedSpeed(mark: TempoInstruction, current: number, first: number): number | undefined {
  const { beat, equalsBeat, text = '' } = mark;
  if (beat?.n && equalsBeat) return (current * toNumber(equalsBeat)) / toNumber(beat);
  const [resumed, factor] = [resumedTempo(text), relativeChangeOf(text)];
  if (resumed ?? factor) return (resumed === 'first' ? first : current) * (factor ?? 1);
  return mark.namesTempo ? speedOfWords(text) : undefined;
}

/** Editions print the opening tempo over the first full measure, and mean it for the upbeat too. */
function withPickupTempos({ tempos, pickups }: Directions): PlacedTempo[] {
  const setsSpeed = ({ tempo }: PlacedTempo): boolean =>
    Boolean(statedSpeed(tempo) ?? (tempo.namesTempo && speedOfWords(tempo.text ?? '')));
  const steady = pickups.length > 0 ? tempos.filter(setsSpeed) : [];
  const early = pickups.flatMap(({ from, to }) => {
    const near = steady.filter((each) => each.from > from - EPSILON && each.from < to + EPSILON);
    return near.every((each) => each.from > to - EPSILON) ? near.map(({ tempo }) => ({ from, tempo })) : [];
  });
  return [...early, ...tempos];
}

/** Of several marks at one moment the last holds, but figures go before words. Each counts from the speed before them all. */
function steadyTempos(directions: Directions): Speed[] {
  const speeds: Speed[] = [{ from: 0, quartersPerMinute: DEFAULT_QUARTERS_PER_MINUTE }];
  const speedAt = (time: number): number =>
    speeds[tempoIndexAt(speeds, time)]?.quartersPerMinute ?? DEFAULT_QUARTERS_PER_MINUTE;
  const set = (from: number, speed: number): void => {
    if (from - (speeds.at(-1) as Speed).from < EPSILON) speeds.pop();
    speeds.push({ from, quartersPerMinute: Math.min(FASTEST, Math.max(SLOWEST, speed)) });
  };
  let moment = { from: -Infinity, before: DEFAULT_QUARTERS_PER_MINUTE, isStated: false };
  for (const change of withReturns(withPickupTempos(directions), directions.returns)) {
    const { from } = change;
    if ('resumes' in change) {
      set(from, speedAt(change.resumes));
      continue;
    }
    if (from - moment.from > EPSILON) moment = { from, before: speedAt(from), isStated: false };
    const stated = statedSpeed(change.tempo);
    const speed = stated ?? (moment.isStated ? undefined : impliedSpeed(change.tempo, moment.before, speedAt(0)));
    if (speed !== undefined) set(from, speed);
    moment.isStated ||= stated !== undefined;
  }
  return speeds;
}

const tempoIndexAt = (speeds: readonly Speed[], time: number): number =>
  lastAtOrBefore(speeds, time, ({ from }) => from);

/** Multiplies the speed between two points. */
function scale(speeds: Speed[], from: number, to: number, factor: number): void {
  const [first = 0, end = 0] = [from, to].map((time) => {
    const index = tempoIndexAt(speeds, time);
    const tempo = speeds[index] as Speed;
    if (time - tempo.from < EPSILON) return index;
    speeds.splice(index + 1, 0, { ...tempo, from: time });
    return index + 1;
  });
  for (let index = first; index < end; index++) {
    const tempo = speeds[index] as Speed;
    speeds[index] = { ...tempo, quartersPerMinute: tempo.quartersPerMinute * factor };
  }
}

function applyGradualChanges(speeds: Speed[], tempos: readonly PlacedTempo[], end: number): void {
  const steady = [...speeds];
  let busyUntil = 0;
  for (const { from, tempo: mark } of tempos) {
    if (from < busyUntil - EPSILON || mark.quartersPerMinute) continue;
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
function applyFermatas(speeds: Speed[], fermatas: readonly PlacedMark[]): void {
  const pauses: { from: number; to: number; hold: number }[] = [];
  for (const { from, to, effect } of fermatas) {
    if (to <= from) continue;
    const { hold = 1 } = effect;
    const open = (pauses.at(-1)?.to ?? 0) > from + EPSILON ? pauses.pop() : undefined;
    pauses.push({ from, to: Math.min(to, open?.to ?? to), hold: Math.max(hold, open?.hold ?? hold) });
  }
  for (const { from, to, hold } of pauses) scale(speeds, from, to, 1 / hold);
}

/** The speeds through the performance. The first is at its start. */
export function speedsOf(directions: Directions): Speed[] {
  const speeds = steadyTempos(directions);
  applyGradualChanges(speeds, directions.tempos, directions.end);
  applyFermatas(speeds, directions.fermatas);
  return speeds;
}
