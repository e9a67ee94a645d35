import {
  C_MAJOR,
  CLEFS,
  compareFractions,
  fifthsOf,
  HIGHEST_PITCH,
  invertInterval,
  LOWEST_PITCH,
  stepOf,
  transposeKey,
  transposePitch,
  UNISON,
  withMarkPitches,
  writtenKey,
  ZERO,
  type Fraction,
  type Interval,
  type Key,
  type PitchClass,
} from '@tutti/score';
import type { ParsedChange, ParsedMeasure } from '../../assemble/parsed';
import { alterFrom } from '../read-values';
import type { PartState } from './part-state';

/** What is in force on a staff of a score in concert pitch. */
interface ConcertState {
  readonly onset: Fraction;
  readonly key: Key;
  /** The score's own, which is by octaves only. */
  readonly transposition: Interval;
  /** From the player's part to the score. */
  readonly forPart: Interval;
}

const keyOfPlayer = ({ key, forPart }: ConcertState): Key =>
  writtenKey(key, { clef: CLEFS.treble, transposition: forPart });

/** From the score to the part. Where the part takes the simpler spelling of its key, so do its notes. */
function intervalToPlayer(state: ConcertState): Interval {
  const { steps, semitones } = invertInterval(state.forPart);
  const excess = (fifthsOf(transposeKey(state.key, { steps, semitones })) ?? 0) - (fifthsOf(keyOfPlayer(state)) ?? 0);
  return { steps: steps + Math.sign(excess), semitones };
}

function changesFor(state: ConcertState, staff: number): ParsedChange[] {
  const { onset, transposition: own, forPart } = state;
  const transposition = { steps: own.steps + forPart.steps, semitones: own.semitones + forPart.semitones };
  return [
    { onset, staff, change: { kind: 'transposition', transposition } },
    { onset, staff, change: { kind: 'key', key: keyOfPlayer(state) } },
  ];
}

function transposeStaff({ events, marks }: ParsedMeasure, staff: number, states: readonly ConcertState[]): void {
  const intervalAt = (time: Fraction): Interval =>
    intervalToPlayer(states.findLast(({ onset }) => compareFractions(onset, time) <= 0) as ConcertState);
  for (const { notes, onset } of events) {
    for (const note of notes) {
      if (note.staff !== staff || note.unpitched) continue;
      const { pitch, alter } = transposePitch(note, intervalAt(onset));
      note.pitch = Math.max(LOWEST_PITCH, Math.min(HIGHEST_PITCH, pitch));
      // An accidental of the score may be none in the part.
      [note.alter, note.printsAccidental] = [alterFrom(alter), false];
    }
  }
  marks.forEach(({ spot, mark }, index) => {
    if (spot.staff !== staff) return;
    const move = (from: PitchClass): PitchClass => {
      const { pitch, alter } = transposePitch({ pitch: from.step, alter: from.alter }, intervalAt(spot.onset));
      return { step: stepOf(pitch), alter: alterFrom(alter) };
    };
    const { id, ...moved } = withMarkPitches({ ...mark, id: '' }, move);
    marks[index] = { spot, mark: moved };
  });
}

/** Tutti holds pitches as the player reads them, so a part that a file has in concert pitch is transposed. */
export function transposeForPlayer({ measures, staves, partTranspositions }: PartState): void {
  if (partTranspositions.size === 0) return;
  const opening: ConcertState = { onset: ZERO, key: C_MAJOR, transposition: UNISON, forPart: UNISON };
  const carried = Array<ConcertState>(staves).fill(opening);
  measures.forEach((parsed, index) => {
    const given = parsed.changes.splice(0);
    const own: (Partial<ConcertState> & Pick<ParsedChange, 'onset' | 'staff'>)[] = [
      ...(partTranspositions.get(index) ?? []),
    ];
    for (const each of given) {
      const { onset, staff, change } = each;
      if (change.kind === 'key') own.push({ onset, staff, key: change.key });
      else if (change.kind === 'transposition') own.push({ onset, staff, transposition: change.transposition });
      else parsed.changes.push(each);
    }
    own.sort((a, b) => compareFractions(a.onset, b.onset));
    carried.forEach((before, staff) => {
      let state: ConcertState = { ...before, onset: ZERO };
      const states = own
        .filter((step) => (step.staff ?? staff) === staff)
        .map((step) => (state = { ...state, ...step }));
      const lastAtOnset = states.filter(
        (each) => each === states.findLast(({ onset }) => compareFractions(onset, each.onset) === 0),
      );
      parsed.changes.push(...lastAtOnset.flatMap((each) => changesFor(each, staff)));
      transposeStaff(parsed, staff, [{ ...before, onset: ZERO }, ...states]);
      carried[staff] = state;
    });
  });
}
