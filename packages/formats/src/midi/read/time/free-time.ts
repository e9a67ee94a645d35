import { lastAtOrBefore } from '@tutti/playback';
import { FOUR_FOUR, sameValue } from '@tutti/score';
import { median, movedRecording, QUARTER, type MidiNote, type Recording } from '../recording/recording';
import type { MidiChoices } from '../../../common/reader';
import { hear } from './accents';
import type { Attack, Clock } from './attacks';
import { metersFrom } from './barring';
import { unitsOf } from './grid';
import { transcribe } from './meter-guess';

/** A free performance with its attacks moved onto the beats that are heard in it, and all else moved along with them. */
export function withFoundBeats(
  recording: Recording,
  attacks: readonly Attack[],
  clock: Clock,
  choices: MidiChoices,
): Recording {
  const heard = hear(attacks, clock);
  // Recorders write 4/4 whatever is played, so only another meter was meant.
  const stated = recording.meters.find(({ value }) => !sameValue(value, FOUR_FOUR))?.value;
  const { meter, times: found } = transcribe(heard, choices.meter ?? stated, choices.finest);
  // An upbeat becomes a pickup, from the eighth in which it starts, or from the beat of a triplet.
  const [first = 0] = found;
  const step = first % (QUARTER / 8) === 0 ? QUARTER / 2 : QUARTER;
  const skipped = Math.floor(first / step) * step;
  const times = found.map((time) => time - skipped);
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
  // A pianist changes the pedal all the time. As signs on the page, that would bury the notes.
  const pedalling = recording.streams.flatMap(({ pedal }) =>
    pedal
      .filter(({ value }, index) => value && !pedal[index - 1]?.value)
      .map(({ time }) => ({ time, value: 'The pedalling of a free performance is left out' })),
  );
  const streams = recording.streams.map((stream) => ({ ...stream, pedal: [] }));
  return {
    ...movedRecording({ ...recording, streams, leftOut: [...recording.leftOut, ...pedalling] }, warp, moveNote),
    tempos: [{ time: 0, value: Math.round((60 * unitsPerSecond) / QUARTER) }],
    meters: metersFrom(meter, unitsOf(meter) - skipped),
  };
}
