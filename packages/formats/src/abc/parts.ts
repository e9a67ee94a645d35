import {
  CLEFS,
  dividedBy,
  isPlainTime,
  lengthOf,
  meterLength,
  MIDDLE_C,
  NONE,
  noteValueOf,
  plus,
  QUARTER,
  sameFraction,
  samePitch,
  singleValueFor,
  stretchedValueFor,
  valuesFor,
  ZERO,
  type Fraction,
} from '@tutti/score';
import { blankMeasure, joinByBeam, signMark } from '../assemble/building';
import { FREE_TIME, type Change, type ParsedEvent, type ParsedMeasure, type ParsedPart } from '../assemble/parsed';
import { ratioOf, speedOf } from '../assemble/tuplet-ratio';
import { checkLimit } from '../common/limits';
import { appended } from '../common/lists';
import type { Barring } from './barring';
import { octavesOfMiddle, type Voice } from './voice';
import { isNote, soundingLength, timesOf, type WrittenBar, type WrittenNote } from './written';

/** A longer note is stretched, and not written as so many tied ones. */
const MOST_TIED_VALUES = 8;

/** The event with its value and true length. A length that no value has, such as five eighths, becomes tied notes. */
function eventsOf(event: ParsedEvent, onset: Fraction): ParsedEvent[] {
  const [written, length] = [event.length, soundingLength(event)];
  const single = noteValueOf(written) ?? (event.grace && (valuesFor(written)[0] ?? QUARTER));
  if (single || event.fillsMeasure) return [Object.assign(event, { onset, length, value: single ?? QUARTER })];
  const values = isPlainTime(written) && written.n <= 16 * written.d ? valuesFor(written) : [];
  if (
    values.length > MOST_TIED_VALUES ||
    !sameFraction(values.map((value) => lengthOf(value)).reduce(plus, ZERO), written)
  ) {
    const { value } = singleValueFor(written) ?? stretchedValueFor(written);
    return [Object.assign(event, { onset, length, value, ratio: ratioOf(dividedBy(lengthOf(value), length)) })];
  }
  let next = onset;
  return values.map((value, index) => {
    const [isFirst, isLast] = [index === 0, index === values.length - 1];
    const piece = { ...event, onset: next, value, length: dividedBy(lengthOf(value), speedOf(event.ratio)) };
    next = plus(next, piece.length);
    piece.tupletEdges = event.tupletEdges.filter(({ starts }) => (starts ? isFirst : isLast));
    piece.notes = event.notes.map((note) => ({
      ...note,
      ...(!isFirst && { tieLeft: true, printsAccidental: false }),
      ...(!isLast && { tieRight: true }),
    }));
    return isFirst ? piece : { ...piece, marks: NONE, lyrics: NONE };
  });
}

function addSpannerEnds({ ends }: WrittenNote, pieces: readonly ParsedEvent[], { edges }: ParsedMeasure): void {
  for (const { family, number, look } of ends) {
    const event = pieces.at(look ? 0 : -1);
    if (!event) continue;
    const onNote = family !== 'crescendo' && family !== 'diminuendo';
    // A hairpin takes in the note at which it stops.
    const onset = onNote || look ? event.onset : plus(event.onset, event.length);
    const spot = { onset, staff: event.staff, voice: event.voice, event: onNote || look ? event : undefined };
    edges.push({ family, number: `${event.voice} ${number}`, look, onNote, spot });
    if (look?.kind === 'trill') event.marks = appended(event.marks, signMark('trill-mark'));
  }
}

/** `rank` is the voice's place in its part. */
function addBar({ items, barlines, meter }: WrittenBar, staff: number, rank: number, measure: ParsedMeasure): void {
  const { onsets } = timesOf(items);
  const last = new Map<boolean, ParsedEvent | undefined>();
  Object.assign(measure.barlines, { ...barlines, ...measure.barlines });
  items.forEach((item, index) => {
    const onset = onsets[index] ?? ZERO;
    if (item.kind === 'change') measure.changes.push({ onset, staff, change: item.change });
    if (item.kind === 'mark') measure.measureMarks.push({ spot: { onset, staff }, mark: item.mark });
    if (!isNote(item)) return;
    const { event, overlay, joined } = item;
    event.staff = staff;
    event.voice = overlay > 0 ? `${rank + 1}.${overlay}` : `${rank + 1}`;
    event.fillsMeasure =
      event.isRest && onset.n === 0 && !event.ratio && sameFraction(event.length, meterLength(meter));
    for (const note of event.notes) note.staff = staff;
    const pieces = eventsOf(event, onset);
    const [before, isGrace] = [last.get(event.grace !== undefined), event.grace !== undefined];
    if (joined && before && pieces[0] && !event.isRest) joinByBeam(before, pieces[0]);
    // A beam passes over a short rest, but neither starts nor ends at one.
    if (!event.isRest || !joined) last.set(isGrace, event.isRest ? undefined : pieces.at(-1));
    measure.events.push(...pieces);
    addSpannerEnds(item, pieces, measure);
  });
}

const notesOf = ({ bars }: Voice): WrittenNote[] => bars.flatMap(({ items }) => items.filter(isNote));

/** Old tunes write a slur between two different notes as a tie. */
function mendTies(voice: Voice): void {
  const notes = notesOf(voice).filter(({ event }) => !event.grace);
  notes.forEach(({ event, ends }, index) => {
    const [next, [note]] = [notes[index + 1], event.notes];
    if (!next || !note?.tieRight || event.notes.length > 1 || next.event.isRest) return;
    if (next.event.notes.some((other) => samePitch(other, note))) return;
    delete note.tieRight;
    ends.push({ family: 'tie', number: index, look: { kind: 'slur' } });
    next.ends.push({ family: 'tie', number: index });
  });
}

/** A staff that names no clef gets the bass clef if most of its notes are below A3. */
function openingChanges(voices: readonly Voice[]): Change[] {
  const pitches = voices.flatMap(notesOf).flatMap(({ event }) => event.notes.map(({ pitch }) => pitch));
  const isLow = 2 * pitches.filter((pitch) => pitch < MIDDLE_C - 2).length > pitches.length;
  const { settings } = voices[0] ?? {};
  // A file that writes its bass two octaves up also transposes it down, which moving the notes has done.
  const semitones = settings?.semitones === undefined ? 0 : settings.semitones - 12 * octavesOfMiddle(settings);
  const sounding = semitones === 12 * (settings?.clef?.octave ?? 0) || Math.abs(semitones) > 48 ? 0 : semitones;
  return [
    { kind: 'clef', clef: isLow ? CLEFS.bass : CLEFS.treble },
    { kind: 'transposition', transposition: { steps: Math.round((7 * sounding) / 12) + 0, semitones: sounding } },
  ];
}

/** One part, from the voices on each of its staves. */
export function buildPart(id: string, staves: readonly (readonly Voice[])[], barring: readonly Barring[]): ParsedPart {
  const voices = staves.flat();
  voices.forEach(mendTies);
  const measures = barring.map(({ name, uncounted }) => {
    const meter = voices.find(({ bars }) => bars[name.index])?.bars[name.index]?.meter ?? FREE_TIME;
    const measure = {
      ...blankMeasure(name),
      uncounted,
      meterLength: meter === FREE_TIME ? undefined : meterLength(meter),
    };
    staves.forEach((own, staff) => {
      if (name.index === 0)
        for (const change of openingChanges(own)) measure.changes.push({ onset: ZERO, staff, change });
      for (const voice of own) {
        const bar = voice.bars[name.index];
        if (bar) addBar(bar, staff, voices.indexOf(voice), measure);
      }
    });
    checkLimit('symbolsInMeasure', measure.events.length + measure.edges.length);
    return measure;
  });
  const joined = (field: 'name' | 'abbreviation'): string =>
    [...new Set(voices.flatMap(({ settings }) => settings[field] || []))].join(', ');
  const program = voices.find(({ settings }) => settings.program !== undefined)?.settings.program;
  const lines = staves.flatMap(([first], staff) =>
    first?.settings.lines === undefined ? [] : [[staff, first.settings.lines] as const],
  );
  return {
    id,
    header: {
      name: joined('name'),
      abbreviation: joined('abbreviation'),
      unlabelled: !joined('name'),
      program,
      drums: new Map(),
    },
    measures,
    staves: staves.length,
    lines: new Map(lines),
    hidesStaves: false,
  };
}
