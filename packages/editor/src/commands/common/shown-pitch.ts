import {
  invertInterval,
  staffStateAt,
  transposePitch,
  UNISON,
  type Element,
  type Interval,
  type Pitch,
} from '@tutti/score';
import type { Located } from '../../operations/located';
import type { Spot } from '../../operations/spelling';
import { transposeChord } from '../../operations/transposition';
import type { Draft } from '../../state/draft';
import type { Host } from '../../state/host';

// The score holds written pitches. Somebody who reads at concert pitch names notes and chords as they see them.

export const writtenToShown = ({ host }: Pick<Draft, 'host'>, { context, staff, onset }: Spot): Interval =>
  host.shownInterval?.(staffStateAt(context, staff, onset)) ?? UNISON;

/** An element with its notes and chord symbols as the screen has them. It is for naming, and may be out of range. */
export function asShown({ bar, element, onset }: Located, host: Host): Element {
  if (element.kind !== 'cluster' && element.kind !== 'rest') return element;
  const by = writtenToShown({ host }, { context: bar.context, staff: element.staff, onset });
  if (by.steps === 0 && by.semitones === 0) return element;
  const marks = element.marks.map((mark) => (mark.kind === 'chord' ? transposeChord(mark, by) : mark));
  if (element.kind === 'rest') return { ...element, marks };
  const notes = element.notes.map((note) => (note.unpitched ? note : { ...note, ...transposePitch(note, by) }));
  return { ...element, marks, notes };
}

/** The written step (0 for C) that the user means by a letter. */
export const writtenStep = (draft: Draft, spot: Spot, letter: number): number =>
  letter - writtenToShown(draft, spot).steps;

/** The alteration with which a written pitch shows the accidental that the user chose. */
export function writtenAlter(draft: Draft, spot: Spot, pitch: Pitch, shownAlter: number): number {
  const by = writtenToShown(draft, spot);
  return transposePitch({ pitch: pitch + by.steps, alter: shownAlter }, invertInterval(by)).alter;
}
