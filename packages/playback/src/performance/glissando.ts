import { C_MAJOR, midiKeyOf, spellMidiKey, type SpelledPitch } from '@tutti/score';
import type { SpannerEffect } from '../effects';
import type { Stroke } from './ornaments';

/** Each semitone of a slide: too quick to be heard as a note of its own. */
const SLIDE_STEP_SECONDS = 0.03;

type Passing = Pick<Stroke, 'step' | 'pitch'>;

/** The notes between two others, in the order of playing: those of the scale, or every semitone. */
export function passingNotes(from: SpelledPitch, to: SpelledPitch, byScale: boolean): Passing[] {
  const start = Math.round(midiKeyOf(from));
  const distance = byScale ? to.pitch - from.pitch : Math.round(midiKeyOf(to)) - start;
  return Array.from({ length: Math.max(0, Math.abs(distance) - 1) }, (_, index) => {
    const step = Math.sign(distance) * (index + 1);
    return byScale ? { step } : { step, pitch: spellMidiKey(start + step, C_MAJOR, Math.sign(distance)) };
  });
}

/** Holds a note from `time`, and gives the passing notes up to half of its last written value, from `lastStart` to `end`. */
export function glissando(
  glide: SpannerEffect['glide'],
  passing: readonly Passing[],
  { time, lastStart, end }: Record<'time' | 'lastStart' | 'end', number>,
): Stroke[] {
  const each = Math.min((end - lastStart) / 2 / passing.length, glide === 'slide' ? SLIDE_STEP_SECONDS : Infinity);
  const leaves = end - each * passing.length;
  return [
    { step: 0, time, duration: leaves - time },
    ...passing.map((note, index) => ({ ...note, time: leaves + index * each, duration: each })),
  ];
}
