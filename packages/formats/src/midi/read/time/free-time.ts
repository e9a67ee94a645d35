import { lastAtOrBefore } from '@tutti/playback';
import {
  byStart,
  mean,
  median,
  QUARTER,
  WHOLE,
  type MidiNote,
  type Recording,
  type Timed,
} from '../recording/recording';
import type { Attack, Clock } from './attacks';
import { transcribe, type HeardAttack } from './beat-tracker';

/** How many attacks on each side an attack is compared with. */
const NEIGHBOURS = 3;
/** A bass this far below its neighbours' makes half an accent. */
const BASS_SEMITONES = 12;
/** So many more notes than its neighbours have make half an accent. */
const EXTRA_NOTES = 3;

function hear(attacks: readonly Attack[], clock: Clock): HeardAttack[] {
  const features = attacks.map(({ notes }) => {
    const held = notes.reduce((most, { start, end }) => Math.max(most, clock(end) - clock(start)), 0.05);
    const bass = notes.reduce((lowest, { key }) => Math.min(lowest, key), Infinity);
    return (Math.log(held) - bass / BASS_SEMITONES + notes.length / EXTRA_NOTES) / 2;
  });
  return attacks.map(({ time }, index) => {
    const around = features.slice(Math.max(0, index - NEIGHBOURS), index + NEIGHBOURS + 1);
    return { seconds: clock(time), accent: (features[index] ?? 0) - mean(around) };
  });
}

/** A free performance with its attacks moved onto the beats that are heard in it, and all else moved along with them. */
export function withFoundBeats(recording: Recording, attacks: readonly Attack[], clock: Clock): Recording {
  const heard = hear(attacks, clock);
  const { meter, times: found } = transcribe(heard);
  // An upbeat becomes a pickup, from the beat in which it starts. As in a MIDI file, it gets a meter of its own.
  const beat = WHOLE / meter.unit;
  const skipped = Math.floor((found[0] ?? 0) / beat);
  const pickup = { ...meter, beats: meter.beats - skipped };
  const times = found.map((time) => time - skipped * beat);
  const pins = heard.map(({ seconds }, index) => ({ seconds, time: times[index] ?? 0 }));
  const paces = pins.slice(1).flatMap(({ seconds, time }, index) => {
    const before = pins[index] ?? { seconds, time };
    return time > before.time && seconds > before.seconds ? [(time - before.time) / (seconds - before.seconds)] : [];
  });
  const unitsPerSecond = median(paces) ?? QUARTER;
  const warp = (time: number): number => {
    const seconds = clock(time);
    const index = lastAtOrBefore(pins, seconds, (pin) => pin.seconds);
    const [from, to] = [pins[index], pins[index + 1]];
    if (!from) return 0;
    return (
      from.time + (seconds - from.seconds) * (to ? (to.time - from.time) / (to.seconds - from.seconds) : unitsPerSecond)
    );
  };
  const starts = new Map(
    attacks.flatMap(({ notes }, index) => notes.map((note) => [note, times[index] ?? 0] as const)),
  );
  const moveNote = (note: MidiNote): MidiNote => ({ ...note, start: starts.get(note) ?? 0, end: warp(note.end) });
  const move = <T extends Timed<unknown>>(items: readonly T[]): T[] =>
    items.map((item) => ({ ...item, time: warp(item.time) }));
  // A pianist changes the pedal all the time. As signs on the page, that would bury the notes.
  const pedalling = recording.streams.flatMap(({ pedal }) =>
    pedal
      .filter(({ value }, index) => value && !pedal[index - 1]?.value)
      .map(({ time }) => ({ time, value: 'The pedalling of a free performance is left out' })),
  );
  return {
    ...recording,
    streams: recording.streams.map((stream) => ({
      ...stream,
      notes: stream.notes.map(moveNote).sort(byStart),
      pedal: [],
    })),
    tempos: [{ time: 0, value: Math.round((60 * unitsPerSecond) / QUARTER) }],
    meters: [
      { time: 0, value: pickup },
      { time: pickup.beats * beat, value: meter },
    ],
    keys: move(recording.keys),
    markers: move(recording.markers),
    lyrics: move(recording.lyrics),
    leftOut: move([...recording.leftOut, ...pedalling]),
  };
}
