import { asDrumOfPlace, isChord, kitAt, tiedNotes, type Located, type LocatedNote } from '@tutti/edits';
import { findLayer, orderNotes, staffOfNote, type Cluster, type Drum, type Note, type StaffPlace } from '@tutti/score';
import { currentNoteOf, selectedItems, selectedRange, targetsOf } from '../../state/current';
import type { Draft } from '../../state/draft';
import { keepsMeter } from '../../state/edit-state';
import { editElements } from './edit-elements';

export const staffPlaceOf = ({ at, note }: LocatedNote): StaffPlace => ({
  context: at.bar.context,
  staff: staffOfNote(note, at.element),
  onset: at.onset,
});

/** The kit that a note is struck on, if it is a drum set's. */
export function kitOfNote({ score }: Draft, target: LocatedNote): readonly Drum[] | undefined {
  const layer = target.note.unpitched && findLayer(score, target.at.bar.address.layer);
  return layer ? kitAt(score, layer, staffPlaceOf(target)) : undefined;
}

/** The notes of a selected chord that were picked out of it, or all of them if it is selected as a whole. */
export function pickedNotes(draft: Draft, { bar, element }: Located<Cluster>): readonly Note[] {
  const picked = selectedItems(draft).flatMap((item) =>
    item.kind === 'element' && item.element === element.id && item.layer === bar.address.layer ? [item.note] : [],
  );
  const notes = element.notes.filter(({ id }) => picked.includes(id));
  return notes.length === 0 || picked.includes(undefined) ? element.notes : notes;
}

/** Every note in the selection, or the current note. */
export function targetNotes(draft: Draft): LocatedNote[] {
  const isSingle = !selectedRange(draft) && !draft.others;
  return targetsOf(draft, isChord, 'note').flatMap((at) =>
    (isSingle
      ? at.element.notes.filter((note) => note === currentNoteOf(draft, at.element))
      : pickedNotes(draft, at)
    ).map((note) => ({ at, note })),
  );
}

/** Replaces notes. A note that lands on another of its cluster takes its place. */
export function editNotes(draft: Draft, targets: readonly LocatedNote[], change: (target: LocatedNote) => Note): Draft {
  const byCluster = new Map<Cluster, { at: Located<Cluster>; notes: Map<string, Note> }>();
  for (const target of targets) {
    const edits = byCluster.get(target.at.element) ?? { at: target.at, notes: new Map<string, Note>() };
    byCluster.set(target.at.element, edits);
    edits.notes.set(target.note.id, change(target));
  }
  return editElements(
    draft,
    Array.from(byCluster.values(), ({ at }) => at),
    (cluster) => {
      const edits = byCluster.get(cluster)?.notes;
      const moved = cluster.notes.flatMap((note) => {
        const next = edits?.get(note.id);
        return next && next.pitch !== note.pitch ? [next.pitch] : [];
      });
      // The standard keymap lets F and F sharp share a chord. In Gsharp's, a chord has one note on each line.
      const stays = (note: Note): boolean => !edits?.has(note.id) && (keepsMeter(draft) || !moved.includes(note.pitch));
      return { ...cluster, notes: orderNotes([...(edits?.values() ?? []), ...cluster.notes.filter(stays)]) };
    },
  );
}

type Pitched = Pick<Note, 'pitch' | 'alter'>;

/** Changes the pitch of notes. Where the meter is kept, those that are tied to one go with it. */
export function repitch(
  draft: Draft,
  targets: readonly LocatedNote[],
  change: (target: LocatedNote) => Pitched,
): Draft {
  const pitches = new Map<Cluster, Map<string, Pitched>>();
  const all: LocatedNote[] = [];
  for (const target of targets) {
    if (pitches.get(target.at.element)?.has(target.note.id)) continue;
    const { pitch, alter } = change(target);
    for (const each of keepsMeter(draft) ? tiedNotes(draft.score, target) : [target]) {
      const ofCluster = pitches.get(each.at.element) ?? new Map<string, Pitched>();
      pitches.set(each.at.element, ofCluster.set(each.note.id, { pitch, alter }));
      all.push(each);
    }
  }
  const changed = editNotes(draft, all, (target) => {
    const { at, note } = target;
    const moved = { ...note, ...pitches.get(at.element)?.get(note.id) };
    const kit = moved.pitch === note.pitch ? undefined : kitOfNote(draft, target);
    return kit ? asDrumOfPlace(moved, kit) : moved;
  });
  return targets.length === 1 ? { ...changed, note: targets[0]?.note.id } : changed;
}

/** Adds a note to a chord and makes it current. In Gsharp's keymap it replaces another on its line. */
export function addToChord(draft: Draft, at: Located<Cluster>, note: Note): Draft {
  const [first] = at.element.notes;
  const chain = first && keepsMeter(draft) ? tiedNotes(draft.score, { at, note: first }) : [];
  const tied = chain.filter((each) => each.at.element.notes.length === at.element.notes.length);
  const same = at.element.notes.find(({ pitch, alter }) => pitch === note.pitch && alter === note.alter);
  const input = { ...draft.input, pitch: note.pitch, alter: undefined };
  const item = draft.item?.kind === 'element' ? { ...draft.item, note: undefined } : draft.item;
  if (same) return { ...draft, input, item, note: same.id };
  const last = tied.toSorted((a, b) => a.at.bar.measureIndex - b.at.bar.measureIndex || a.at.index - b.at.index).at(-1);
  const added = editElements(draft, tied.length > 1 ? tied.map((each) => each.at) : [at], (cluster) => {
    const others = cluster.notes.filter(({ pitch }) => keepsMeter(draft) || pitch !== note.pitch);
    const tieRight = tied.length > 1 && cluster !== last?.at.element;
    return { ...cluster, notes: orderNotes([...others, { ...note, ...(tieRight && { tieRight }) }]) };
  });
  return { ...added, input, item, note: note.id };
}
