import {
  BLANK_SCORE,
  CLEFS,
  keysBetween,
  layer,
  staff,
  toNumber,
  withInstrumentation,
  type Fraction,
  type Key,
  type Meter,
  type Score,
} from '@tutti/score';
import { ScoreBuilder, type MeasureBuilder } from './notation/score-builder';
import { spellerFor } from './notation/staff-writer';
import { VoiceWriter } from './notation/voice-writer';
import { oneVoice } from './players/voices';
import { byStart, toFraction, WHOLE, type MidiNote } from './recording/recording';
import { clockOf } from './time/attacks';
import { gridMeasure, indexAt, type Span } from './time/grid';
import { lagOf } from './time/lag';
import { quantise } from './time/quantise';

/** What somebody played along with a score. Times are in whole notes from the start of the first of `measures`. */
export interface Take {
  readonly notes: readonly { readonly key: number; readonly start: number; readonly end: number }[];
  /** They must last past the last note. Keys are at concert pitch. */
  readonly measures: readonly { readonly meter: Meter; readonly length: Fraction; readonly key: Key }[];
  /** As it was heard, which tells a chord from a run. */
  readonly quartersPerMinute: number;
  readonly percussion: boolean;
}

/** A take as notation, from the beat of its first note to that of its last. */
export interface WrittenTake {
  /** Where it starts, among the take's measures. */
  readonly measure: number;
  readonly onset: Fraction;
  /** One layer at concert pitch, in which each measure has its `length`. */
  readonly excerpt: Score;
}

function buildersOf({ measures }: Take): MeasureBuilder[] {
  const keys = keysBetween(undefined, undefined, measures.length);
  let start = 0;
  return measures.map(({ meter, length, key: signature }, index) => ({
    ...gridMeasure(start, (start += Math.round(toNumber(length) * WHOLE)), meter),
    key: keys[index] ?? '',
    signature,
    bars: [],
    marks: [],
    spanners: [],
  }));
}

/** Writes what was played to a click as one voice, by the rules for a MIDI file. Nothing if there are no notes. */
export function writeTake(take: Take): WrittenTake | undefined {
  if (take.notes.length === 0) return undefined;
  const measures = buildersOf(take);
  const beats = measures.flatMap((measure) => measure.beats);
  const lag = lagOf(
    take.notes.map(({ start }) => start * WHOLE),
    measures[0]?.meter,
  );
  const timeOf = (wholes: number): number => Math.max(0, wholes * WHOLE - lag);
  const played = take.notes
    .map(({ key, start, end }): MidiNote => ({ key, velocity: 0, start: timeOf(start), end: timeOf(end) }))
    .sort(byStart);
  const clock = clockOf([{ time: 0, value: take.quartersPerMinute }]);
  const notes = oneVoice(
    quantise(played, { measures, beats, timing: 'clicked', clock }, take.percussion),
    beats,
    take.percussion,
  );

  const own = staff({ id: 'staff', part: 'part', clef: take.percussion ? CLEFS.percussion : CLEFS.treble });
  const writer = new VoiceWriter(notes, own.id, spellerFor(own), new ScoreBuilder(measures));
  const beatAt = (time: number): Span => beats[indexAt(beats, time)] as Span;
  const from = beatAt(notes[0]?.start ?? 0).start;
  const to = beatAt(notes.reduce((last, { end }) => Math.max(last, end), 0) - 1).end;
  const first = indexAt(measures, from);
  const written = measures.slice(first, indexAt(measures, to - 1) + 1).map((measure) => {
    const span = { start: Math.max(from, measure.start), end: Math.min(to, measure.end) };
    const elements = writer.write(measure, span).map(({ element }) => element);
    const bars = elements.length > 0 ? [{ layer: 'take', slice: 'body' as const, elements }] : [];
    return { key: measure.key, length: toFraction(span.end - span.start), bars, marks: [], spanners: [] };
  });
  const players = {
    parts: [{ id: 'part', name: '', abbreviation: '' }],
    staves: [own],
    layers: [layer({ id: 'take', name: 'Take', staves: [own.id] })],
  };
  return {
    measure: first,
    onset: toFraction(from - (measures[first]?.start ?? 0)),
    excerpt: { ...withInstrumentation(BLANK_SCORE, players), measures: written },
  };
}
