import { midiKeyOf, type Cluster, type Note } from '@tutti/score';
import { effectAmong } from '../effects';
import { centsOf, type PitchPoint } from '../event';

/** One written note of a sound, which ties may make of several. Times are in seconds. */
export interface HeldNote {
  readonly cluster: Cluster;
  readonly note: Note;
  readonly time: number;
  readonly end: number;
}

/** What a note's velocity is multiplied by. A hammered string is not picked. */
export const WEIGHTS = { ghost: 0.6, dead: 0.8, hammered: 0.7, muted: 0.85 };
/** The longest that a dead note and a note under the palm sound, in seconds. */
export const DAMPED_SECONDS = { dead: 0.04, muted: 0.16 };

/** A finger can only raise a string, so a vibrato lies above its note. */
const VIBRATO = { cents: 40, secondsPerTurn: 0.09 };
/** The longest that a slide takes, and how far one from or to nowhere goes. */
const SLIDE = { seconds: 0.12, looseCents: 300 };

/** A `PitchPoint` whose `at` is in seconds. */
type Point = PitchPoint;

/** A note that is tied to and has no bend of its own keeps the string where it is. */
function bendPoints(held: readonly HeldNote[]): Point[] {
  const points: Point[] = [];
  for (const { note, time, end } of held) {
    if (note.bend && note.bend[0]?.at !== 0) points.push({ at: time, cents: points.at(-1)?.cents ?? 0 });
    if (note.bend && points.length === 0 && time !== held[0]?.time) points.push({ at: time, cents: 0 });
    for (const { at, semitones } of note.bend ?? [])
      points.push({ at: time + at * (end - time), cents: 100 * semitones });
  }
  return points;
}

function vibratoPoints(held: readonly HeldNote[]): Point[] {
  return held.flatMap(({ note, time, end }) => {
    const turns = note.vibrato ? 2 * Math.max(1, Math.round((end - time) / VIBRATO.secondsPerTurn / 2)) : -1;
    return Array.from({ length: turns + 1 }, (_, turn) => ({
      at: time + ((end - time) * turn) / turns,
      cents: turn % 2 ? VIBRATO.cents : 0,
    }));
  });
}

function slidePoints(first: HeldNote, last: HeldNote, release: number, goal: Note | undefined): Point[] {
  const seconds = Math.min(SLIDE.seconds, (release - first.time) / 2);
  const from = (effectAmong(first.cluster.marks, 'slidesIn') ?? 0) * SLIDE.looseCents;
  const loose = (effectAmong(last.cluster.marks, 'slidesOut') ?? 0) * SLIDE.looseCents;
  const to = goal ? 100 * (midiKeyOf(goal) - midiKeyOf(last.note)) : loose;
  // prettier-ignore
  return from === 0 && to === 0 ? [] : [
    { at: first.time, cents: from }, { at: first.time + seconds, cents: 0 },
    { at: release - seconds, cents: 0 }, { at: release, cents: to },
  ];
}

/** How bends, vibrato and slides move the pitch of a sound that lasts until `release`. `goal` is the note that it slides to. */
export function pitchCurveOf(held: readonly HeldNote[], release: number, goal?: Note): PitchPoint[] | undefined {
  const [first, last] = [held[0], held.at(-1)];
  if (!first || !last || release <= first.time) return undefined;
  const curves = [bendPoints(held), vibratoPoints(held), slidePoints(first, last, release, goal)];
  const times = curves.flatMap((points) => points.map(({ at }) => Math.min(at, release)));
  if (times.length === 0) return undefined;
  return [...new Set([first.time, ...times])]
    .sort((a, b) => a - b)
    .map((time) => ({
      at: (time - first.time) / (release - first.time),
      cents: curves.reduce((cents, pitchCurve) => centsOf({ cents, pitchCurve }, time), 0),
    }));
}
