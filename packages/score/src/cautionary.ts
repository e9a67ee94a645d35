import { staffOfNote } from './element';
import { NONE } from './equality';
import { compareFractions, ZERO, type Fraction } from './fraction';
import type { StaffId } from './id';
import { alterInKey } from './key';
import type { SpelledPitch } from './pitch';
import type { StaffStates } from './staff-state';
import type { PlacedBar } from './timing';

/** A pitch that a measure leaves outside the key. The next one reminds the player where it has it otherwise. */
export interface Alteration extends SpelledPitch {
  readonly staff: StaffId;
}

/** The pitches whose last note in a measure is outside the key that its staff has at the end. */
export function alterationsLeftBy(bars: readonly PlacedBar[], states: StaffStates): readonly Alteration[] {
  const last = new Map<string, { readonly onset: Fraction; readonly alteration: Alteration }>();
  for (const { bar, onsets } of bars) {
    bar.elements.forEach((cluster, index) => {
      if (cluster.kind !== 'cluster' || cluster.hidden) return;
      for (const note of cluster.notes) {
        const [staff, onset, { pitch, alter }] = [staffOfNote(note, cluster), onsets[index] ?? ZERO, note];
        const known = last.get(`${staff} ${pitch}`);
        if (note.hidden || note.unpitched || (known && compareFractions(known.onset, onset) > 0)) continue;
        last.set(`${staff} ${pitch}`, { onset, alteration: { staff, pitch, alter } });
      }
    });
  }
  const left = Array.from(last.values(), ({ alteration }) => alteration).filter(({ staff, pitch, alter }) => {
    const key = states.get(staff)?.key;
    return key && alter !== alterInKey(pitch, key);
  });
  return left.length > 0 ? left : NONE;
}
