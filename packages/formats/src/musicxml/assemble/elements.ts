import {
  comparePitches,
  compareKeys,
  DEFAULT_REST_POSITION,
  NONE,
  positionOf,
  type Cluster,
  type Mark,
  type Note,
  type Rest,
  type StaffId,
} from '@tutti/score';
import { FormatError } from '../../format-error';
import { storable } from '../../storable';
import type { Warn } from '../../warnings';
import type { Event, MarkDraft, Mutable } from '../read/draft';
import type { StateAt } from './appearance';
import type { BeamCounts } from './beams';

const LARGEST_TUPLET_TERM = 2 ** 24;
const FARTHEST_REST = 40;

/** The id that the editor gives such a mark, so that adding it again makes no second one. */
const usualId = (mark: MarkDraft): string => ('name' in mark && mark.kind !== 'fermata' ? mark.name : mark.kind);

/** Makes the model's elements. Equal lists of notes and of marks are one object, since a score repeats few of them. */
export class ElementMaker {
  readonly #shared = new Map<string, unknown>();

  /** `autoBeam` is for a file without beams. */
  constructor(readonly autoBeam: boolean) {}

  #share<T>(key: string, make: () => T): T {
    if (!this.#shared.has(key)) this.#shared.set(key, make());
    return this.#shared.get(key) as T;
  }

  #marks({ marks }: Event, warn: Warn): readonly Mark[] {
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

  #notes(event: Event, staffIds: readonly StaffId[], warn: Warn): readonly Note[] {
    if (event.notes.length === 0) return NONE;
    const notes = event.notes.sort(comparePitches).map(({ staff, printsAccidental, hidden, ...note }, index) => ({
      id: `${index}`,
      ...note,
      staff: staff === event.staff ? undefined : staffIds[staff],
      hidden: hidden && !event.hidden,
    }));
    return this.#share(JSON.stringify(notes), () => notes.map((note) => storable(note, warn)));
  }

  make(event: Event, beams: BeamCounts, staffIds: readonly StaffId[], stateAt: StateAt, warn: Warn): Cluster | Rest {
    const { id, value, tuplets } = event;
    if (tuplets.some(({ actual, normal }) => Math.max(actual, normal) > LARGEST_TUPLET_TERM)) {
      throw new FormatError('The file has durations that fit no rhythm, so it is probably damaged.');
    }
    const timed = {
      id,
      staff: staffIds[event.staff] ?? '',
      notehead: value.notehead,
      lbeams: beams.lbeams,
      rbeams: beams.rbeams,
      dots: value.dots,
      xoffset: 0,
      tuplets,
      marks: this.#marks(event, warn),
    };
    const element: Mutable<Cluster> | Mutable<Rest> = event.isRest
      ? { kind: 'rest', ...timed, position: restPosition(event, stateAt) }
      : { kind: 'cluster', ...timed, notes: this.#notes(event, staffIds, warn), stem: event.stem };
    if (event.grace) element.grace = event.grace;
    if (event.cue) element.cue = true;
    if (event.hidden) element.hidden = true;
    if (element.kind === 'cluster' && event.stemless) element.stemless = true;
    if (element.kind === 'rest' && event.fillsMeasure) return { ...element, ...WHOLE_BAR };
    if (this.autoBeam) element.autoBeam = true;
    return element;
  }
}

const WHOLE_BAR = { notehead: 'whole', lbeams: 0, rbeams: 0, dots: 0, wholeBar: true } as const;

function restPosition({ restPitch, staff, onset }: Event, stateAt: StateAt): number {
  const position = restPitch === undefined ? Infinity : positionOf(restPitch, stateAt(staff, onset).clef);
  return Math.abs(position) <= FARTHEST_REST ? position : DEFAULT_REST_POSITION;
}
