import { fraction, type Fraction, type Key, type Meter } from '@tutti/score';

/** Times are in units of which a whole note has this many, so that every rhythm that is written is an integer. */
export const WHOLE = 2 ** 8 * 3 ** 2 * 5 * 7;
export const QUARTER = WHOLE / 4;

export const toFraction = (time: number): Fraction => fraction(time, WHOLE);

export interface MidiNote {
  readonly key: number;
  readonly velocity: number;
  readonly start: number;
  readonly end: number;
}

export interface Timed<T> {
  readonly time: number;
  readonly value: T;
}

/** What one player does in a file. */
export interface Stream {
  readonly track: number;
  /** Its track's name, if it has the track to itself. */
  readonly name: string;
  readonly program: number;
  /** The programs that follow, each from the first note that it plays. */
  readonly programChanges: readonly Timed<number>[];
  readonly percussion: boolean;
  /** In the order of their starts. */
  readonly notes: readonly MidiNote[];
  /** True where the sustaining pedal goes down. */
  readonly pedal: readonly Timed<boolean>[];
}

/** What a MIDI file holds. Each list is in the order of time. */
export interface Recording {
  readonly title: string;
  readonly rights: string;
  readonly streams: readonly Stream[];
  /** Quarters a minute. */
  readonly tempos: readonly Timed<number>[];
  readonly meters: readonly Timed<Meter>[];
  readonly keys: readonly Timed<Key>[];
  readonly markers: readonly Timed<string>[];
  readonly lyrics: readonly (Timed<string> & { readonly track: number })[];
  /** What a score has no place for, as warnings. */
  readonly leftOut: readonly Timed<string>[];
}

export const byTime = (a: { time: number }, b: { time: number }): number => a.time - b.time;
export const byStart = (a: MidiNote, b: MidiNote): number => a.start - b.start || a.key - b.key;

/** A recording with everything at another time. */
export function movedRecording(
  recording: Recording,
  warp: (time: number) => number,
  moveNote = (note: MidiNote): MidiNote => ({ ...note, start: warp(note.start), end: warp(note.end) }),
): Recording {
  const move = <T extends Timed<unknown>>(items: readonly T[]): T[] =>
    items.map((item) => ({ ...item, time: warp(item.time) }));
  return {
    ...recording,
    streams: recording.streams.map((stream) => ({
      ...stream,
      notes: stream.notes.map(moveNote).sort(byStart),
      programChanges: move(stream.programChanges),
      pedal: move(stream.pedal),
    })),
    tempos: move(recording.tempos),
    meters: move(recording.meters),
    keys: move(recording.keys),
    markers: move(recording.markers),
    lyrics: move(recording.lyrics),
    leftOut: move(recording.leftOut),
  };
}

export const notesOf = ({ streams }: Recording): MidiNote[] => streams.flatMap(({ notes }) => notes).sort(byStart);

export const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

export const median = (values: readonly number[]): number | undefined =>
  values.toSorted((a, b) => a - b)[values.length >> 1];

/** The first of the items that cost least. There must be one. */
export function cheapest<T>(items: readonly T[], costOf: (item: T) => number): T {
  let [best, least] = [items[0] as T, Infinity];
  for (const item of items) {
    const cost = costOf(item);
    if (cost < least) [best, least] = [item, cost];
  }
  return best;
}
