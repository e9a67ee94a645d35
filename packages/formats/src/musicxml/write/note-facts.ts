import { printedAccidentals, type Cluster, type MeasureContext, type Note } from '@tutti/score';

/** What the model derives and MusicXML spells out, for the notes of one measure. */
export class NoteFacts {
  /** Notes are shared between clusters, so a note is known by both. */
  readonly #tied = new Map<Cluster, Note[]>();
  readonly #accidentals: ReadonlyMap<Cluster, readonly Note[]>;

  constructor(context: MeasureContext) {
    for (const { to } of context.ties) this.#tied.set(to.cluster, [...(this.#tied.get(to.cluster) ?? []), to.note]);
    this.#accidentals = printedAccidentals(context);
  }

  isTiedFromLeft(cluster: Cluster, note: Note): boolean {
    return note.tieLeft === true || (this.#tied.get(cluster)?.includes(note) ?? false);
  }

  needsAccidental(cluster: Cluster, note: Note): boolean {
    return this.#accidentals.get(cluster)?.includes(note) ?? false;
  }
}
