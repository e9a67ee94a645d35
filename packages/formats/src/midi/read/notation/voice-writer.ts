import {
  DRUM_KIT,
  CLEFS,
  cluster,
  countingIds,
  NONE,
  pitchAt,
  rest,
  type Cluster,
  type Key,
  type Mark,
  type Note,
  type Rest,
  type SpelledPitch,
  type StaffId,
  type Tuplet,
} from '@tutti/score';
import { checkLimit } from '../../../common/limits';
import { groupBy } from '../../../common/lists';
import type { Span } from '../time/grid';
import type { GridNote } from '../time/quantise';
import { piecesOf, tupletsOf, type Piece } from './rhythm';
import type { MeasureBuilder, ScoreBuilder } from './score-builder';

/** The written pitch of a sounding key. Absent for drums. */
export type Speller = ((key: number, signature: Key, motion: number) => SpelledPitch) | undefined;

/** An element, and when it starts. */
export interface WrittenElement {
  readonly time: number;
  readonly element: Cluster | Rest;
}

const STACCATO: readonly Mark[] = [{ id: 'staccato', kind: 'articulation', name: 'staccato' }];
/** The five lines and four spaces. */
const STAFF_POSITIONS = 9;
/** The position of the model's lowest pitch under a percussion clef. */
const LOWEST_POSITION = -30;
/** One for each MIDI key, so that any chord of drums finds room. */
const DRUM_POSITIONS = 128;

/** A drum that is not of the kit gets some place on the staff. Two in one chord never share a place. */
function drumHeads(keys: readonly number[]): Omit<Note, 'id'>[] {
  const taken = new Set<number>();
  return keys.map((key) => {
    const drum = DRUM_KIT.find((each) => each.key === key);
    let position = drum?.position ?? key % STAFF_POSITIONS;
    while (taken.has(position)) position = ((position + 1 - LOWEST_POSITION) % DRUM_POSITIONS) + LOWEST_POSITION;
    taken.add(position);
    const shape = drum ? drum.shape : 'triangle';
    return {
      pitch: pitchAt(position, CLEFS.percussion),
      alter: 0,
      unpitched: true,
      drum: key,
      ...(shape && { shape }),
    };
  });
}

/** Writes the notes of one voice as clusters and rests, a measure at a time and in their order. */
export class VoiceWriter {
  readonly #newId = countingIds();
  /** A note keeps its spelling while it is tied, even into another key. */
  readonly #spellings = new Map<GridNote, SpelledPitch>();
  readonly #byStart: ReadonlyMap<number, readonly GridNote[]>;
  #next = 0;
  #sounding: GridNote[] = [];

  constructor(
    private readonly notes: readonly GridNote[],
    private readonly staff: StaffId,
    private readonly speller: Speller,
    private readonly builder: ScoreBuilder,
  ) {
    this.#byStart = groupBy(notes, ({ start }) => start);
  }

  /** Nothing if the voice is silent throughout. `span` is the beats to write, which must hold all of the measure's notes. */
  write(measure: MeasureBuilder, span: Span = measure): WrittenElement[] {
    const notes = this.#sounding.filter(({ end }) => end > measure.start);
    while ((this.notes[this.#next]?.start ?? Infinity) < measure.end) notes.push(this.notes[this.#next++] as GridNote);
    this.#sounding = notes;
    if (notes.length === 0) return [];
    checkLimit('symbolsInMeasure', notes.length);
    const inside = notes
      .flatMap(({ start, end }) => [start, end])
      .filter((time) => time > span.start && time < span.end);
    const edges = [...new Set([span.start, ...inside, span.end])].sort((a, b) => a - b);
    const beats = measure.beats.filter(({ start, end }) => start >= span.start && end <= span.end);
    const spans = tupletsOf({ ...measure, beats }, edges);
    const tuplets = new Map(
      spans.map((each) => [each, [{ id: this.#newId(), actual: each.actual, normal: each.normal }]]),
    );
    return edges.slice(1).flatMap((end, index) => {
      const start = edges[index] ?? end;
      const chord = notes.filter((note) => note.start <= start && note.end > start);
      return piecesOf({ start, end }, measure, spans, chord.length === 0).flatMap((piece) => {
        this.builder.count(1 + chord.length);
        const inTuplets = (piece.tuplet && tuplets.get(piece.tuplet)) ?? NONE;
        return this.#elementsOf(piece, chord, inTuplets, measure.signature).map((element) => ({
          time: piece.start,
          element,
        }));
      });
    });
  }

  wholeBarRest(): Rest {
    return rest({ id: this.#newId(), staff: this.staff, notehead: 'whole', wholeBar: true });
  }

  #elementsOf(piece: Piece, chord: readonly GridNote[], tuplets: readonly Tuplet[], key: Key): (Cluster | Rest)[] {
    const { staff, speller } = this;
    const timed = { id: this.#newId(), staff, ...piece.value, tuplets, autoBeam: true };
    if (chord.length === 0) return [rest(timed)];
    const heads = speller
      ? chord.map((note) => this.#spell(note, key, speller))
      : drumHeads(chord.map((note) => note.key));
    const notes = chord.map((note, index) => ({
      ...(heads[index] as SpelledPitch),
      id: index.toString(36),
      ...(note.start < piece.start && { tieLeft: true }),
      ...(note.end > piece.end && { tieRight: true }),
    }));
    const detached = chord.every(({ staccato, end }) => staccato && end === piece.end);
    const main = cluster({ ...timed, notes, marks: detached ? STACCATO : NONE });
    const graced = chord.find(({ grace, start }) => grace !== undefined && start === piece.start);
    if (graced?.grace === undefined || !speller) return [main];
    const grace = { id: '0', ...speller(graced.grace, key, graced.key - graced.grace) };
    return [
      cluster({ id: this.#newId(), staff, rbeams: 1, autoBeam: true, grace: 'acciaccatura', notes: [grace] }),
      main,
    ];
  }

  #spell(note: GridNote, key: Key, speller: NonNullable<Speller>): SpelledPitch {
    const [following, ...others] = this.#byStart.get(note.end) ?? [];
    const motion = following && others.length === 0 ? following.key - note.key : 0;
    const spelling = this.#spellings.get(note) ?? speller(note.key, key, motion);
    this.#spellings.set(note, spelling);
    return spelling;
  }
}
