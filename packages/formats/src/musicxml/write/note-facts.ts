import {
  compareFractions,
  staffOfNote,
  staffStateAt,
  ZERO,
  type Cluster,
  type MeasureContext,
  type Note,
  type StaffId,
} from '@tutti/score';
import { AccidentalMemory } from '../../common/accidentals';

/** Notes are shared between clusters, so a note is known by both. */
class NoteSet {
  readonly #notes = new Map<Cluster, Note[]>();

  add(cluster: Cluster, note: Note): void {
    if (!this.#notes.get(cluster)?.push(note)) this.#notes.set(cluster, [note]);
  }

  has(cluster: Cluster, note: Note): boolean {
    return this.#notes.get(cluster)?.includes(note) ?? false;
  }
}

/** What the model derives and MusicXML spells out, for the notes of one measure. */
export class NoteFacts {
  readonly #tied = new NoteSet();
  readonly #accidentals = new NoteSet();

  constructor(context: MeasureContext) {
    for (const { to } of context.ties) this.#tied.add(to.cluster, to.note);
    const clusters = context.bars
      .flatMap(({ bar, onsets }) =>
        bar.elements.flatMap((element, index) =>
          element.kind === 'cluster' ? { element, onset: onsets[index] ?? ZERO } : [],
        ),
      )
      .sort((a, b) => compareFractions(a.onset, b.onset) || +!a.element.grace - +!b.element.grace);
    const memories = new Map<StaffId, AccidentalMemory>();
    for (const { element, onset } of clusters) {
      for (const note of element.notes) {
        const staff = staffOfNote(note, element);
        const memory = memories.get(staff) ?? new AccidentalMemory();
        memories.set(staff, memory);
        const { key } = staffStateAt(context, staff, onset);
        if (memory.needs(note, key, this.isTiedFromLeft(element, note))) this.#accidentals.add(element, note);
      }
    }
  }

  isTiedFromLeft(cluster: Cluster, note: Note): boolean {
    return note.tieLeft === true || this.#tied.has(cluster, note);
  }

  needsAccidental(cluster: Cluster, note: Note): boolean {
    return this.#accidentals.has(cluster, note);
  }
}
