import {
  compareKeys,
  compareNotes,
  DEFAULT_REST_POSITION,
  NONE,
  positionOf,
  type Cluster,
  type Mark,
  type Note,
  type Rest,
  type StaffId,
} from '@tutti/score';
import { FormatError } from '../common/format-error';
import type { Mutable } from '../common/mutable';
import { storable } from '../common/storable';
import type { Warn } from '../common/warnings';
import type { StateAt } from './appearance';
import type { BeamCounts } from './beams';
import type { ParsedEvent, ParsedMark, ParsedNote } from './parsed';

/** Keeps the products of nested tuplets exact. Only a damaged file comes near it. */
const LARGEST_TUPLET_TERM = 2 ** 24;
/** In positions. A rest that a file puts further off than this takes its usual place. */
const FARTHEST_REST = 40;
const WHOLE = { notehead: 'whole', lbeams: 0, rbeams: 0, dots: 0 } as const;
const PLAIN_NOTE_FIELDS: readonly (keyof ParsedNote)[] = ['pitch', 'alter', 'staff', 'printsAccidental'];

/** The id that the editor gives such a mark, so that adding it again makes no second one. */
const usualId = (mark: ParsedMark): string => ('name' in mark && mark.kind !== 'fermata' ? mark.name : mark.kind);

/** Makes the model's elements. Equal lists of notes and of marks are one object, since a score repeats few of them. */
export class ElementMaker {
  readonly #shared = new Map<string, unknown>();

  /** `autoBeam` is for a file without beams. */
  constructor(readonly autoBeam: boolean) {}

  #share<T>(key: string, make: () => T): T {
    if (!this.#shared.has(key)) this.#shared.set(key, make());
    return this.#shared.get(key) as T;
  }

  #marks({ marks }: ParsedEvent, warn: Warn): readonly Mark[] {
    if (marks.length === 0) return NONE;
    return this.#share(JSON.stringify(marks), () => {
      const counts = new Map<string, number>();
      const named = marks.map((mark) => {
        const [usual, count] = [usualId(mark), counts.get(usualId(mark)) ?? 0];
        counts.set(usual, count + 1);
        return storable({ ...mark, id: count > 0 ? `${usual}-${count.toString(36)}` : usual }, warn);
      });
      return named.sort((a, b) => compareKeys(a.id, b.id));
    });
  }

  #notes(event: ParsedEvent, staffIds: readonly StaffId[], warn: Warn): readonly Note[] {
    if (event.notes.length === 0) return NONE;
    event.notes.sort(compareNotes);
    const key = event.notes.reduce((text, note) => text + noteKey(note, event, staffIds), '');
    return this.#share(key, () =>
      event.notes.map(({ staff, printsAccidental, hidden, silent, ...note }, index) => {
        const own = {
          staff: staff === event.staff ? undefined : staffIds[staff],
          hidden: hidden && !event.hidden,
          silent: silent && !event.silent,
        };
        return storable({ id: `${index}`, ...note, ...own }, warn);
      }),
    );
  }

  make(
    event: ParsedEvent,
    beams: BeamCounts,
    staffIds: readonly StaffId[],
    stateAt: StateAt,
    warn: Warn,
  ): Cluster | Rest {
    const { id, tuplets, stem } = event;
    if (tuplets.some(({ actual, normal }) => Math.max(actual, normal) > LARGEST_TUPLET_TERM)) {
      throw new FormatError('The file has durations that fit no rhythm, so it is probably damaged.');
    }
    const { notehead, dots } = event.fillsMeasure ? WHOLE : event.value;
    const { lbeams, rbeams } = event.fillsMeasure ? WHOLE : beams;
    const staff = staffIds[event.staff] ?? '';
    const marks = this.#marks(event, warn);
    if (event.notes.length > 0 && event.notes.every(({ silent }) => silent)) event.silent = true;
    const notes = this.#notes(event, staffIds, warn);
    // Spelled out, since spreading the common fields is several times slower.
    // prettier-ignore
    const element: Mutable<Cluster> | Mutable<Rest> = event.isRest
      ? { kind: 'rest', id, staff, notehead, lbeams, rbeams, dots, xoffset: 0, tuplets, marks, position: restPosition(event, stateAt) }
      : { kind: 'cluster', id, staff, notehead, lbeams, rbeams, dots, xoffset: 0, tuplets, marks, notes, stem };
    if (event.grace) element.grace = event.grace;
    if (event.cue) element.cue = true;
    if (event.silent && element.kind === 'cluster') element.silent = true;
    if (event.hidden) element.hidden = true;
    if (element.kind === 'cluster' && event.stemless) element.stemless = true;
    if (element.kind === 'cluster' && event.slash) element.slash = event.slash;
    if (element.kind === 'cluster' && event.beams?.feather) element.feather = event.beams.feather;
    if (element.kind === 'cluster' && event.beams?.left && event.onset.n === 0 && !event.grace)
      element.beamFromBefore = true;
    if (element.kind === 'rest' && event.fillsMeasure) element.wholeBar = true;
    else if (this.autoBeam) element.autoBeam = true;
    return element;
  }
}

/** Most notes have only a pitch, which makes a key quickly. */
function noteKey(note: ParsedNote, event: ParsedEvent, staffIds: readonly StaffId[]): string {
  const plain = note.staff === event.staff && Object.keys(note).length === PLAIN_NOTE_FIELDS.length;
  return plain
    ? `${note.pitch} ${note.alter},`
    : JSON.stringify([note, note.staff !== event.staff && staffIds[note.staff], event.hidden, event.silent]);
}

function restPosition({ restPitch, staff, onset }: ParsedEvent, stateAt: StateAt): number {
  const position = restPitch === undefined ? Infinity : positionOf(restPitch, stateAt(staff, onset).clef);
  return Math.abs(position) <= FARTHEST_REST ? position : DEFAULT_REST_POSITION;
}
