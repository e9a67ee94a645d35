import type { Meter } from '@tutti/score';
import { cheapest, QUARTER, WHOLE } from '../recording/recording';
import type { HeardAttack } from './accents';
import { learntSlots, OPENINGS, slotsOf, track, type Transcription } from './beat-tracker';
import { unitsOf } from './grid';
import { evidenceFor } from './meter-evidence';

const METERS: readonly Meter[] = [
  { beats: 4, unit: 4 },
  { beats: 3, unit: 4 },
  { beats: 6, unit: 8 },
];
/** Unless the user asks for finer notes, which also allows finer slips. */
const USUAL_FINEST = 16;
/** The meter is chosen from the opening, which bounds the work for a long recording. */
const OPENING_ATTACKS = 200;

/** The same rhythm with its barlines elsewhere. The first attack stays in the first measure. */
function shifted(transcription: Transcription, by: number): Transcription {
  const { times, meter } = transcription;
  const [first = 0] = times;
  return { ...transcription, times: times.map((time) => time - first + ((first + by) % unitsOf(meter))) };
}

/** The ways to move the barlines by whole beats or eighths. */
function shiftsOf(meter: Meter): number[] {
  const step = Math.min(QUARTER, WHOLE / meter.unit);
  return Array.from({ length: unitsOf(meter) / step }, (_, index) => index * step);
}

/**
 * Finds the rhythm of music that was played without a click, and its meter unless that is given. The tracker, which
 * looks only from one note to the next, offers a rhythm for each meter and tempo, and these are then judged as wholes.
 */
export function transcribe(heard: readonly HeardAttack[], given?: Meter, finest = USUAL_FINEST): Transcription {
  const opening = heard.slice(0, OPENING_ATTACKS);
  const trials = (given ? [given] : METERS).flatMap((meter) => {
    const slots = slotsOf(meter, finest);
    return OPENINGS.flatMap((paces) => {
      const found = track(opening, meter, slots, paces);
      return shiftsOf(meter).map((shift) => ({ found, shift, slots, paces }));
    });
  });
  const { found, shift, slots, paces } = cheapest(
    trials,
    (trial) => -evidenceFor(shifted(trial.found, trial.shift), opening),
  );
  const whole = heard.length > opening.length ? track(heard, found.meter, learntSlots(slots, found), paces) : found;
  return shifted(whole, shift);
}
