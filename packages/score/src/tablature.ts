import { chooseStrings, type ChordPlaces, type NoteToFret } from './choose-strings';
import { staffStateAt, type MeasureContext } from './context';
import type { Cluster, Note } from './element';
import { toNumber, ZERO, type Fraction } from './fraction';
import type { Fretboard } from './fretted';
import type { StaffId } from './id';
import { midiKeyOf } from './pitch';
import type { Score } from './score';
import type { Staff } from './staff';
import { usualStrings } from './string-tunings';
import type { Tie } from './tie';
import type { PlacedBar } from './timing';

/** The staff whose notes this one shows: itself, unless it is a tablature under another. */
export const sourceStaffOf = ({ id, tablature }: Pick<Staff, 'id' | 'tablature'>): StaffId => tablature?.mirrors ?? id;

/** The tablature that shows a staff's notes, which may be that staff itself. */
export const tablatureOf = ({ staves }: Pick<Score, 'staves'>, id: StaffId | undefined): Staff | undefined =>
  staves.find((staff) => staff.tablature && (staff.id === id || staff.tablature.mirrors === id));

/** The strings and capo of a staff's tablature, or else the usual strings of its instrument. */
export function fretboardOf(score: Score, id: StaffId | undefined): Fretboard | undefined {
  const own = tablatureOf(score, id)?.tablature;
  if (own) return own;
  const instrument = score.layers.find(({ staves }) => staves[0] === id)?.instrument;
  const strings = instrument && usualStrings(instrument);
  return strings && { strings };
}

/** The places of each cluster's notes, in the order of those. */
export type FrettedMeasure = ReadonlyMap<Cluster, ChordPlaces>;

/** The music of one tablature in one measure. */
export interface MusicToFret {
  readonly bars: readonly PlacedBar[];
  /** Those that end in the measure. */
  readonly ties: readonly Tie[];
  /** From the written pitch to the sounding one. */
  semitonesAt(onset: Fraction): number;
}

interface Attack {
  readonly cluster: Cluster;
  readonly onset: Fraction;
  readonly time: number;
  readonly end: number;
}

/** What is struck together, in the order of time. A grace note is struck alone. */
function attacksIn(bars: readonly PlacedBar[]): Attack[][] {
  const attacks = bars.flatMap(({ bar, onsets, end }) =>
    bar.elements.flatMap((cluster, index): Attack | [] => {
      if (cluster.kind !== 'cluster' || cluster.slash || cluster.notes.length === 0) return [];
      const [onset, next] = [onsets[index] ?? ZERO, toNumber(onsets[index + 1] ?? end)];
      return { cluster, onset, time: toNumber(onset), end: next };
    }),
  );
  const groups: Attack[][] = [];
  for (const attack of attacks.sort((a, b) => a.time - b.time || +!a.cluster.grace - +!b.cluster.grace)) {
    const group = groups.at(-1);
    if (group?.[0]?.time === attack.time && !group[0].cluster.grace) group.push(attack);
    else groups.push([attack]);
  }
  return groups;
}

/**
 * The string and fret of every note. Each measure is fretted by itself, so that an edit moves no number outside its
 * measure. A tied note takes the string that its first chord would have alone, which both sides of a barline know.
 */
export function fretMusic(board: Fretboard, music: MusicToFret): FrettedMeasure {
  const toFret = (note: Note, onset: Fraction): NoteToFret => ({
    ...note,
    key: midiKeyOf(note) + music.semitonesAt(onset),
  });
  const stringAlone = ({ notes }: Cluster, note: Note, onset: Fraction): number | undefined =>
    chooseStrings(board, [notes.map((each) => toFret(each, onset))])[0]?.[notes.indexOf(note)]?.string;
  const tiedString = (cluster: Cluster, note: Note, onset: Fraction): number | undefined => {
    const from = music.ties.find(({ to }) => to.cluster === cluster && to.note === note)?.from;
    if (from) return from.note.string ?? tiedString(from.cluster, from.note, onset);
    return note.tieRight ? stringAlone(cluster, note, onset) : undefined;
  };

  const groups = attacksIn(music.bars);
  const chords = groups.map((group): NoteToFret[] =>
    group.flatMap(({ cluster, onset, end }) => {
      const after = groups.findIndex(([first]) => (first?.time ?? 0) >= end);
      return cluster.notes.map((note) => ({
        ...toFret(note, onset),
        string: note.string ?? tiedString(cluster, note, onset),
        ringsUntil: after < 0 ? groups.length : after,
      }));
    }),
  );
  // Two voices in unison are one note on one string.
  const twinIn = (notes: readonly NoteToFret[], note: NoteToFret): NoteToFret =>
    notes.find(({ key, string }) => key === note.key && (string === note.string || !note.string)) ?? note;
  const struck = chords.map((notes) => notes.filter((note) => twinIn(notes, note) === note));
  const places = chooseStrings(board, struck);

  const fretted = new Map<Cluster, ChordPlaces>();
  groups.forEach((group, index) => {
    const notes = chords[index] ?? [];
    const own = notes.map((note) => places[index]?.[struck[index]?.indexOf(twinIn(notes, note)) ?? -1]);
    for (const { cluster } of group) fretted.set(cluster, own.splice(0, cluster.notes.length));
  });
  return fretted;
}

/** The cursor and the overlays ask again on every frame. */
const known = new WeakMap<MeasureContext, Map<Staff, { layers: unknown; frets: FrettedMeasure }>>();

/** What a tablature shows in one measure of a score. */
export function fretMeasure({ layers }: Pick<Score, 'layers'>, context: MeasureContext, staff: Staff): FrettedMeasure {
  const byStaff = known.get(context) ?? new Map<Staff, { layers: unknown; frets: FrettedMeasure }>();
  const last = byStaff.get(staff);
  if (last?.layers === layers) return last.frets;
  const source = sourceStaffOf(staff);
  const own = new Set(layers.flatMap(({ id, staves: [home] }) => (home === source || home === staff.id ? id : [])));
  const frets = fretMusic(staff.tablature ?? { strings: [] }, {
    bars: context.bars.filter(({ bar }) => own.has(bar.layer)),
    ties: context.ties,
    semitonesAt: (onset) => staffStateAt(context, source, onset).transposition.semitones,
  });
  known.set(context, byStaff.set(staff, { layers, frets }));
  return frets;
}
