import { staffStateAt, type MeasureContext } from './context';
import { isPitchedClef } from './clef';
import { staffOfNote, type Cluster, type Note } from './element';
import { NONE } from './equality';
import { compareFractions, sameFraction, ZERO, type Fraction } from './fraction';
import type { LayerId, StaffId } from './id';
import { alterInKey, sameSignature, type Key } from './key';
import type { Pitch, SpelledPitch } from './pitch';

/** Equals no alteration, so that the next note of the pitch prints its sign whatever that is. */
const IN_DOUBT = NaN;

/** What besides the key and the earlier notes decides whether a note prints its accidental. */
export interface AccidentalCase {
  /** The writer asked for it, as a reminder. */
  readonly forced: boolean;
  /** Another note of this letter and octave starts with it, with another alteration. */
  readonly clashes: boolean;
  /** Asked only where it matters, since finding a tie takes time. */
  readonly isTiedFromLeft: () => boolean;
}

/**
 * Follows one staff through one measure, and says which notes print an accidental. Give it the pitched notes in the
 * order of time. For a measure of a score, `printedAccidentals` and `alterInForce` do that.
 */
export class AccidentalMemory {
  /** Most measures have no accidental, and never make this. */
  #alters: Map<Pitch, number> | undefined;
  #key: Key | undefined;

  /** A new key signature cancels the accidentals before it. */
  enterKey(key: Key): void {
    if (this.#key && this.#key !== key && !sameSignature(this.#key, key)) this.#alters = undefined;
    this.#key = key;
  }

  /** The alteration that a note without an accidental would have now. Nothing where any note needs its sign. */
  alterOf(pitch: Pitch, key: Key): number | undefined {
    this.enterKey(key);
    const alter = this.#alters?.get(pitch) ?? alterInKey(pitch, key);
    return Number.isNaN(alter) ? undefined : alter;
  }

  /** Takes the next note, and says whether it prints its accidental. */
  read({ pitch, alter }: SpelledPitch, key: Key, { forced, clashes, isTiedFromLeft }: AccidentalCase): boolean {
    if (alter === this.alterOf(pitch, key) && !forced && !clashes) return false;
    const prints = forced || !isTiedFromLeft();
    (this.#alters ??= new Map<Pitch, number>()).set(pitch, prints && !clashes ? alter : IN_DOUBT);
    return prints;
  }
}

export const isSpelledOtherwise = (a: SpelledPitch, b: SpelledPitch): boolean =>
  a.pitch === b.pitch && a.alter !== b.alter;

interface PlacedNote {
  readonly layer: LayerId;
  readonly cluster: Cluster;
  readonly note: Note;
  readonly onset: Fraction;
  /** 0 for a main note, 1 for the last grace note before it, 2 for the one before that. */
  readonly lead: number;
}

/** The pitched notes that each staff shows, in the order in which a player reads them. */
function notesByStaff({ bars }: MeasureContext): Map<StaffId, PlacedNote[]> {
  const staves = new Map<StaffId, PlacedNote[]>();
  for (const { bar, onsets } of bars) {
    let lead = 0;
    for (let index = bar.elements.length - 1; index >= 0; index--) {
      const cluster = bar.elements[index];
      if (cluster?.kind === 'rest') lead = 0;
      if (cluster?.kind !== 'cluster') continue;
      lead = cluster.grace ? lead + 1 : 0;
      for (const note of cluster.hidden || cluster.slash ? NONE : cluster.notes) {
        if (note.hidden || note.unpitched) continue;
        const staff = staffOfNote(note, cluster);
        const placed = { layer: bar.layer, cluster, note, onset: onsets[index] ?? ZERO, lead };
        if (!staves.get(staff)?.push(placed)) staves.set(staff, [placed]);
      }
    }
  }
  for (const notes of staves.values()) notes.sort((a, b) => compareFractions(a.onset, b.onset) || b.lead - a.lead);
  return staves;
}

/** Gives `memory` the notes of one staff, and returns those that print an accidental. */
function readNotes(
  memory: AccidentalMemory,
  context: MeasureContext,
  staff: StaffId,
  notes: readonly PlacedNote[],
): PlacedNote[] {
  return notes.filter(({ layer, cluster, note, onset, lead }) => {
    const { clef, key } = staffStateAt(context, staff, onset);
    const clashes = notes.some(
      (other) => isSpelledOtherwise(other.note, note) && other.lead === lead && sameFraction(other.onset, onset),
    );
    const isTiedFromLeft = (): boolean =>
      context.ties.some(({ to }) => to.note.id === note.id && to.cluster.id === cluster.id && to.layer === layer);
    return isPitchedClef(clef) && memory.read(note, key, { forced: !!note.accidental, clashes, isTiedFromLeft });
  });
}

/** For each cluster of a measure that prints accidentals at written pitch, the notes that do. */
export function printedAccidentals(context: MeasureContext): ReadonlyMap<Cluster, readonly Note[]> {
  const printed = new Map<Cluster, Note[]>();
  for (const [staff, notes] of notesByStaff(context)) {
    for (const { cluster, note } of readNotes(new AccidentalMemory(), context, staff, notes)) {
      if (!printed.get(cluster)?.push(note)) printed.set(cluster, [note]);
    }
  }
  return printed;
}

/**
 * The alteration that a player gives a note without an accidental, entered at `onset`. Where the measure leaves that in
 * doubt, as after a tie over the barline, the last note of that pitch decides.
 */
export function alterInForce(context: MeasureContext, staff: StaffId, onset: Fraction, pitch: Pitch): number {
  const earlier = (notesByStaff(context).get(staff) ?? []).filter((each) => compareFractions(each.onset, onset) < 0);
  const memory = new AccidentalMemory();
  readNotes(memory, context, staff, earlier);
  const alter = memory.alterOf(pitch, staffStateAt(context, staff, onset).key);
  return alter ?? earlier.findLast(({ note }) => note.pitch === pitch)?.note.alter ?? 0;
}
