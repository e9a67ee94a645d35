import type { SignName, SpelledPitch } from '@tutti/score';
import type { Tone } from '../event';

/** One note of a figure: the written note (0) or its neighbour above (1) or below (-1). Times are in seconds. */
export interface Stroke {
  readonly pitchCurve?: Tone['pitchCurve'];
  readonly step: number;
  /** Its pitch, where that is no step of the scale. */
  readonly pitch?: SpelledPitch;
  readonly time: number;
  readonly duration: number;
}

/** About as fast as fingers go, whatever the tempo. */
export const QUICK_NOTE_SECONDS = 0.075;

/** The quick notes before the written one is held. A delayed figure comes at the end of the note instead. */
const FIGURES: Partial<Record<SignName, { readonly steps: readonly number[]; readonly delayed?: boolean }>> = {
  mordent: { steps: [0, -1] },
  'inverted-mordent': { steps: [0, 1] },
  shake: { steps: [0, 1, 0, 1] },
  turn: { steps: [1, 0, -1] },
  'vertical-turn': { steps: [1, 0, -1] },
  haydn: { steps: [1, 0, -1] },
  'inverted-turn': { steps: [-1, 0, 1] },
  'inverted-vertical-turn': { steps: [-1, 0, 1] },
  'delayed-turn': { steps: [1, 0, -1, 0], delayed: true },
  'delayed-inverted-turn': { steps: [-1, 0, 1, 0], delayed: true },
  schleifer: { steps: [-2, -1] },
};

/** In one tremolo or trill, which bounds the work for a very long note. */
const MOST_STROKES = 1024;

/** Fills a time with equal strokes of about `each` seconds. */
export function evenStrokes(time: number, duration: number, each: number): Stroke[] {
  const count = Math.min(MOST_STROKES, Math.max(1, Math.round(duration / each)));
  return Array.from({ length: count }, (_, index) => {
    return { step: 0, time: time + (duration * index) / count, duration: duration / count };
  });
}

/** A trill starts and ends on its written note. */
function trill(time: number, duration: number): Stroke[] {
  const count = Math.max(3, 2 * Math.round((duration / QUICK_NOTE_SECONDS - 1) / 2) + 1);
  return evenStrokes(time, duration, duration / count).map((stroke, index) => ({ ...stroke, step: index % 2 }));
}

export function ornament(name: SignName, time: number, duration: number): Stroke[] {
  if (name === 'trill-mark') return trill(time, duration);
  const { steps = [], delayed } = FIGURES[name] ?? {};
  const quick = Math.min(QUICK_NOTE_SECONDS, duration / (steps.length + 1));
  const held = duration - quick * steps.length;
  const figure = steps.map((step, index) => ({
    step,
    time: time + (delayed ? held : 0) + index * quick,
    duration: quick,
  }));
  return delayed
    ? [{ step: 0, time, duration: held }, ...figure]
    : [...figure, { step: 0, time: time + duration - held, duration: held }];
}
