import { FOCUSES, LOUDEST_VOLUME, SPEED_RANGE, type PartMix, type Practice } from '@tutti/playback';
import type { PartId } from '@tutti/score';

/** How I practise one score. */
export interface PracticeSettings extends Practice {
  /** Absent for the layers that I own, or else the cursor's part. */
  readonly myPart?: PartId;
}

/** How I enter notes, in every score. */
export interface InputSettings {
  readonly auditions: boolean;
  readonly piano: boolean;
  /** Absent until I have chosen. A MIDI keyboard is then used if the browser allows it without asking. */
  readonly midi?: boolean;
}

const fieldsOf = (stored: unknown): Record<string, unknown> => Object(stored) as Record<string, unknown>;
const within = (value: unknown, least: number, most: number): number =>
  typeof value === 'number' && value >= least && value <= most ? value : 1;

function readMix(stored: unknown): PartMix {
  const { muted, solo, volume } = fieldsOf(stored);
  return { muted: muted === true, solo: solo === true, volume: within(volume, 0, LOUDEST_VOLUME) };
}

export function readPractice(stored: unknown): PracticeSettings {
  const { parts, focus, speed, loop, countIn, metronome, chordSymbols, myPart } = fieldsOf(stored);
  return {
    parts: Object.fromEntries(Object.entries(fieldsOf(parts)).map(([id, mix]) => [id, readMix(mix)])),
    focus: FOCUSES.find((each) => each === focus) ?? 'everyone',
    speed: within(speed, ...SPEED_RANGE),
    loop: loop === true,
    countIn: countIn === true,
    metronome: metronome === true,
    chordSymbols: chordSymbols !== false,
    myPart: typeof myPart === 'string' ? myPart : undefined,
  };
}

export function readInput(stored: unknown): InputSettings {
  const { auditions, piano, midi } = fieldsOf(stored);
  return { auditions: auditions !== false, piano: piano === true, midi: typeof midi === 'boolean' ? midi : undefined };
}
