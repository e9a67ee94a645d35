import { refuse, tiedNotes, type Located, type LocatedNote } from '@tutti/edits';
import {
  findStaff,
  fretboardOf,
  midiKeyOf,
  staffStateAt,
  tablatureOf,
  type Cluster,
  type Fretboard,
  type FretPlace,
  type Note,
} from '@tutti/score';
import type { Draft } from '../../state/draft';
import { placesOf } from '../../state/tablature';
import { editNotes, staffPlaceOf } from '../common/notes';

/** A note with what a guitarist knows of it. */
export interface FrettedNote extends LocatedNote {
  readonly board: Fretboard;
  /** Nothing if it cannot be played. */
  readonly place: FretPlace | undefined;
  /** The MIDI key that sounds. */
  readonly key: number;
}

/** The notes of a chord where a tablature has them, or would have them if the staff had one. */
export function frettedNotes({ score }: Draft, at: Located<Cluster>): FrettedNote[] {
  const home = findStaff(score, score.layers.find(({ id }) => id === at.bar.address.layer)?.staves[0]);
  const board = fretboardOf(score, home?.id);
  if (!home || !board) return refuse('This is for an instrument with frets. Add a tablature to the staff first.');
  const places = placesOf(score, at, tablatureOf(score, home.id) ?? { ...home, tablature: board });
  return at.element.notes.map((note, index) => {
    const { context, staff, onset } = staffPlaceOf({ at, note });
    const key = midiKeyOf(note) + staffStateAt(context, staff, onset).transposition.semitones;
    return { at, note, board, place: places[index], key };
  });
}

export const fretted = (draft: Draft, { at, note }: LocatedNote): FrettedNote =>
  frettedNotes(draft, at)[at.element.notes.indexOf(note)] as FrettedNote;

/** Gives notes some fields, and those that are tied to them too, since they are one sound on one string. */
export function withFields(draft: Draft, changes: readonly (readonly [LocatedNote, Partial<Note>])[]): Draft {
  const all = changes.flatMap(([target, fields]) =>
    tiedNotes(draft.score, target).map((each) => ({ ...each, fields })),
  );
  const fieldsOf = new Map<LocatedNote, Partial<Note>>(all.map((each) => [each, each.fields]));
  return editNotes(draft, all, (each) => ({ ...each.note, ...fieldsOf.get(each) }));
}
