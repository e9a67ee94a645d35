import {
  fretMeasure,
  printedAccidentals,
  type Cluster,
  type FretPlace,
  type FrettedMeasure,
  type MeasureContext,
  type Note,
  type Score,
} from '@tutti/score';

/** What the model derives and MusicXML spells out, for the notes of one measure. */
export class NoteFacts {
  /** Notes are shared between clusters, so a note is known by both. */
  readonly #tied = new Map<Cluster, Note[]>();
  readonly #accidentals: ReadonlyMap<Cluster, readonly Note[]>;
  readonly #frets: readonly FrettedMeasure[];

  constructor(score: Score, context: MeasureContext) {
    this.#frets = score.staves.flatMap((staff) => (staff.tablature ? fretMeasure(score, context, staff) : []));
    for (const { to } of context.ties) this.#tied.set(to.cluster, [...(this.#tied.get(to.cluster) ?? []), to.note]);
    this.#accidentals = printedAccidentals(context);
  }

  isTiedFromLeft(cluster: Cluster, note: Note): boolean {
    return note.tieLeft === true || (this.#tied.get(cluster)?.includes(note) ?? false);
  }

  /** Nothing off a tablature, and for a note that cannot be played. */
  placeOf(cluster: Cluster, note: Note): FretPlace | undefined {
    return this.#frets.find((frets) => frets.has(cluster))?.get(cluster)?.[cluster.notes.indexOf(note)];
  }

  needsAccidental(cluster: Cluster, note: Note): boolean {
    return this.#accidentals.get(cluster)?.includes(note) ?? false;
  }
}
