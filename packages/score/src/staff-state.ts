import { isPitchedClef, type Clef } from './clef';
import { isTimed, type StaffChange } from './element';
import { compareFractions, ZERO, type Fraction } from './fraction';
import type { LayerId, StaffId } from './id';
import { C_MAJOR, fifthsOf, keyOfFifths, transposeKey, type Key } from './key';
import type { Measure } from './measure';
import type { Meter } from './meter';
import { invertInterval, type Interval } from './pitch';
import type { Score } from './score';
import type { PlacedBar } from './timing';

/** What is in force on one staff at one moment. The key is the written one. */
export interface StaffState {
  readonly clef: Clef;
  readonly key: Key;
  readonly meter: Meter;
  readonly transposition: Interval;
}

export type StaffStates = ReadonlyMap<StaffId, StaffState>;

export interface PlacedChange {
  readonly layer: LayerId;
  readonly element: StaffChange;
  readonly onset: Fraction;
}

/** The key that a staff shows for a concert key. Past seven sharps or flats it takes the simpler spelling. */
export function writtenKey(concert: Key, { clef, transposition }: Pick<StaffState, 'clef' | 'transposition'>): Key {
  if (!isPitchedClef(clef)) return C_MAJOR;
  const key = transposeKey(concert, invertInterval(transposition));
  const fifths = fifthsOf(key) ?? 0;
  return key !== concert && Math.abs(fifths) > 7 ? { ...key, ...keyOfFifths(fifths - 12 * Math.sign(fifths)) } : key;
}

export function openingStates({ staves, key, meter }: Score): StaffStates {
  return new Map(
    staves.map((staff) => {
      const { clef, transposition } = staff;
      return [staff.id, { clef, key: staff.key ?? writtenKey(key, staff), meter, transposition }];
    }),
  );
}

/** The clefs, keys, meters and transpositions inside the bars, in the order of time. */
export function changesIn(bars: readonly PlacedBar[]): PlacedChange[] {
  const changes: PlacedChange[] = [];
  for (const { bar, onsets } of bars) {
    bar.elements.forEach((element, index) => {
      if (!isTimed(element)) changes.push({ layer: bar.layer, element, onset: onsets[index] ?? ZERO });
    });
  }
  return changes.sort((a, b) => compareFractions(a.onset, b.onset));
}

const withLines = (clef: Clef, lines: number | undefined): Clef => (lines === clef.lines ? clef : { ...clef, lines });

export function applyChange(state: StaffState, change: StaffChange): StaffState {
  switch (change.kind) {
    case 'clef':
      return { ...state, clef: withLines(change.clef, change.clef.lines ?? state.clef.lines) };
    case 'key':
      return { ...state, key: change.key };
    case 'meter':
      return { ...state, meter: change.meter };
    case 'transposition':
      return { ...state, transposition: change.transposition };
  }
}

export function applyChanges(states: StaffStates, changes: readonly PlacedChange[]): StaffStates {
  if (changes.length === 0) return states;
  const next = new Map(states);
  for (const { element } of changes) {
    const state = next.get(element.staff);
    if (state) next.set(element.staff, applyChange(state, element));
  }
  return next;
}

/** The states at a measure's first beat. A staff's own key or meter there wins over the measure's. */
export function enterMeasure(states: StaffStates, measure: Measure, opening: readonly PlacedChange[]): StaffStates {
  const { signature, meter } = measure;
  const changed = applyChanges(states, opening);
  if (!signature && !meter) return changed;
  const shared = new Map<StaffId, StaffState>();
  for (const [id, state] of changed) {
    shared.set(id, {
      ...state,
      key: signature ? writtenKey(signature, state) : state.key,
      meter: meter ?? state.meter,
    });
  }
  return applyChanges(shared, opening);
}
