import type { Meter } from '@tutti/score';
import { cheapest, WHOLE } from '../recording/recording';

/** An attack as a listener hears it. `accent` is about 0 for an ordinary one, and 1 for a long note over a new bass. */
export interface HeardAttack {
  readonly seconds: number;
  readonly accent: number;
}

export interface Transcription {
  readonly meter: Meter;
  /** The written time of each attack. The first lies in the first measure. */
  readonly times: readonly number[];
  readonly cost: number;
}

/** A place in the measure at which a note may start, in 48ths of a whole note. */
interface Slot {
  readonly at: number;
  readonly strength: number;
  /** How likely it is that one does. */
  readonly chance: number;
}

/** One way to write all attacks so far. `pace` is the logarithm of the seconds that a 48th takes. */
interface Hypothesis {
  readonly slot: number;
  readonly time: number;
  readonly pace: number;
  readonly cost: number;
  readonly before?: Hypothesis;
}

/** The coarsest grid that holds both sixteenths and triplet eighths. */
const STEPS_PER_WHOLE = 48;
const METERS: readonly Meter[] = [
  { beats: 4, unit: 4 },
  { beats: 3, unit: 4 },
  { beats: 6, unit: 8 },
];
const LEVELS = {
  downbeat: { strength: 1, chance: 0.95 },
  middle: { strength: 0.5, chance: 0.88 },
  beat: { strength: 0, chance: 0.75 },
  eighth: { strength: -0.5, chance: 0.4 },
  sixteenth: { strength: -1, chance: 0.1 },
  triplet: { strength: -1, chance: 0.02 },
};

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
const OPENINGS = [0.55, 0, -0.55].map((band) => [-0.2, -0.1, 0, 0.1, 0.2].map((step) => USUAL_PACE + band + step));
/** Hypotheses at one slot whose tempos are within about 8% count as one. */
const PACES_APART = 0.08;
/** The width of the beam search, which bounds the work for each attack. */
const HYPOTHESES_KEPT = 48;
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
/** The meter is chosen from the opening, which bounds the work for a long recording. */
const OPENING_ATTACKS = 200;

const lengthOf = ({ beats, unit }: Meter): number => (STEPS_PER_WHOLE * beats) / unit;

function slotsOf(meter: Meter): Slot[] {
  const [length, compound] = [lengthOf(meter), meter.unit === 8];
  const levelAt = (at: number): keyof typeof LEVELS | undefined => {
    if (at === 0) return 'downbeat';
    if (at === length / 2 && meter.beats % 2 === 0) return 'middle';
    if (at % 6 === 0) return at % 12 === 0 && !compound ? 'beat' : 'eighth';
    if (at % 3 === 0) return 'sixteenth';
    return at % 4 === 0 && !compound ? 'triplet' : undefined;
  };
  return Array.from({ length }, (_, at) => ({ at, level: levelAt(at) })).flatMap(({ at, level }) =>
    level ? [{ at, ...LEVELS[level] }] : [],
  );
}

/** Every way to go on from a hypothesis to an attack that comes `gap` seconds later. */
function extend(from: Hypothesis, gap: number, accent: number, slots: readonly Slot[], length: number): Hypothesis[] {
  const next: Hypothesis[] = [];
  if (gap < 3 * MERGE_SECONDS)
    next.push({ ...from, cost: from.cost + MERGE_COST + (gap / MERGE_SECONDS) ** 2 / 2, before: from });
  const spread = Math.hypot(STRAY_SHARE, STRAY_SECONDS / gap);
  const expected = gap / Math.exp(from.pace);
  let cost = from.cost + TEMPO_PULL * (from.pace - USUAL_PACE) ** 2;
  for (let count = 1; count <= 2 * slots.length; count++) {
    const slot = (from.slot + count) % slots.length;
    const { at, chance, strength } = slots[slot] as Slot;
    const steps = at - (slots[from.slot] as Slot).at + length * Math.floor((from.slot + count) / slots.length);
    if (count > 1 && steps > expected * WIDEST_STRAY) break;
    const stray = Math.log(expected / steps);
    const misfit = Math.min(PAUSE_COST, ((FREEDOM + 1) / 2) * Math.log1p((stray / spread) ** 2 / FREEDOM));
    if (count === 1 || at === 0 || steps * WIDEST_STRAY > expected) {
      const trust = (STRAY_SHARE / spread) ** 2 / (1 + (stray / spread) ** 2 / FREEDOM);
      const total = cost + misfit - Math.log(chance) - ACCENT_WEIGHT * strength * accent;
      next.push({
        slot,
        time: from.time + steps,
        pace: from.pace + TEMPO_GAIN * trust * stray,
        cost: total,
        before: from,
      });
    }
    cost -= Math.log(1 - chance);
  }
  return next;
}

/** A beam search over place in the measure and tempo, for the most likely written rhythm. */
function track(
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
    const best = new Map<number, Hypothesis>();
    for (const hypothesis of hypotheses.flatMap((from) => extend(from, gap, accent, slots, length))) {
      const kind = Math.round(hypothesis.pace / PACES_APART) * slots.length + hypothesis.slot;
      if (hypothesis.cost < (best.get(kind)?.cost ?? Infinity)) best.set(kind, hypothesis);
    }
    hypotheses = [...best.values()].sort((a, b) => a.cost - b.cost).slice(0, HYPOTHESES_KEPT);
  });
  const last = cheapest(hypotheses, ({ cost }) => cost);
  const times: number[] = [];
  for (let hypothesis: Hypothesis | undefined = last; hypothesis; hypothesis = hypothesis.before) {
    times.push((hypothesis.time * WHOLE) / STEPS_PER_WHOLE);
  }
  return { meter, times: times.reverse(), cost: last.cost };
}

/** The slots with the chances that a first search found. A meter in which the rhythm recurs then costs less. */
function learntSlots({ meter, times }: Transcription): Slot[] {
  const length = lengthOf(meter);
  const steps = [...new Set(times)].map((time) => Math.round((time * STEPS_PER_WHOLE) / WHOLE));
  const measures = Math.floor((steps.at(-1) ?? 0) / length) + 1;
  return slotsOf(meter).map((slot) => {
    const hits = steps.filter((step) => step % length === slot.at).length;
    return { ...slot, chance: (hits + PRIOR_MEASURES * slot.chance) / (measures + PRIOR_MEASURES) };
  });
}

/** Finds the meter and the rhythm of music that was played without a click. */
export function transcribe(heard: readonly HeardAttack[]): Transcription {
  const opening = heard.slice(0, OPENING_ATTACKS);
  const trials = METERS.flatMap((meter) =>
    OPENINGS.map((paces) => {
      const slots = learntSlots(track(opening, meter, slotsOf(meter), paces));
      return { ...track(opening, meter, slots, paces), paces };
    }),
  );
  const best = cheapest(trials, ({ cost }) => cost);
  return track(heard, best.meter, learntSlots(best), best.paces);
}
