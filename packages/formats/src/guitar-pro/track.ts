import { alphaTab } from '#alphatab';
import type { model } from '@coderline/alphatab';
import {
  CLEFS,
  fraction,
  keyOfFifths,
  LAST_FRET,
  lengthOf,
  MAX_DOTS,
  noteValueOf,
  plus,
  sameValue,
  times,
  usualStrings,
  ZERO,
  type Clef,
  type Fretboard,
  type Key,
} from '@tutti/score';
import { blankEvent, type Change, type ParsedEvent, type ParsedMeasure, type ParsedPart } from '../assemble/parsed';
import type { EventInMeasure } from '../assemble/runs';
import { checkLimit } from '../common/limits';
import type { WarningLog } from '../common/warnings';
import { integerIn } from '../xml/node';
import { damaged } from './container';
import { addLines } from './lines';
import { lyricsOf, marksOf } from './marks';
import { emptyMeasures } from './measures';
import { readNote, type NoteSetting } from './note';

const MOST_STRINGS = 16;
const LARGEST_TUPLET = 64;
const DRUM_CHANNEL = 10;
const OCTAVE = 12;
/** In semitones. */
const WIDEST_TRANSPOSITION = 36;

function fretboardOf({ tuning, capo, isPercussion }: model.Staff): Fretboard | undefined {
  const isUsable = tuning.length <= MOST_STRINGS && tuning.every((key) => integerIn(key, OCTAVE, 127));
  return !isPercussion && tuning.length > 0 && isUsable
    ? { strings: [...tuning], capo: integerIn(capo, 1, LAST_FRET) }
    : undefined;
}

/** A guitar is written an octave up. Its clef says so in a score, where Guitar Pro transposes. */
const isUnderGuitarClef = ({ displayTranspositionPitch, bars }: model.Staff): boolean =>
  displayTranspositionPitch === -OCTAVE && bars[0]?.clef === alphaTab().model.Clef.G2;

function clefOf({ clef, clefOttava, staff }: model.Bar): Clef {
  const { Clef, Ottavia } = alphaTab().model;
  if (staff.isPercussion) return CLEFS.percussion;
  const usual = { [Clef.F4]: CLEFS.bass, [Clef.C3]: CLEFS.c, [Clef.C4]: CLEFS.tenor }[clef as number] ?? CLEFS.treble;
  const octave = integerIn(Ottavia.Regular - clefOttava, -2, 2) ?? 0;
  return { ...usual, octave: octave - (isUnderGuitarClef(staff) ? 1 : 0) };
}

function keyOf({ keySignature, keySignatureType, staff }: model.Bar): Key {
  const fifths = staff.isPercussion ? 0 : (integerIn(keySignature, -7, 7) ?? 0);
  const isMinor = keySignatureType === alphaTab().model.KeySignatureType.Minor;
  return { ...keyOfFifths(fifths), ...(isMinor && { mode: 'minor' }) };
}

function eventOf(beat: model.Beat, onset: ParsedEvent['onset'], setting: NoteSetting): ParsedEvent {
  const { GraceType } = alphaTab().model;
  // A duration is the divisor of a whole note, or if negative its factor.
  const duration = integerIn(beat.duration, -4, 256);
  const plain = duration && noteValueOf(duration < 0 ? fraction(-duration) : fraction(1, duration));
  if (!plain) throw damaged();
  const value = { ...plain, dots: integerIn(beat.dots, 0, MAX_DOTS) ?? 0 };
  const [actual, normal] = [beat.tupletNumerator, beat.tupletDenominator].map((term) =>
    integerIn(term, 1, LARGEST_TUPLET),
  );
  const isGrace = beat.graceType !== GraceType.None;
  const ratio = actual && normal && actual !== normal && !isGrace ? { actual, normal } : undefined;
  const length = isGrace ? ZERO : times(lengthOf(value), fraction(ratio?.normal ?? 1, ratio?.actual ?? 1));
  const event = blankEvent(onset, length, value, setting.staff);
  checkLimit('symbolsInMeasure', beat.notes.length);
  const notes = beat.notes.flatMap((note) => readNote(note, setting) ?? []);
  return Object.assign(event, {
    ratio,
    notes,
    voice: `${4 * setting.staff + beat.voice.index + 1}`,
    isRest: notes.length === 0,
    hidden: beat.isEmpty,
    slash: beat.slashed && notes.length > 0 ? 'rhythm' : undefined,
    grace: isGrace ? (beat.graceType === GraceType.OnBeat ? 'appoggiatura' : 'acciaccatura') : undefined,
    marks: marksOf(beat, setting.warn),
    lyrics: lyricsOf(beat),
  });
}

/** Reads the staves of one track, measure by measure. */
class TrackReader {
  readonly placed = new Map<model.Beat, EventInMeasure>();
  /** By voice. Every beat of a file has a dynamic, and only a change is printed. */
  readonly #dynamics = new Map<string, model.DynamicValue>();
  #program: number;

  constructor(
    readonly part: ParsedPart,
    readonly log: WarningLog,
  ) {
    this.#program = part.header.program ?? 0;
  }

  readStaff(staff: model.Staff, index: number): void {
    const { part, log } = this;
    const fretboard = fretboardOf(staff);
    const isFretted = usualStrings({ name: part.header.name, program: part.header.program ?? 0 }) !== undefined;
    const showsFrets = fretboard !== undefined && (staff.showTablature || isFretted);
    const under = staff.showStandardNotation || !staff.showTablature;
    if (showsFrets) (part.tablatures ??= new Map()).set(index, { ...fretboard, under });
    if (staff.showSlash || staff.showNumbered) log.add('Further staves of slashes or numbers are left out');
    const shift = integerIn(staff.displayTranspositionPitch, -WIDEST_TRANSPOSITION, WIDEST_TRANSPOSITION) ?? 0;
    const semitones = staff.isPercussion || isUnderGuitarClef(staff) ? 0 : shift;
    const transposition = { steps: Math.round((7 * semitones) / OCTAVE) + 0, semitones };
    part.measures.forEach((measure, at) => {
      const bar = staff.bars[at];
      if (!bar) return;
      const change = (made: Change): void => void measure.changes.push({ onset: ZERO, staff: index, change: made });
      const [before, key] = [staff.bars[at - 1], keyOf(bar)];
      if (!before) change({ kind: 'transposition', transposition });
      if (!before || !sameValue(clefOf(before), clefOf(bar))) change({ kind: 'clef', clef: clefOf(bar) });
      if (!before || !sameValue(keyOf(before), key)) change({ kind: 'key', key });
      this.#readBar(bar, measure, { staff: index, key, semitones, fretboard, showsFrets, warn: log.at(measure.name) });
    });
  }

  #readBar(bar: model.Bar, measure: ParsedMeasure, setting: NoteSetting): void {
    const { BarLineStyle, SimileMark } = alphaTab().model;
    if (bar.barLineRight === BarLineStyle.LightLight || bar.masterBar.isDoubleBar) measure.barlines.barline = 'double';
    if (bar.sustainPedals.length > 0) setting.warn('Pedal marks are left out');
    const repeats = bar.simileMark === SimileMark.None ? 0 : bar.simileMark === SimileMark.Simple ? 1 : 2;
    if (repeats > 0) measure.repeats = new Map(measure.repeats).set(setting.staff, repeats);
    for (const voice of bar.voices) {
      let onset = ZERO;
      const read = voice.beats.map((beat) => {
        const event = eventOf(beat, onset, setting);
        onset = plus(onset, event.length);
        return { beat, event };
      });
      // Guitar Pro fills the voices that are not used with rests.
      if (read.every(({ event }) => event.isRest && event.marks.length === 0)) continue;
      for (const { beat, event } of read) {
        if (event.isRest && event.grace) continue;
        checkLimit('symbolsInMeasure', measure.events.push(event));
        this.placed.set(beat, { event, measure });
        this.#readChanges(beat, event, measure);
      }
    }
  }

  #readChanges(beat: model.Beat, event: ParsedEvent, measure: ParsedMeasure): void {
    const { AutomationType, DynamicValue } = alphaTab().model;
    const program = integerIn(beat.getAutomation(AutomationType.Instrument)?.value, 0, 127) ?? this.#program;
    if (program !== this.#program && !beat.voice.bar.staff.isPercussion)
      (measure.instruments ??= []).push({ onset: event.onset, instrument: { name: this.part.header.name, program } });
    this.#program = program;
    const [before, text] = [this.#dynamics.get(event.voice), DynamicValue[beat.dynamics]?.toLowerCase()];
    if (event.isRest || event.grace || before === beat.dynamics || !text) return;
    this.#dynamics.set(event.voice, beat.dynamics);
    // The first is only the program's default.
    event.marks = [...event.marks, { kind: 'dynamic', text, hidden: before === undefined }];
  }
}

export function readTrack(track: model.Track, log: WarningLog): ParsedPart {
  const { name, shortName, playbackInfo, isPercussion, staves } = track;
  const part: ParsedPart = {
    id: `${track.index}`,
    header: {
      name: name.trim(),
      abbreviation: shortName.trim(),
      program: isPercussion ? 0 : integerIn(playbackInfo.program, 0, 127),
      channel: isPercussion ? DRUM_CHANNEL : undefined,
      drums: new Map(),
    },
    measures: emptyMeasures(track, (measure) => log.at(measure.name)),
    staves: Math.max(1, staves.length),
    lines: new Map(),
    // Even an empty map has the assembler drop the doubled notes of a chord.
    tablatures: new Map(),
    hidesStaves: false,
  };
  const reader = new TrackReader(part, log);
  staves.forEach((staff, index) => reader.readStaff(staff, index));
  addLines(part, reader.placed);
  return part;
}
