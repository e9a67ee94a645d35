/** Diatonic steps above C0; 28 is middle C. */
export type Pitch = number;

export const LOWEST_PITCH = 0;
export const HIGHEST_PITCH = 127;
export const MIDDLE_C = 28;
export const STEP_NAMES = ['C', 'D', 'E', 'F', 'G', 'A', 'B'] as const;

/** A pitch and its accidental. `alter` is in semitones: 1 is sharp, -0.5 a quarter tone flat. */
export interface SpelledPitch {
  readonly pitch: Pitch;
  readonly alter: number;
}

/** A distance that keeps its spelling: a major second down is -1 step and -2 semitones. */
export interface Interval {
  readonly steps: number;
  readonly semitones: number;
}

export const UNISON: Interval = { steps: 0, semitones: 0 };

const SEMITONES_ABOVE_C = [0, 2, 4, 5, 7, 9, 11];
const MIDI_C0 = 12;
const ALTER_SIGNS = new Map([
  [-2, '𝄫'],
  [-1, '♭'],
  [0, ''],
  [1, '♯'],
  [2, '𝄪'],
]);

/** 0 for any C, up to 6 for any B. */
export const stepOf = (pitch: Pitch): number => ((pitch % 7) + 7) % 7;
export const octaveOf = (pitch: Pitch): number => Math.floor(pitch / 7);
export const stepName = (pitch: Pitch): string => STEP_NAMES[stepOf(pitch)] ?? 'C';

/** The MIDI key number, 60 for middle C. Quarter tones fall between the keys. */
export const midiKeyOf = ({ pitch, alter }: SpelledPitch): number =>
  MIDI_C0 + 12 * octaveOf(pitch) + (SEMITONES_ABOVE_C[stepOf(pitch)] ?? 0) + alter;

export const samePitch = (a: SpelledPitch, b: SpelledPitch): boolean => a.pitch === b.pitch && a.alter === b.alter;
export const comparePitches = (a: SpelledPitch, b: SpelledPitch): number => a.pitch - b.pitch || a.alter - b.alter;

export const invertInterval = ({ steps, semitones }: Interval): Interval => ({
  steps: 0 - steps,
  semitones: 0 - semitones,
});

export function transposePitch(from: SpelledPitch, by: Interval): SpelledPitch {
  const pitch = from.pitch + by.steps;
  return { pitch, alter: midiKeyOf(from) + by.semitones - midiKeyOf({ pitch, alter: 0 }) };
}

/** The pitch of a step (0 is C) that lies within a fourth of `reference`. */
export function nearestPitch(step: number, reference: Pitch): Pitch {
  const upwards = stepOf(step - reference);
  return reference + (upwards > 3 ? upwards - 7 : upwards);
}

/** As musicians write it: "F♯4". */
export function pitchName({ pitch, alter }: SpelledPitch): string {
  const sign = ALTER_SIGNS.get(alter) ?? `(${alter > 0 ? '+' : ''}${alter})`;
  return `${stepName(pitch)}${sign}${octaveOf(pitch)}`;
}
