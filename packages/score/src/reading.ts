import { isPitchedClef, type Clef } from './clef';
import type { PartId, StaffId } from './id';
import { findInstrumentType } from './instruments';
import { C_MAJOR, fifthsOf, transposeKey, type Key } from './key';
import { midiKeyOf, UNISON, type Interval } from './pitch';
import { findStaff, type Score } from './score';
import { holdsNotes } from './staff-kind';
import type { StaffState } from './staff-state';

/** How one reader wants a part transposed. It is no part of the score. */
export interface PartReading {
  readonly part: PartId;
  /** The name of the instrument that it is written out for. Absent for its own. */
  readonly instrument?: string;
  /** Into another key. */
  readonly semitones?: number;
  readonly octaves?: number;
}

/** The same for one staff. */
export interface StaffReading {
  /** That of the reader's instrument, in place of the staff's own. */
  readonly transposition?: Interval;
  readonly clef?: Clef;
  readonly by: Interval;
  readonly concertPitch?: boolean;
}

/** The steps that go with so many semitones up, where that is spelled in the simplest way. */
const stepsOf = (semitones: number): number => Math.round((semitones * 7) / 12);
const sum = (a: Interval, b: Interval): Interval => ({
  steps: a.steps + b.steps,
  semitones: a.semitones + b.semitones,
});
/** F sharp and G flat major have so many. */
const MOST_FIFTHS = 6;

/** An interval, or the one that sounds the same, so that it leads from a key to one with few sharps or flats. */
function toSimplerKey(key: Key, by: Interval): Interval {
  const fifths = fifthsOf(transposeKey(key, by)) ?? fifthsOf(key) ?? 0;
  const respellings = Math.abs(fifths) > MOST_FIFTHS ? Math.round(fifths / 12) : 0;
  return transposeKey(key, by) === key ? by : sum(by, { steps: respellings, semitones: 0 });
}

/** From a staff's written pitches to those that a reader sees. `usual` is what that is without a reading. */
export function intervalOfReading(
  state: Pick<StaffState, 'transposition'> & Partial<StaffState>,
  { transposition, by }: StaffReading,
  usual: Interval,
): Interval {
  if (state.clef && !isPitchedClef(state.clef)) return UNISON;
  const { steps, semitones } = state.transposition;
  const base = transposition
    ? { steps: steps - transposition.steps, semitones: semitones - transposition.semitones }
    : usual;
  return toSimplerKey(state.key ?? C_MAJOR, sum(base, by));
}

/** How a reader sees a staff, if it is not as written. Tablature and drums stay as they are. */
export function readingOfStaff(
  score: Score,
  id: StaffId | undefined,
  readings: readonly PartReading[] | undefined,
): StaffReading | undefined {
  const staff = readings && findStaff(score, id);
  const reading = readings?.find(({ part }) => part === staff?.part);
  if (!staff || !reading || staff.tablature) return undefined;
  const { semitones = 0, octaves = 0 } = reading;
  const type = findInstrumentType(reading.instrument ?? '');
  const by = { steps: stepsOf(semitones) + 7 * octaves, semitones: semitones + 12 * octaves };
  if (!type) return by.semitones === 0 ? undefined : { by };
  // A keyboard's staves keep their clefs.
  const isAlone = score.staves.filter((each) => each.part === staff.part && holdsNotes(each)).length === 1;
  return { by, transposition: type.transposition ?? UNISON, clef: isAlone ? type.clefs[0] : undefined };
}

/** The twelve keys that a reader can choose, from a tritone down to a fourth up. */
export const readerKeys = (key: Key): { readonly semitones: number; readonly key: Key }[] =>
  Array.from({ length: 12 }, (_, index) => {
    const semitones = 5 - index;
    return { semitones, key: transposeKey(key, toSimplerKey(key, { steps: stepsOf(semitones), semitones })) };
  });

const MOST_OCTAVES = 2;

/** The octaves by which a part must move to lie in another instrument's range. None if it lies there already. */
export function suitedOctaves(score: Score, part: PartId, instrument: string): number {
  const range = findInstrumentType(instrument)?.range;
  const staves = new Map(score.staves.filter((staff) => staff.part === part).map((staff) => [staff.id, staff]));
  const keys = score.measures.flatMap(({ bars }) =>
    bars.flatMap(({ elements }) =>
      elements.flatMap((element) => {
        const semitones = staves.get(element.staff)?.transposition.semitones;
        return element.kind === 'cluster' && !element.slash && semitones !== undefined
          ? element.notes.map((note) => midiKeyOf(note) + semitones)
          : [];
      }),
    ),
  );
  if (!range) return 0;
  const outside = (octaves: number): number =>
    keys.filter((key) => key + 12 * octaves < range[0] || key + 12 * octaves > range[1]).length;
  return [0, 1, -1, MOST_OCTAVES, -MOST_OCTAVES].reduce((best, each) => (outside(each) < outside(best) ? each : best));
}
