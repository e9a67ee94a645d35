import { beatsOf, toNumber, type Meter } from '@tutti/score';
import { cheapest, WHOLE } from '../recording/recording';
import type { HeardAttack } from './accents';

export interface Transcription {
  readonly meter: Meter;
  /** The written time of each attack. The first lies in the first measure. */
  readonly times: readonly number[];
  readonly cost: number;
}

/** A place in the measure at which a note may start, in steps. */
export interface Slot {
  readonly at: number;
  readonly strength: number;
  /** How likely it is that one does. */
  readonly chance: number;
}

/** One way to write all attacks so far. `pace` is the logarithm of the seconds that a step takes. */
interface Hypothesis {
  readonly slot: number;
  readonly time: number;
  readonly pace: number;
  readonly cost: number;
  readonly before?: Hypothesis;
}

/** The coarsest grid that holds both 64ths and triplets. */
const STEPS_PER_WHOLE = 192;
const LEVELS = {
  downbeat: { strength: 1, chance: 0.95 },
  middle: { strength: 0.5, chance: 0.88 },
  beat: { strength: 0, chance: 0.75 },
  eighth: { strength: -0.5, chance: 0.4 },
  sixteenth: { strength: -1, chance: 0.1 },
  triplet: { strength: -1, chance: 0.02 },
  finer: { strength: -1, chance: 0.01 },
};
/** The level of a place between the beats, by the longest of these notes that it is a multiple of. */
const DIVISIONS = [
  { perWhole: 8, level: 'eighth' },
  { perWhole: 16, level: 'sixteenth' },
  { perWhole: 12, level: 'triplet' },
  { perWhole: 32, level: 'finer' },
  { perWhole: 24, level: 'finer' },
] as const;

/** A player's intervals are off by about this share of their length. */
const STRAY_SHARE = 0.1;
/** They are also off by about this much, however short they are. */
const STRAY_SECONDS = 0.025;
/** The share of each error that is taken for a change of tempo. */
const TEMPO_GAIN = 0.25;
/** The degrees of freedom of the errors' distribution (Student's t). Few give it heavy tails, since phrases end late. */
const FREEDOM = 3;
/** The quarter note that listeners favour. */
const USUAL_QUARTER_SECONDS = 0.65;
/** Weighs what each note costs for a tempo far from the usual one. */
const TEMPO_PULL = 0.8;
const USUAL_PACE = Math.log(USUAL_QUARTER_SECONDS / (STEPS_PER_WHOLE / 4));
/** Slow, moderate and fast openings are tried apart. Else the slowest hypothesis, which skips fewest slots, wins too early. */
export const OPENINGS = [0.55, 0, -0.55].map((band) =>
  [-0.2, -0.1, 0, 0.1, 0.2].map((step) => USUAL_PACE + band + step),
);
/** Hypotheses at one slot whose tempos are within about 8% count as one. */
const PACES_APART = 0.08;
/** The width of the beam search, which bounds the work for each attack. */
const HYPOTHESES_KEPT = 48;
/** A hypothesis that costs this much more than the best is dropped. */
const BEAM_COST = 12;
/** An interval is not tried as a value that is more than this many times too long or too short. */
const WIDEST_STRAY = 2.2;
/** For taking two attacks as one chord. Costs are negative logarithms of chances. */
const MERGE_COST = 4;
/** The usual gap between two attacks that are one chord. */
const MERGE_SECONDS = 0.06;
/** For taking an interval as a pause of any length. */
const PAUSE_COST = 12;
/** How much an accent speaks for a strong beat. */
const ACCENT_WEIGHT = 0.8;
/** The usual chances of the slots weigh as much as this many measures of the piece itself. */
const PRIOR_MEASURES = 4;

const lengthOf = ({ beats, unit }: Meter): number => (STEPS_PER_WHOLE * beats) / unit;

/** The places of a measure, down to the note of which a whole note has `finest`. */
export function slotsOf(meter: Meter, finest: number): Slot[] {
  const [length, quarter] = [lengthOf(meter), STEPS_PER_WHOLE / 4];
  const beats = new Map<number, number>();
  let start = 0;
  for (const steps of beatsOf(meter).map((beat) => toNumber(beat) * STEPS_PER_WHOLE)) {
    beats.set(start, steps);
    start += steps;
  }
  const inQuarters = meter.unit <= 4;
  const levelAt = (at: number): keyof typeof LEVELS | undefined => {
    if (at === 0) return 'downbeat';
    if ((beats.get(at) ?? 0) > quarter || (beats.size === 4 && at === length / 2)) return 'middle';
    if (beats.has(at) || (inQuarters && at % quarter === 0)) return 'beat';
    return DIVISIONS.find(
      ({ perWhole }) =>
        perWhole <= finest && (inQuarters || perWhole % 3 > 0) && at % (STEPS_PER_WHOLE / perWhole) === 0,
    )?.level;
  };
  return Array.from({ length }, (_, at) => ({ at, level: levelAt(at) })).flatMap(({ at, level }) =>
    level ? [{ at, ...LEVELS[level] }] : [],
  );
}

/** The best ways to write the attacks so far: one for each slot and tempo. */
class Beam {
  readonly #best = new Map<number, Hypothesis>();
  #least = Infinity;

  constructor(private readonly slots: number) {}

  /** Whether a hypothesis of this cost is so far behind that it need not be made. */
  isHopeless(cost: number): boolean {
    return cost > this.#least + BEAM_COST;
  }

  add(hypothesis: Hypothesis): void {
    const kind = Math.round(hypothesis.pace / PACES_APART) * this.slots + hypothesis.slot;
    if (hypothesis.cost < (this.#best.get(kind)?.cost ?? Infinity)) this.#best.set(kind, hypothesis);
    this.#least = Math.min(this.#least, hypothesis.cost);
  }

  get kept(): Hypothesis[] {
    return [...this.#best.values()].sort((a, b) => a.cost - b.cost).slice(0, HYPOTHESES_KEPT);
  }
}

/** Adds every way to go on from a hypothesis to an attack that comes `gap` seconds later. */
function extend(
  from: Hypothesis,
  gap: number,
  accent: number,
  slots: readonly Slot[],
  length: number,
  beam: Beam,
): void {
  if (gap < 3 * MERGE_SECONDS) {
    const merging = MERGE_COST + (gap / MERGE_SECONDS) ** 2 / 2;
    const { slot, time, pace } = from;
    beam.add({ slot, time, pace, cost: from.cost + merging, before: from });
  }
  const spread = Math.sqrt(STRAY_SHARE ** 2 + (STRAY_SECONDS / gap) ** 2);
  const expected = gap / Math.exp(from.pace);
  let cost = from.cost + TEMPO_PULL * (from.pace - USUAL_PACE) ** 2;
  for (let count = 1; count <= 2 * slots.length; count++) {
    const slot = (from.slot + count) % slots.length;
    const { at, chance, strength } = slots[slot] as Slot;
    const steps = at - (slots[from.slot] as Slot).at + length * Math.floor((from.slot + count) / slots.length);
    if (count > 1 && steps > expected * WIDEST_STRAY) break;
    if (count === 1 || at === 0 || steps * WIDEST_STRAY > expected) {
      const stray = Math.log(expected / steps);
      const surprise = 1 + (stray / spread) ** 2 / FREEDOM;
      const misfit = Math.min(PAUSE_COST, ((FREEDOM + 1) / 2) * Math.log(surprise));
      const total = cost + misfit - Math.log(chance) - ACCENT_WEIGHT * strength * accent;
      const pace = from.pace + (TEMPO_GAIN * stray * (STRAY_SHARE / spread) ** 2) / surprise;
      if (!beam.isHopeless(total)) beam.add({ slot, time: from.time + steps, pace, cost: total, before: from });
    }
    cost -= Math.log(1 - chance);
  }
}

/** A beam search over place in the measure and tempo, for the most likely written rhythm. */
export function track(
  heard: readonly HeardAttack[],
  meter: Meter,
  slots: readonly Slot[],
  paces: readonly number[],
): Transcription {
  const length = lengthOf(meter);
  let hypotheses = slots.flatMap(({ at, chance }, slot) =>
    paces.map((pace): Hypothesis => ({ slot, time: at, pace, cost: -Math.log(chance) + (at > 0 ? 2 : 0) })),
  );
  heard.slice(1).forEach(({ seconds, accent }, index) => {
    const gap = Math.max(1e-3, seconds - (heard[index] as HeardAttack).seconds);
    const beam = new Beam(slots.length);
    for (const from of hypotheses) extend(from, gap, accent, slots, length, beam);
    hypotheses = beam.kept;
  });
  const last = cheapest(hypotheses, ({ cost }) => cost);
  const times: number[] = [];
  for (let hypothesis: Hypothesis | undefined = last; hypothesis; hypothesis = hypothesis.before) {
    times.push((hypothesis.time * WHOLE) / STEPS_PER_WHOLE);
  }
  return { meter, times: times.reverse(), cost: last.cost };
}

/** The slots with the chances that a first search found. The rhythms of the opening then cost less later on. */
export function learntSlots(slots: readonly Slot[], { meter, times }: Transcription): Slot[] {
  const length = lengthOf(meter);
  const steps = [...new Set(times)].map((time) => Math.round((time * STEPS_PER_WHOLE) / WHOLE));
  const measures = Math.floor((steps.at(-1) ?? 0) / length) + 1;
  return slots.map((slot) => {
    const hits = steps.filter((step) => step % length === slot.at).length;
    return { ...slot, chance: (hits + PRIOR_MEASURES * slot.chance) / (measures + PRIOR_MEASURES) };
  });
}
