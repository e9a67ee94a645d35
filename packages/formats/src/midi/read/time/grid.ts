import { lastAtOrBefore } from '@tutti/playback';
import { beatsOf, FOUR_FOUR, sameValue, toNumber, type Meter } from '@tutti/score';
import { checkLimit } from '../../../common/limits';
import { QUARTER, WHOLE, type MidiNote, type Timed } from '../recording/recording';

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A measure. Its `beats` are the spans that are divided each in its own way: quarters, or the meter's shorter beats. */
export interface GridMeasure extends Span {
  readonly meter: Meter;
  readonly beats: readonly Span[];
}

/** Barlines fall on 64th notes. */
const FINEST_BARLINE = WHOLE / 64;
const EIGHTH = WHOLE / 8;

export const unitsOf = ({ beats, unit }: Meter): number => (WHOLE * beats) / unit;
export const snap = (time: number, step: number): number => Math.round(time / step) * step;

/** The index of the span that holds a time, or of the nearest. */
export const indexAt = (spans: readonly Span[], time: number): number =>
  Math.max(
    0,
    lastAtOrBefore(spans, time, ({ start }) => start),
  );

export function gridMeasure(start: number, end: number, meter: Meter): GridMeasure {
  const lengths = meter.unit <= 4 ? [QUARTER] : beatsOf(meter).map((beat) => toNumber(beat) * WHOLE);
  const beats: Span[] = [];
  for (let at = start; at < end;) {
    const whole = lengths[beats.length % lengths.length] ?? QUARTER;
    const plain = FINEST_BARLINE * 2 ** Math.floor(Math.log2((end - at) / FINEST_BARLINE));
    // A cadenza may leave less than a 64th.
    const length = at + whole <= end ? whole : end - at < FINEST_BARLINE ? end - at : plain;
    beats.push({ start: at, end: (at += length) });
  }
  return { start, end, meter, beats };
}

/** A short first measure in a meter of its own is how MIDI files write a pickup. */
function withPickup(measures: GridMeasure[]): GridMeasure[] {
  const [first, second] = measures;
  if (!first || !second || first.end >= unitsOf(second.meter) || sameValue(first.meter, second.meter)) return measures;
  if (measures[2] && !sameValue(second.meter, measures[2].meter)) return measures;
  const full = gridMeasure(first.end - unitsOf(second.meter), first.end, second.meter);
  const beats = full.beats.filter(({ start }) => start >= 0);
  const lead = gridMeasure(0, beats[0]?.start ?? first.end, first.meter).beats;
  return measures.with(0, { ...first, meter: second.meter, beats: [...lead, ...beats] });
}

/**
 * The measures up to `end`. A change of meter ends the measure in which it falls. So does each of `downbeats`, but one
 * that comes just after a barline lengthens the measure before it.
 */
export function gridMeasuresOf(
  meters: readonly Timed<Meter>[],
  downbeats: readonly number[],
  end: number,
): GridMeasure[] {
  const changes = meters.map(({ time, value }) => ({ time: snap(time, FINEST_BARLINE), value }));
  const after = <T>(items: readonly T[], time: number, timeOf: (item: T) => number): number =>
    lastAtOrBefore(items, time, timeOf) + 1;
  const measures: GridMeasure[] = [];
  for (let [start, beats] = [0, 0]; start < end || measures.length === 0;) {
    checkLimit('measures', measures.length);
    const next = after(changes, start, ({ time }) => time);
    const meter = changes[next - 1]?.value ?? FOUR_FOUR;
    const downbeat = downbeats[after(downbeats, start, (time) => time)] ?? Infinity;
    const regular = downbeat < start + 1.5 * unitsOf(meter) ? downbeat : start + unitsOf(meter);
    measures.push(gridMeasure(start, (start = Math.min(regular, changes[next]?.time ?? Infinity)), meter));
    checkLimit('midiBeats', (beats += measures.at(-1)?.beats.length ?? 0));
  }
  return withPickup(measures);
}

/** Runs of notes between the rests that everybody has. */
function sectionsOf(notes: readonly MidiNote[]): MidiNote[][] {
  const sections: MidiNote[][] = [];
  let end = -Infinity;
  for (const note of notes) {
    if (note.start - end > EIGHTH / 2) sections.push([]);
    sections.at(-1)?.push(note);
    end = Math.max(end, note.end);
  }
  return sections;
}

/** A section shorter than four whole notes says too little about where its beats are. */
const LEAST_SECTION = 4 * WHOLE;
/** The share of long notes that must be off the beat by the file's barlines. */
const ALWAYS = 0.8;
/** The share that may still be off the beat once the section starts a measure. */
const HARDLY_EVER = 0.1;

/**
 * Files lengthen a fermata or put a breath between verses without changing the meter, and all that follows is off the
 * beat. This finds the sections whose long notes only make sense if they start a new measure.
 */
export function hiddenDownbeats(notes: readonly MidiNote[], meters: readonly Timed<Meter>[]): number[] {
  const downbeats: number[] = [];
  for (const section of sectionsOf(notes).slice(1)) {
    const start = snap(section[0]?.start ?? 0, EIGHTH / 2);
    const meter = meters[lastAtOrBefore(meters, start, ({ time }) => time)] ?? { time: 0, value: FOUR_FOUR };
    const long = section.filter((note) => note.end - note.start > 0.8 * QUARTER);
    if (
      meter.value.unit > 4 ||
      (section.at(-1)?.start ?? 0) - start < LEAST_SECTION ||
      long.length < section.length / 2
    )
      continue;
    const offBeat = (origin: number): number =>
      long.filter((note) => snap(note.start - origin, EIGHTH / 2) % QUARTER !== 0).length / long.length;
    if (offBeat(Math.max(meter.time, downbeats.at(-1) ?? 0)) > ALWAYS && offBeat(start) < HARDLY_EVER)
      downbeats.push(start);
  }
  return downbeats;
}
