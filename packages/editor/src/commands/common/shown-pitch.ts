import { transposeMark, type Located } from '@tutti/edits';
import {
  invertInterval,
  staffStateAt,
  transposePitch,
  UNISON,
  type Element,
  type Interval,
  type Pitch,
  type StaffPlace,
} from '@tutti/score';
import type { Draft } from '../../state/draft';
import type { Host } from '../../state/host';

// The score holds written pitches. Somebody who reads at concert pitch names notes and chords as they see them.

export const writtenToShown = ({ host }: Pick<Draft, 'host'>, { context, staff, onset }: StaffPlace): Interval =>
  host.shownInterval?.(staffStateAt(context, staff, onset), staff) ?? UNISON;

/** An element with its notes and chord symbols as the screen has them. Use it only to name them: they may be out of range. */
export function asShown({ bar, element, onset }: Located, host: Host): Element {
  if (element.kind !== 'cluster' && element.kind !== 'rest') return element;
  const by = writtenToShown({ host }, { context: bar.context, staff: element.staff, onset });
  if (by.steps === 0 && by.semitones === 0) return element;
  const marks = element.marks.map((mark) => transposeMark(mark, by));
  if (element.kind === 'rest') return { ...element, marks };
  const notes = element.notes.map((note) => (note.unpitched ? note : { ...note, ...transposePitch(note, by) }));
  return { ...element, marks, notes };
}

/** The written step (0 for C) that the user means by a letter. */
export const writtenStep = (draft: Draft, place: StaffPlace, letter: number): number =>
  letter - writtenToShown(draft, place).steps;

/** The alteration with which a written pitch shows the accidental that the user chose. */
export function writtenAlter(draft: Draft, place: StaffPlace, pitch: Pitch, shownAlter: number): number {
  const by = writtenToShown(draft, place);
  return transposePitch({ pitch: pitch + by.steps, alter: shownAlter }, invertInterval(by)).alter;
}
