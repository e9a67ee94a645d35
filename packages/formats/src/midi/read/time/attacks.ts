import { lastAtOrBefore } from '@tutti/playback';
import { DEFAULT_QUARTERS_PER_MINUTE } from '@tutti/score';
import { QUARTER, WHOLE, type MidiNote, type Timed } from '../recording/recording';

/** The seconds at which a time is played. */
export type Clock = (time: number) => number;

export function clockOf(tempos: readonly Timed<number>[]): Clock {
  const secondsAt = (from: (typeof changes)[number], time: number): number =>
    from.seconds + (((time - from.time) / QUARTER) * 60) / from.value;
  const first = { time: 0, value: DEFAULT_QUARTERS_PER_MINUTE, seconds: 0 };
  const changes = [first];
  for (const tempo of tempos) changes.push({ ...tempo, seconds: secondsAt(changes.at(-1) ?? first, tempo.time) });
  return (time) => secondsAt(changes[lastAtOrBefore(changes, time, (each) => each.time)] ?? first, time);
}

/** Notes that are meant to start together. */
export interface Attack {
  readonly time: number;
  readonly notes: readonly MidiNote[];
}

/** In seconds: the most from one note of a chord to the next. */
const CHORD_GAP = 0.055;
/** In seconds: the most from the first note of a chord to its last, as in an arpeggio. */
const CHORD_SPREAD = 0.25;
/** The notes of a chord sound on together far longer than they start apart. Those of a quick run do not. */
const HELD_PER_GAP = 2.5;
/** In seconds. Notes that start closer than this are a chord however short they are. */
const SAME_INSTANT = 0.012;

/** Notes for each attack. Above this, a player has chords and not a single line. */
export const CHORDAL = 1.3;

/** `notes` are in the order of their starts. */
export function attacksOf(notes: readonly MidiNote[], clock: Clock): Attack[] {
  const attacks: { time: number; notes: MidiNote[] }[] = [];
  for (const note of notes) {
    const open = attacks.at(-1);
    const last = open?.notes.at(-1);
    const gap = last ? clock(note.start) - clock(last.start) : Infinity;
    const together =
      gap < SAME_INSTANT ||
      (last && gap < CHORD_GAP && last.key !== note.key && clock(last.end) - clock(last.start) > HELD_PER_GAP * gap);
    if (open && together && clock(note.start) - clock(open.time) < CHORD_SPREAD) open.notes.push(note);
    else attacks.push({ time: note.start, notes: [note] });
  }
  return attacks;
}

/** How a file was made: written note by note, played to its own click, or played freely. */
export type Timing = 'written' | 'clicked' | 'free';

/** How far from the grid a program may put a note that it means to be on it: a few ticks. */
export const WRITTEN_TOLERANCE = WHOLE / 480;
/** Holds all values down to 32nd notes and their triplets. */
const WRITTEN_GRID = WHOLE / 96;
/** A file with this share of its attacks on the grid was written, not played. */
const WRITTEN_SHARE = 0.7;
const PULSES = [8, 12, 16, 24].map((count) => WHOLE / count);
/** From 0 to 1: how well the attacks must keep to a pulse to have been played to a click. */
const LEAST_AGREEMENT = 0.2;
/** Random attacks agree with a pulse by about one over the root of their number. A click must beat that by this factor. */
const CHANCE_FACTOR = 2.5;
/** With fewer, no beat can be found, and the file's own is trusted. */
const FEWEST_ATTACKS = 24;

export function timingOf(attacks: readonly Attack[]): Timing {
  const times = attacks.map(({ time }) => time);
  const onGrid = times.filter(
    (time) => Math.abs(time - Math.round(time / WRITTEN_GRID) * WRITTEN_GRID) <= WRITTEN_TOLERANCE,
  );
  if (onGrid.length >= WRITTEN_SHARE * times.length) return 'written';
  const agreement = (pulse: number): number => {
    const sum = (wave: (angle: number) => number): number =>
      times.reduce((total, time) => total + wave((2 * Math.PI * time) / pulse), 0);
    return Math.hypot(sum(Math.cos), sum(Math.sin)) / times.length;
  };
  const needed = Math.max(LEAST_AGREEMENT, CHANCE_FACTOR / Math.sqrt(times.length));
  return times.length < FEWEST_ATTACKS || PULSES.some((pulse) => agreement(pulse) > needed) ? 'clicked' : 'free';
}
