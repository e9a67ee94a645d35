import { lastAtOrBefore } from '@tutti/playback';
import { groupBy } from '../../../common/lists';
import { byStart, cheapest, QUARTER, WHOLE, type MidiNote } from '../recording/recording';
import { attacksOf, WRITTEN_TOLERANCE, type Attack, type Clock, type Timing } from './attacks';
import { indexAt, snap, type GridMeasure, type Span } from './grid';

/** A note whose start and end can be written. */
export interface GridNote extends MidiNote {
  readonly staccato?: boolean;
  /** The key of the grace note before it. */
  readonly grace?: number;
}

export interface Grid {
  readonly measures: readonly GridMeasure[];
  /** Those of all measures. */
  readonly beats: readonly Span[];
  readonly timing: Timing;
  readonly clock: Clock;
  /** How many of the shortest written note make a whole note, if the user has said. */
  readonly finest?: number;
}

/** The ways to divide a beat, and how hard each is to read. */
// prettier-ignore
const DIVISIONS = {
  plain: [[1, 0], [2, 0.5], [4, 1.5], [3, 2.5], [8, 4], [6, 4.5], [5, 7], [12, 8], [16, 8], [7, 9]],
  dotted: [[1, 0], [3, 0.5], [6, 1.5], [2, 2.5], [12, 4], [9, 5], [4, 5], [24, 8], [18, 8]],
} as const;

/** How far a start may be from its place before that counts as much as one step of difficulty. */
const STRAY: Record<Timing, number> = { written: WHOLE / 256, clicked: WHOLE / 64, free: WHOLE / 256 };
/** In steps of difficulty, for each attack that would be moved onto another. */
const COLLISION_COST = 4;
/** Three played notes in a beat are mostly a triplet. One that lacks a note is mostly an eighth that came late or early. */
const PLAYED_TRIPLET_COSTS = { full: -2, thin: 2 };
/** No beat is divided more finely than into triplet 64ths. */
const FINEST_STEP = WHOLE / 96;
const SIXTEENTH = WHOLE / 16;
/** A grace note comes at most this long before its main note. */
const GRACE_SECONDS = 0.09;
/** The gaps before a grace note and after its main note are at least this many times its own. */
const MAIN_PER_GRACE = 1.6;
/** An overlap or a gap below this share of a note's length is legato. */
const LEGATO_SHARE = 0.2;
/** A note that is held for less than this share of its value is staccato. */
const STACCATO_SHARE = 0.55;
/** In played music, a gap below this share of a short note's value is no rest. */
const LIFTED_SHARE = 0.7;
/** What speaks against ending a note at each kind of place. Where another note starts, it is much less. */
const END_COSTS = { barline: 0, beat: 0.08, eighth: 0.2, finer: 0.35, atAttack: 0.4, cutting: 1.3 };

const isDotted = (length: number): boolean => !Number.isInteger(Math.log2(WHOLE / length));

function stepFor({ start, end }: Span, times: readonly number[], { timing, finest }: Grid): number {
  const length = end - start;
  const placesAt = (parts: number): number[] => times.map((time) => snap(time - start, length / parts));
  const collisions = (parts: number): number => times.length - new Set(placesAt(parts)).size;
  const bestDownTo = (shortest: number): number => {
    const ways = DIVISIONS[isDotted(length) ? 'dotted' : 'plain'].filter(
      ([parts]) => parts === 1 || length / parts >= shortest,
    );
    return cheapest(ways, ([parts, difficulty]) => {
      const misfit = placesAt(parts).reduce(
        (sum, place, index) => sum + (((times[index] ?? 0) - start - place) / STRAY[timing]) ** 2,
        0,
      );
      const inside = new Set(placesAt(parts).filter((place) => place > 0 && place < length)).size;
      const isPlayedTriplet = timing === 'clicked' && parts === 3 && !isDotted(length);
      const triplet = isPlayedTriplet ? PLAYED_TRIPLET_COSTS[inside === 2 ? 'full' : 'thin'] : 0;
      return difficulty + triplet + misfit + COLLISION_COST * collisions(parts);
    })[0];
  };
  if (finest) return length / bestDownTo(WHOLE / finest);
  // In played music, a finer value is more often a slip than meant, unless the notes have no room otherwise.
  const plain = timing === 'clicked' ? bestDownTo(SIXTEENTH) : undefined;
  return length / (plain && collisions(plain) === 0 ? plain : bestDownTo(FINEST_STEP));
}

/** Takes out each lone, quick note that is off the grid and leads straight into a longer one. */
function withGraces(attacks: readonly Attack[], { clock, timing }: Grid): (Attack & { grace?: number })[] {
  const gapAfter = (index: number): number => {
    const [from, to] = [attacks[index], attacks[index + 1]];
    return from && to ? clock(to.time) - clock(from.time) : Infinity;
  };
  const isGrace = (index: number): boolean => {
    const [note, ...others] = attacks[index]?.notes ?? [];
    if (!note || others.length > 0 || timing === 'free' || gapAfter(index) > GRACE_SECONDS) return false;
    const offGrid = [WHOLE / 32, WHOLE / 24].every(
      (step) => Math.abs(note.start - snap(note.start, step)) > WRITTEN_TOLERANCE / 2,
    );
    const alone = Math.min(gapAfter(index - 1), gapAfter(index + 1)) > MAIN_PER_GRACE * gapAfter(index);
    return offGrid && alone && clock(note.end) - clock(note.start) < MAIN_PER_GRACE * GRACE_SECONDS;
  };
  return attacks.flatMap((attack, index) =>
    isGrace(index) ? [] : [{ ...attack, grace: isGrace(index - 1) ? attacks[index - 1]?.notes[0]?.key : undefined }],
  );
}

/** The places at which one staff's notes can start and end: each beat divided as its attacks ask. */
class StaffGrid {
  readonly #steps = new Map<Span, number>();
  readonly #starts: readonly number[];

  constructor(
    attacks: readonly Attack[],
    private readonly grid: Grid,
  ) {
    for (const [beat, inside] of groupBy(attacks, ({ time }) => this.#beatAt(time))) {
      const times = inside.map(({ time }) => time);
      this.#steps.set(beat, stepFor(beat, times, grid));
    }
    this.#starts = [...new Set(attacks.map(({ time }) => this.startOf(time)))];
  }

  #beatAt(time: number): Span {
    const { beats } = this.grid;
    return beats[indexAt(beats, time)] as Span;
  }

  startOf(time: number): number {
    const beat = this.#beatAt(time);
    return beat.start + snap(time - beat.start, this.#steps.get(beat) ?? beat.end - beat.start);
  }

  nextStart(after: number): number {
    return this.#starts[lastAtOrBefore(this.#starts, after, (start) => start) + 1] ?? Infinity;
  }

  /** The places in and around the beat at `time`. A note may end on any sixteenth that its beat's division allows. */
  #placesNear(time: number): number[] {
    const beat = this.#beatAt(time);
    const length = beat.end - beat.start;
    const step = this.#steps.get(beat) ?? length;
    const shortest = Math.max(SIXTEENTH, WHOLE / (this.grid.finest ?? Infinity));
    const fine = step % shortest === 0 ? shortest : step;
    return Array.from({ length: length / fine + 1 }, (_, index) => beat.start + index * fine);
  }

  #costOfPlace(time: number): number {
    const { measures } = this.grid;
    const inBeat = time - this.#beatAt(time).start;
    const onBarline = measures[indexAt(measures, time)]?.start === time;
    const kind = onBarline ? 'barline' : inBeat === 0 ? 'beat' : inBeat % (2 * SIXTEENTH) === 0 ? 'eighth' : 'finer';
    return END_COSTS[kind] * (this.nextStart(time - 1) === time ? END_COSTS.atAttack : 1);
  }

  /** Where a note that is written from `start` and was let go at `release` should end. */
  endOf(start: number, release: number): number {
    const [next, length] = [this.nextStart(start), release - start];
    const places = [...this.#placesNear(Math.max(start, release)), next].filter(
      (place) => place > start && place < Infinity,
    );
    const exact = places.find((place) => Math.abs(place - release) <= WRITTEN_TOLERANCE);
    const detached = next - release <= SIXTEENTH + WRITTEN_TOLERANCE && length <= STACCATO_SHARE * (next - start);
    const written = this.grid.timing === 'written';
    if (exact !== undefined && written && !detached) return exact;
    // People lift their fingers early, and mean no rest by it.
    const lifted =
      !written && next - release < (next - start <= QUARTER ? LIFTED_SHARE * (next - start) : 1.5 * SIXTEENTH);
    if (detached || lifted || Math.abs(next - release) <= LEGATO_SHARE * length) return next;
    return cheapest(places, (place) => {
      const change =
        (Math.abs(place - release) / Math.max(length, QUARTER)) * (place < release ? END_COSTS.cutting : 1);
      return change + this.#costOfPlace(place);
    });
  }
}

/** Gives the notes of one staff starts and ends that can be written. */
export function quantise(notes: readonly MidiNote[], grid: Grid, percussion: boolean): GridNote[] {
  const heard = attacksOf(notes, grid.clock);
  const attacks: ReturnType<typeof withGraces> = percussion ? heard : withGraces(heard, grid);
  const staffGrid = new StaffGrid(attacks, grid);
  const written = grid.timing === 'written';
  return attacks
    .flatMap(({ time, notes: chord, grace }) => {
      const start = staffGrid.startOf(time);
      const ends = chord.map((note) => staffGrid.endOf(start, note.end));
      const longest = ends.reduce((a, b) => Math.max(a, b));
      return chord.map((note, index): GridNote => {
        // Fingers leave a chord one by one. It is still one chord, unless another note comes in meanwhile.
        const own = ends[index] ?? longest;
        const end = !written && staffGrid.nextStart(own - 1) >= longest ? longest : own;
        const staccato = written && end - start <= QUARTER && note.end - note.start <= STACCATO_SHARE * (end - start);
        return { ...note, start, end, staccato, grace: index === 0 ? grace : undefined };
      });
    })
    .sort(byStart);
}
