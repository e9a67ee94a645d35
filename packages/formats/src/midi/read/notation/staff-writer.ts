import {
  HIGHEST_PITCH,
  invertInterval,
  isPitchedClef,
  LOWEST_PITCH,
  PROGRAM_NAMES,
  spellMidiKey,
  withItem,
  writtenKey,
  type Clef,
  type Element,
  type Layer,
  type Mark,
  type Staff,
} from '@tutti/score';
import { groupBy } from '../../../common/lists';
import { WHOLE, type Timed } from '../recording/recording';
import type { GridNote } from '../time/quantise';
import { clefsFor } from './clefs';
import { nearestAttack, type Melody } from './lyrics';
import type { MeasureBuilder, ScoreBuilder } from './score-builder';
import { VoiceWriter, type Speller, type WrittenElement } from './voice-writer';

export interface StaffMusic {
  readonly staff: Staff;
  /** From the upper one down. */
  readonly voices: readonly { readonly layer: Layer; readonly notes: readonly GridNote[] }[];
  readonly dynamics?: ReadonlyMap<MeasureBuilder, string>;
  /** The changes of its sound. */
  readonly programs: readonly Timed<number>[];
}

export function spellerFor(staff: Staff): Speller {
  if (!isPitchedClef(staff.clef)) return undefined;
  const { semitones } = invertInterval(staff.transposition);
  return (key, signature, motion) => {
    const { pitch, alter } = spellMidiKey(key + semitones, writtenKey(signature, staff), motion);
    // MIDI goes an octave below the model's lowest C.
    const octaves = pitch < LOWEST_PITCH ? Math.ceil((LOWEST_PITCH - pitch) / 7) : 0;
    return { pitch: Math.min(HIGHEST_PITCH, pitch + 7 * octaves), alter };
  };
}

function clefsOf({ staff, voices }: StaffMusic, builder: ScoreBuilder): Clef[] {
  if (!isPitchedClef(staff.clef)) return builder.measures.map(() => staff.clef);
  const byMeasure = groupBy(
    voices.flatMap(({ notes }) => notes),
    ({ start }) => builder.at(start),
  );
  const keys = builder.measures.map(
    (measure) => byMeasure.get(measure)?.map(({ key }) => key - staff.transposition.semitones) ?? [],
  );
  return clefsFor(keys, staff.clef);
}

const isAttack = ({ element }: WrittenElement): boolean =>
  element.kind === 'cluster' && !element.grace && element.notes.some(({ tieLeft }) => !tieLeft);

/** A lower voice comes and goes with the overlaps, and its rests would only clutter the staff. */
const withRestHidden = (element: Element): Element =>
  element.kind === 'rest' && element.tuplets.length === 0 ? { ...element, hidden: true } : element;

function withDynamic(written: readonly WrittenElement[], text: string | undefined): readonly WrittenElement[] {
  const index = Math.max(0, written.findIndex(isAttack));
  const first = written[index];
  if (!first || !text) return written;
  const marks = withItem<Mark>(first.element.marks, { id: 'dynamic', kind: 'dynamic', text });
  return written.with(index, { ...first, element: { ...first.element, marks } });
}

/** Puts each change of instrument before the note that is nearest to it. */
function withPrograms(written: readonly WrittenElement[], programs: readonly Timed<number>[], staff: Staff): Element[] {
  const attacks = written.filter(isAttack);
  const changes = new Map(
    programs.map(({ time, value }) => [nearestAttack({ attacks }, time)?.time ?? written[0]?.time, value]),
  );
  return written.flatMap(({ time, element }, index): Element[] => {
    const program = time === written[index - 1]?.time ? undefined : changes.get(time);
    if (program === undefined) return [element];
    const instrument = { name: PROGRAM_NAMES[program] ?? '', program };
    const { id, transposition } = staff;
    return [{ kind: 'transposition', id: `sound-${element.id}`, staff: id, transposition, instrument }, element];
  });
}

/** Writes a staff's bars into the measures. Returns the clef that it starts with, and its upper voice for lyrics to follow. */
export function writeStaff(music: StaffMusic, builder: ScoreBuilder): { clef: Clef; melody: Melody } {
  const { staff, voices, dynamics } = music;
  const clefs = clefsOf(music, builder);
  const attacks: WrittenElement[] = [];
  // A note that is played a little early belongs to the next measure.
  const programs = groupBy(music.programs, ({ time }) => builder.at(time + WHOLE / 32));
  voices.forEach(({ layer, notes }, rank) => {
    const writer = new VoiceWriter(notes, staff.id, spellerFor(staff), builder);
    builder.measures.forEach((measure, index) => {
      const own = writer.write(measure);
      if (rank > 0)
        return builder.addBar(
          measure,
          layer.id,
          own.map(({ element }) => (isPitchedClef(staff.clef) ? withRestHidden(element) : element)),
        );
      const written = withDynamic(
        own.length > 0 ? own : [{ time: measure.start, element: writer.wholeBarRest() }],
        dynamics?.get(measure),
      );
      const elements = withPrograms(written, programs.get(measure) ?? [], staff);
      const clef = clefs[index] ?? staff.clef;
      if (clef !== (clefs[index - 1] ?? clef))
        elements.unshift({ kind: 'clef', id: `clef-${index}`, staff: staff.id, clef });
      attacks.push(...written.filter(isAttack));
      builder.addBar(measure, layer.id, elements);
    });
  });
  return { clef: clefs[0] ?? staff.clef, melody: { layer: voices[0]?.layer.id ?? '', attacks } };
}
