import { addressOf, dropBrokenTies, holds, isChord, lastBefore, locate, type LocatedNote } from '@tutti/edits';
import { isTimed, midiKeyOf } from '@tutti/score';
import type { Draft } from '../../state/draft';
import { editNotes } from '../common/notes';

/** The note of the same sound in the element before. */
function partnerBefore({ score }: Draft, { at, note }: LocatedNote): LocatedNote[] {
  const before = lastBefore(score, at, isTimed);
  if (!before || !holds(isChord)(before) || at.bar.measureIndex - before.bar.measureIndex > 1) return [];
  const partner = before.element.notes.find((each) => midiKeyOf(each) === midiKeyOf(note));
  return partner ? [{ at: before, note: partner }] : [];
}

function relocated({ score }: Draft, target: LocatedNote): LocatedNote[] {
  const at = locate(score, addressOf(target.at));
  if (!at || !holds(isChord)(at)) return [];
  return at.element.notes.filter(({ id }) => id === target.note.id).map((note) => ({ at, note }));
}

/** Makes or takes away the ties on one side of some notes. Either end of a tie stands for all of it. */
export function setTies(draft: Draft, notes: readonly LocatedNote[], side: 'Left' | 'Right', tied: boolean): Draft {
  const flag = tied || undefined;
  const partners = side === 'Left' ? notes.flatMap((each) => partnerBefore(draft, each)) : [];
  const started = editNotes(draft, partners, ({ note }) => ({ ...note, tieRight: flag }));
  const next = editNotes(
    started,
    notes.flatMap((each) => relocated(started, each)),
    ({ note }) => ({ ...note, [`tie${side}`]: flag }),
  );
  return { ...next, score: dropBrokenTies(draft.score, next.score) };
}
