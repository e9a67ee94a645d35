import {
  ARTIFICIAL_HARMONIC,
  C_MAJOR,
  compareFractions,
  fretOn,
  frettingAt,
  HARMONIC_NODES,
  isPitchedClef,
  keyAtFret,
  midiKeyOf,
  spellMidiKey,
  toNumber,
  UNISON,
  ZERO,
  type Fretboard,
  type Interval,
} from '@tutti/score';
import { groupBy } from '../common/lists';
import type { Warn, WarningLog } from '../common/warnings';
import type { ParsedEvent, ParsedMeasure, ParsedNote, ParsedPart, SpannerEdge } from './parsed';
import { splitUnisons } from './unisons';

/** The MIDI keys that can be written. */
const KEYS = { lowest: 12, highest: 127 };

interface NoteOnStaff {
  readonly note: ParsedNote;
  readonly event: ParsedEvent;
  readonly measure: ParsedMeasure;
  /** From its written pitch to its sound. */
  readonly semitones: number;
}

function notesOn({ measures }: ParsedPart, staff: number): NoteOnStaff[] {
  let semitones = 0;
  return measures.flatMap((measure) => {
    const changes = measure.changes.flatMap(({ change, onset, staff: own = staff }) =>
      change.kind === 'transposition' && own === staff ? { onset, semitones: change.transposition.semitones } : [],
    );
    const notes = measure.events
      .filter((event) => event.staff === staff)
      .flatMap((event) => {
        const change = changes.findLast(({ onset }) => compareFractions(onset, event.onset) <= 0);
        return event.notes.map((note) => ({ note, event, measure, semitones: change?.semitones ?? semitones }));
      });
    semitones = changes.at(-1)?.semitones ?? semitones;
    return notes;
  });
}

/** How far a note's pitch is above what its string and fret give. Nothing if it names no place that the instrument has. */
function errorOf(board: Fretboard, { note, semitones }: NoteOnStaff): number | undefined {
  const { string, fret, harmonic } = note;
  if (string === undefined || fret === undefined) return undefined;
  const key = Math.floor(midiKeyOf(note)) + semitones;
  if (fretOn(board, string, key, note) === fret) return 0;
  const node = harmonic === 'natural' ? HARMONIC_NODES.get(fret) : undefined;
  const stopped = keyAtFret(board, { string, fret: node ? 0 : fret });
  return stopped && key - stopped - (node ?? (harmonic === 'artificial' ? ARTIFICIAL_HARMONIC : 0));
}

/** Files are careless about the guitar's octave, and about the capo. Where most notes are off alike, the staff transposes. */
function correctTransposition(part: ParsedPart, board: Fretboard): void {
  const errors = notesOn(part, 0).flatMap((each) => errorOf(board, each) ?? []);
  const [error = 0] =
    [...groupBy(errors, (each) => each).values()].find(({ length }) => 2 * length > errors.length) ?? [];
  if (error === 0 || (error % 12 !== 0 && (error + (board.capo ?? 0)) % 12 !== 0)) return;
  const corrected = ({ steps, semitones }: Interval): Interval => ({
    steps: steps - Math.round((7 * error) / 12) + 0,
    semitones: semitones - error,
  });
  part.measures[0]?.changes.unshift({ onset: ZERO, change: { kind: 'transposition', transposition: UNISON } });
  for (const { changes } of part.measures) {
    changes.forEach(({ change, ...place }, index) => {
      if (change.kind === 'transposition')
        changes[index] = { ...place, change: { ...change, transposition: corrected(change.transposition) } };
    });
  }
}

/** A player reads the number, so where that contradicts the pitch, the pitch gives way. */
function settleFret(board: Fretboard, placed: NoteOnStaff, warn: Warn): void {
  const { note, semitones } = placed;
  // No harmonic speaks at this fret, so only its head is kept.
  if (note.harmonic === 'natural' && !HARMONIC_NODES.has(note.fret ?? ARTIFICIAL_HARMONIC))
    Object.assign(note, { harmonic: undefined, shape: 'diamond' });
  const error = errorOf(board, placed);
  const key = midiKeyOf(note) - (error ?? 0);
  const { string, fret } = note;
  if (string === undefined || fret === undefined || error === undefined || key < KEYS.lowest || key > KEYS.highest) {
    if (fret !== undefined) warn('Strings and frets that the instrument lacks were chosen anew');
    delete note.fret;
    return;
  }
  if (error !== 0) Object.assign(note, spellMidiKey(Math.floor(key), C_MAJOR));
  if (error !== 0 && !note.harmonic && !note.dead && note.shape !== 'diamond')
    warn('Pitches that contradict their string and fret were corrected');
  Object.assign(note, frettingAt(board, { string, fret }, midiKeyOf(note) + semitones, note));
}

/** A string sounds one note at a time. The first keeps it, and the others get what is free. */
function freeSharedString({ note, event }: NoteOnStaff, warn: Warn): void {
  if (note.string === undefined || event.notes.find(({ string }) => string === note.string) === note) return;
  delete note.string;
  delete note.fret;
  warn('Notes of one chord that share a string were given other strings');
}

/** For a guitarist, a wavy line without "tr" is a vibrato. */
function readVibratos({ measures }: ParsedPart, staff: number): void {
  const open = new Map<string, SpannerEdge>();
  for (const { events, edges } of measures) {
    const isStart = ({ look, spot }: SpannerEdge): boolean =>
      look?.kind === 'trill' && spot.staff === staff && !spot.event?.marks.some(({ kind }) => kind === 'ornament');
    for (const event of events.toSorted((a, b) => toNumber(a.onset) - toNumber(b.onset))) {
      const own = edges.filter(({ spot }) => spot.event === event);
      const starts = own.filter(isStart);
      for (const start of starts) open.set(event.voice, start);
      const start = open.get(event.voice);
      if (!start) continue;
      for (const note of event.notes) note.vibrato = true;
      const stops = own.filter(({ look, family }) => !look && family === start.family);
      if (stops.length > 0) open.delete(event.voice);
      for (const edge of [...starts, ...stops]) edges.splice(edges.indexOf(edge), 1);
    }
  }
}

/** A tablature has no clef of its own for its notes. One that transposes by an octave needs none with an 8. */
function withoutSecondOctave({ measures }: ParsedPart, staff: number): void {
  const { changes = [] } = measures[0] ?? {};
  const last = changes.findLast(({ change, staff: own = staff }) => change.kind === 'transposition' && own === staff);
  if (last?.change.kind !== 'transposition' || last.change.transposition.semitones !== -12) return;
  changes.forEach(({ change, ...place }, index) => {
    if (change.kind === 'clef' && place.staff === staff && isPitchedClef(change.clef))
      changes[index] = { ...place, change: { kind: 'clef', clef: { ...change.clef, octave: 0 } } };
  });
}

/** Brings the pitches, strings and frets of a part's tablatures into agreement. */
export function settleTablatures(part: ParsedPart, isOwnFile: boolean, log: WarningLog): void {
  for (const [staff, tablature] of part.tablatures ?? []) {
    if (part.staves === 1 && !isOwnFile) correctTransposition(part, tablature);
    if (!tablature.under) withoutSecondOctave(part, staff);
    if (!isOwnFile) readVibratos(part, staff);
    for (const placed of notesOn(part, staff)) {
      const warn = log.at(placed.measure.name);
      settleFret(tablature, placed, warn);
      freeSharedString(placed, warn);
    }
  }
  for (const { events } of part.tablatures ? part.measures : [])
    events.push(...events.flatMap((event) => splitUnisons(event) ?? []));
}
