import { mean } from '../recording/recording';
import type { Attack, Clock } from './attacks';

/** What makes a listener hear an attack as accented. Each is about 0 for an ordinary attack. */
export interface Cues {
  /** Its longest note is held longer than its neighbours'. */
  readonly held: number;
  readonly moreNotes: number;
  /** Other pitches sound after it than before. */
  readonly newHarmony: number;
}

export interface HeardAttack {
  readonly seconds: number;
  /** Its highest key, which is taken for the tune. */
  readonly top: number;
  readonly cues: Cues;
  /** About 0 for an ordinary attack, and 1 for a long note with a new harmony. */
  readonly accent: number;
}

/** How much each cue tells a downbeat from other attacks. */
const ACCENT: Cues = { held: 1.1, moreNotes: 0.2, newHarmony: 0.5 };
/** How many attacks on each side an attack is compared with. */
const NEIGHBOURS = 3;
/** No note counts as shorter, or as longer. */
const SECONDS_RANGE = [0.05, 3] as const;

const weigh = (cues: Cues, weights: Cues): number =>
  (Object.keys(weights) as (keyof Cues)[]).reduce((sum, name) => sum + weights[name] * cues[name], 0);

const logSeconds = (seconds: number): number =>
  Math.log(Math.min(SECONDS_RANGE[1], Math.max(SECONDS_RANGE[0], seconds)));

/** The share of each pitch class among the notes. */
function pitchShares(attacks: readonly Attack[]): number[] {
  const notes = attacks.flatMap((attack) => attack.notes);
  const shares = Array<number>(12).fill(0);
  for (const { key } of notes) shares[key % 12] = (shares[key % 12] ?? 0) + 1 / notes.length;
  return shares;
}

export function hear(attacks: readonly Attack[], clock: Clock): HeardAttack[] {
  const plain = attacks.map(({ notes }, index): Cues => {
    const held = notes.reduce((most, { start, end }) => Math.max(most, clock(end) - clock(start)), 0);
    const before = pitchShares(attacks.slice(Math.max(0, index - NEIGHBOURS), index));
    const after = pitchShares(attacks.slice(index, index + NEIGHBOURS));
    return {
      held: logSeconds(held),
      moreNotes: Math.log(notes.length),
      newHarmony: after.reduce((sum, share, pitch) => sum + Math.abs(share - (before[pitch] ?? 0)), 0),
    };
  });
  return attacks.map(({ time, notes }, index) => {
    const around = plain.slice(Math.max(0, index - NEIGHBOURS), index + NEIGHBOURS + 1);
    const cues = { ...(plain[index] as Cues) };
    for (const name of Object.keys(cues) as (keyof Cues)[]) cues[name] -= mean(around.map((each) => each[name]));
    const top = notes.reduce((highest, { key }) => Math.max(highest, key), 0);
    return { seconds: clock(time), top, cues, accent: weigh(cues, ACCENT) };
  });
}
