import {
  C_MAJOR,
  isTimed,
  MIDDLE_C,
  midiKeyOf,
  orderNotes,
  stepOf,
  transposeKey,
  transposePitch,
  withMarkPitches,
  type Element,
  type Interval,
  type MarkKind,
  type MarkOf,
  type PitchClass,
  type SpelledPitch,
} from '@tutti/score';
import { checkedPitch, LARGEST_ALTER, spellInKey } from './spelling';

export function movePitch(from: SpelledPitch, by: Interval): SpelledPitch {
  const moved = transposePitch(from, by);
  checkedPitch(moved.pitch);
  return Math.abs(moved.alter) > LARGEST_ALTER ? spellInKey(midiKeyOf(moved), C_MAJOR) : moved;
}

function moveClass({ step, alter }: PitchClass, by: Interval): PitchClass {
  const octaves = Math.trunc(by.steps / 7);
  const moved = movePitch(
    { pitch: MIDDLE_C + step, alter },
    { steps: by.steps - 7 * octaves, semitones: by.semitones - 12 * octaves },
  );
  return { step: stepOf(moved.pitch), alter: moved.alter };
}

export const transposeMark = <Kind extends MarkKind>(mark: MarkOf<Kind>, by: Interval): MarkOf<Kind> =>
  withMarkPitches<Kind>(mark, (pitch) => moveClass(pitch, by));

/** Moves an element's notes and chord symbols, and a key if `withKeys`. Percussion stays where it is. */
export function transposeElement(element: Element, by: Interval, withKeys = false): Element {
  if (by.steps === 0 && by.semitones === 0) return element;
  if (element.kind === 'key' && withKeys) return { ...element, key: transposeKey(element.key, by) };
  if (!isTimed(element)) return element;
  const marks = element.marks.map((mark) => transposeMark(mark, by));
  if (element.kind !== 'cluster') return { ...element, marks };
  const notes = element.notes.map((note) => (note.unpitched ? note : { ...note, ...movePitch(note, by) }));
  return { ...element, marks, notes: orderNotes(notes) };
}
