import { contextsOf, staffStateAt, type MeasureContext } from './context';
import type { Cluster, Note } from './element';
import { isBefore, ZERO } from './fraction';
import type { LayerId } from './id';
import type { Instrument } from './instrument';
import { INSTRUMENT_TYPES } from './instruments';
import { midiKeyOf } from './pitch';
import { findLayer, type Score } from './score';
import { fretMeasure, tablatureOf } from './tablature';

/**
 * The lowest and highest sounding MIDI keys of an instrument, where its sound and its name leave no doubt which it is:
 * a "Bass" may be a singer or a double bass.
 */
function rangeOfInstrument({ name, program, percussion }: Instrument): readonly [number, number] | undefined {
  const alike = percussion ? [] : INSTRUMENT_TYPES.filter((type) => type.range && type.program === program);
  const named = alike.filter((type) => name.toLowerCase().includes(type.name.toLowerCase()));
  return named.toSorted((a, b) => b.name.length - a.name.length)[0]?.range;
}

/** The page asks for every note in view, in every frame. */
const ranges = new WeakMap<Instrument, ReturnType<typeof rangeOfInstrument>>();

function knownRange(instrument: Instrument): ReturnType<typeof rangeOfInstrument> {
  if (!ranges.has(instrument)) ranges.set(instrument, rangeOfInstrument(instrument));
  return ranges.get(instrument);
}

export interface NoteOutOfRange {
  readonly layer: LayerId;
  readonly cluster: Cluster;
  readonly note: Note;
}

function notesWithoutFret(score: Score, context: MeasureContext): NoteOutOfRange[] {
  const frets = score.staves.flatMap((staff) => (staff.tablature ? [...fretMeasure(score, context, staff)] : []));
  return frets.flatMap(([cluster, places]) => {
    const lost = cluster.notes.filter((_, index) => !places[index]);
    const layer = lost.length > 0 && context.bars.find(({ bar }) => bar.elements.includes(cluster))?.bar.layer;
    return layer ? lost.map((note) => ({ layer, cluster, note })) : [];
  });
}

/** The notes that their instruments cannot reach, or for which their tablature has no string, in the measures from index `first` up to `end`. */
export function notesOutOfRange(score: Score, first: number, end: number): NoteOutOfRange[] {
  const taken = new Map<string | undefined, Instrument>();
  const found: NoteOutOfRange[] = [];
  for (const [index, context] of contextsOf(score).slice(0, end).entries()) {
    if (index < first && context.changes.length === 0) continue;
    const changes = context.changes.flatMap(({ element, onset }) =>
      element.kind === 'transposition' && element.instrument
        ? [{ ...element, instrument: element.instrument, onset }]
        : [],
    );
    for (const { bar, onsets } of index < first ? [] : context.bars) {
      const layer = findLayer(score, bar.layer);
      const home = layer?.staves[0];
      // Its tuning says what it can reach.
      if (tablatureOf(score, home)) continue;
      for (const [at, cluster] of bar.elements.entries()) {
        if (!layer || cluster.kind !== 'cluster' || cluster.silent || cluster.slash) continue;
        const onset = onsets[at] ?? ZERO;
        const change = changes.findLast((each) => each.staff === home && !isBefore(onset, each.onset));
        const [lowest = -Infinity, highest = Infinity] =
          knownRange(change?.instrument ?? taken.get(home) ?? layer.instrument) ?? [];
        const { semitones } = staffStateAt(context, cluster.staff, onset).transposition;
        for (const note of cluster.notes) {
          const key = midiKeyOf(note) + semitones;
          if (!note.unpitched && (key < lowest || key > highest)) found.push({ layer: layer.id, cluster, note });
        }
      }
    }
    if (index >= first) found.push(...notesWithoutFret(score, context));
    for (const { staff, instrument } of changes) taken.set(staff, instrument);
  }
  return found;
}
