import { FOUR_FOUR, isPlainTime, toNumber, type Meter } from '@tutti/score';
import { FormatError } from '../../../common/format-error';
import type { MidiChoices } from '../../../common/reader';
import { movedRecording, notesOf, toFraction, WHOLE, type Recording, type Timed } from '../recording/recording';
import { gridMeasuresOf, snap, unitsOf } from './grid';

/** The meters of a piece whose first measure has this length. As in a MIDI file, a pickup gets a meter of its own. */
export function metersFrom(meter: Meter, firstLength: number): Timed<Meter>[] {
  const length = firstLength % unitsOf(meter);
  if (length === 0) return [{ time: 0, value: meter }];
  const { n: beats, d: unit } = toFraction(length);
  return [
    { time: 0, value: { beats, unit } },
    { time: length, value: meter },
  ];
}

/** The recording with the meter and the pickup that the user has chosen. */
export function withChosenBarlines(recording: Recording, { meter: chosen, pickup }: MidiChoices): Recording {
  if (!chosen && !pickup) return recording;
  const [opening] = gridMeasuresOf(recording.meters, [], 4 * WHOLE);
  const own = opening?.meter ?? FOUR_FOUR;
  const meter = chosen ?? own;
  if (!pickup)
    return { ...recording, meters: metersFrom(meter, opening && opening.end < unitsOf(own) ? opening.end : 0) };
  const length = toNumber(pickup) * WHOLE;
  if (length >= unitsOf(meter) || length < 0 || !isPlainTime(pickup)) {
    const { beats, unit } = meter;
    throw new FormatError(`A pickup of ${pickup.n}/${pickup.d} does not fit into a measure of ${beats}/${unit}.`);
  }
  // Only whole sixteenths are taken away, so that what was on the grid stays on it.
  const silence = snap(notesOf(recording)[0]?.start ?? 0, WHOLE / 16);
  const moved = movedRecording(recording, (time) => Math.max(0, time - silence));
  return { ...moved, meters: metersFrom(meter, length) };
}
