import { invertInterval, staffStateAt, transposePitch, UNISON, type Interval, type Pitch } from '@tutti/score';
import type { Draft } from '../draft';
import type { Spot } from './spelling';

// The score holds written pitches. Somebody who reads at concert pitch names notes and chords as they see them.

export const writtenToShown = ({ host }: Draft, { context, staff, onset }: Spot): Interval =>
  host.shownInterval?.(staffStateAt(context, staff, onset)) ?? UNISON;

/** The written step (0 for C) that the user means by a letter. */
export const writtenStep = (draft: Draft, spot: Spot, letter: number): number =>
  letter - writtenToShown(draft, spot).steps;

/** The alteration with which a written pitch shows the accidental that the user chose. */
export function writtenAlter(draft: Draft, spot: Spot, pitch: Pitch, shownAlter: number): number {
  const by = writtenToShown(draft, spot);
  return transposePitch({ pitch: pitch + by.steps, alter: shownAlter }, invertInterval(by)).alter;
}
