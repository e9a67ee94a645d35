import {
  applyChange,
  C_MAJOR,
  CLEFS,
  compareFractions,
  isPitchedClef,
  meterLength,
  sameSignature,
  sameValue,
  transposeKey,
  UNISON,
  writtenKey,
  ZERO,
  type Fraction,
  type Key,
  type Meter,
  type StaffState,
} from '@tutti/score';
import { FREE_TIME, type Change } from './parsed';

/** A change on one staff, counted through the whole score. */
export interface ChangeOnStaff {
  readonly staff: number;
  readonly onset: Fraction;
  readonly change: Change;
}

const OPENING: StaffState = { clef: CLEFS.treble, key: C_MAJOR, meter: FREE_TIME, transposition: UNISON };

/** A staff without pitches shows no key, whatever the file gives it. */
function applied(state: StaffState, change: Change): StaffState {
  if (change.kind === 'key' && !isPitchedClef(state.clef)) return state;
  return applyChange(state, { ...change, id: '', staff: '' });
}

/** The candidate that suits the most staves. Of equals, the first. */
function mostFitting<T>(
  candidates: readonly T[],
  states: readonly StaffState[],
  suits: (candidate: T, state: StaffState) => boolean,
): T | undefined {
  const distinct = new Map(candidates.map((candidate) => [JSON.stringify(candidate), candidate]));
  const votes = [...distinct.values()].map((candidate) => ({
    candidate,
    count: states.filter((state) => suits(candidate, state)).length,
  }));
  return votes.sort((a, b) => b.count - a.count)[0]?.candidate;
}

function concertKey(states: readonly StaffState[]): Key | undefined {
  const pitched = states.filter(({ clef }) => isPitchedClef(clef));
  const untransposedFirst = pitched.toSorted(
    (a, b) => +(a.transposition.steps % 7 !== 0) - +(b.transposition.steps % 7 !== 0),
  );
  const candidates = untransposedFirst.map(({ key, transposition }) => transposeKey(key, transposition));
  const plausible = candidates.filter(({ alters }) => alters.every((alter) => Math.abs(alter) <= 2));
  return mostFitting(plausible, pitched, (key, state) => sameSignature(writtenKey(key, state), state.key));
}

/** The changes that take a staff from one state to another. */
function differences(from: StaffState, { clef, key, meter, transposition }: StaffState): Change[] {
  const changes: Change[] = [];
  if (!sameValue(from.transposition, transposition)) changes.push({ kind: 'transposition', transposition });
  if (!sameValue(from.clef, clef)) changes.push({ kind: 'clef', clef });
  if (!sameSignature(from.key, key)) changes.push({ kind: 'key', key });
  if (!sameValue(from.meter, meter)) changes.push({ kind: 'meter', meter });
  return changes;
}

/** What a measure's first beat changes: for all staves together, and for those that differ. */
export interface Downbeat {
  readonly meter?: Meter;
  readonly signature?: Key;
  readonly changes: readonly ChangeOnStaff[];
}

/** Follows the clefs, keys and meters of a file, which has them for each staff, and finds what the staves share. */
export class Signatures {
  states: readonly StaffState[];
  key: Key = C_MAJOR;
  meter: Meter = FREE_TIME;

  /** Starts from the changes on the score's first beat. */
  constructor(staves: number, opening: readonly ChangeOnStaff[]) {
    this.states = Array<StaffState>(staves).fill(OPENING);
    this.enter(opening);
  }

  /** The meters on the first beat that the staves do not share with the score. */
  openingMeters(): ChangeOnStaff[] {
    return this.states.flatMap(({ meter }, staff) =>
      sameValue(meter, this.meter) ? [] : [{ staff, onset: ZERO, change: { kind: 'meter', meter } }],
    );
  }

  enter(given: readonly ChangeOnStaff[]): Downbeat {
    if (given.length === 0) return { changes: [] };
    const before = this.states;
    const after = [...before];
    // Clefs first: they decide whether a staff has a key.
    for (const { staff, change } of given.toSorted(
      (a, b) => +(b.change.kind === 'clef') - +(a.change.kind === 'clef'),
    )) {
      after[staff] = applied(after[staff] ?? OPENING, change);
    }
    const has = (kind: Change['kind']): boolean => given.some(({ change }) => change.kind === kind);
    const key = has('key') ? concertKey(after) : undefined;
    // Of meters that are as common, the longest is the score's, and the others are stretched to it.
    const stated = after
      .map(({ meter }) => meter)
      .filter((meter) => meter !== FREE_TIME)
      .sort((a, b) => compareFractions(meterLength(b), meterLength(a)));
    const meter = has('meter')
      ? (mostFitting(stated, after, (each, state) => sameValue(each, state.meter)) ?? FREE_TIME)
      : undefined;
    const shared = {
      signature: key && !sameValue(key, this.key) ? key : undefined,
      meter: meter && !sameValue(meter, this.meter) ? meter : undefined,
    };
    this.key = shared.signature ?? this.key;
    this.meter = shared.meter ?? this.meter;
    this.states = after;
    const changes = after.flatMap((state, staff) => {
      const old = before[staff] ?? OPENING;
      const implied = {
        ...old,
        key: shared.signature ? writtenKey(shared.signature, state) : old.key,
        meter: shared.meter ?? old.meter,
      };
      return differences(implied, state).map((change) => ({ staff, onset: ZERO, change }));
    });
    return { ...shared, changes };
  }

  /** Takes the changes after a measure's first beat, and returns those that change anything. */
  pass(given: readonly ChangeOnStaff[]): ChangeOnStaff[] {
    return given
      .toSorted((a, b) => compareFractions(a.onset, b.onset))
      .filter(({ staff, change }) => {
        const old = this.states[staff] ?? OPENING;
        const state = applied(old, change);
        this.states = this.states.with(staff, state);
        return differences(old, state).length > 0;
      });
  }
}
