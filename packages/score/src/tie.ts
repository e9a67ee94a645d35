import { isTimed, staffOfNote, type Cluster, type Note } from './element';
import { NONE } from './equality';
import { compareFractions, ZERO, type Fraction } from './fraction';
import type { LayerId } from './id';
import type { MeasureKey } from './measure';
import { midiKeyOf } from './pitch';
import type { PlacedBar } from './timing';

export interface TieEnd {
  readonly layer: LayerId;
  readonly measure: MeasureKey;
  readonly cluster: Cluster;
  readonly note: Note;
  readonly onset: Fraction;
  /** No other element of its bar that takes time, or grace note, stands after it. */
  readonly lastInBar: boolean;
}

export interface Tie {
  readonly from: TieEnd;
  readonly to: TieEnd;
}

export interface MeasureTies {
  /** The ties that end in this measure. Some start in the one before. */
  readonly ties: readonly Tie[];
  /** Notes tied to the right that find no partner in this measure. */
  readonly openTies: readonly TieEnd[];
}

/** A note, and the place of its cluster among the timed elements of its bar. */
interface Candidate extends TieEnd {
  readonly rank: number;
}

const NO_TIES: MeasureTies = { ties: NONE, openTies: NONE };

const hasTie = ({ bar }: PlacedBar): boolean =>
  bar.elements.some((each) => each.kind === 'cluster' && each.notes.some((note) => note.tieRight || note.tieLeft));

function notesOf({ bar, onsets }: PlacedBar, measure: MeasureKey): Candidate[] {
  const notes: Candidate[] = [];
  const last = bar.elements.findLast(isTimed);
  let rank = 0;
  bar.elements.forEach((element, index) => {
    if (element.kind === 'cluster') {
      const [onset, lastInBar] = [onsets[index] ?? ZERO, element === last];
      for (const note of element.notes) {
        notes.push({ layer: bar.layer, measure, cluster: element, note, onset, lastInBar, rank });
      }
    }
    if (isTimed(element)) rank++;
  });
  return notes;
}

/**
 * A tie goes to the same sound in the next element of its layer. Failing that, it goes to the first later note of that
 * sound on its staff that is tied to the left, as in a broken chord or from one voice to another.
 */
export function tiesOf(measure: MeasureKey, bars: readonly PlacedBar[], incoming: readonly TieEnd[]): MeasureTies {
  const tied = new Set(incoming.map(({ layer }) => layer));
  for (const placed of bars) if (hasTie(placed)) tied.add(placed.bar.layer);
  if (tied.size === 0) return NO_TIES;
  const notes = bars.filter(({ bar }) => tied.has(bar.layer)).flatMap((bar) => notesOf(bar, measure));
  const partners = new Map<TieEnd, Candidate>();
  const taken = new Set<Candidate>();
  const pair = (from: TieEnd, fits: (to: Candidate) => boolean): void => {
    if (partners.has(from)) return;
    const sound = midiKeyOf(from.note);
    let best: Candidate | undefined;
    for (const to of notes) {
      if (!fits(to) || midiKeyOf(to.note) !== sound || taken.has(to)) continue;
      if (!best || compareFractions(to.onset, best.onset) < 0) best = to;
    }
    if (!best) return;
    partners.set(from, best);
    taken.add(best);
  };
  const invites = (from: TieEnd, to: TieEnd): boolean =>
    to.note.tieLeft === true &&
    (to.layer === from.layer || staffOfNote(to.note, to.cluster) === staffOfNote(from.note, from.cluster));

  const starts = notes.filter(({ note }) => note.tieRight);
  for (const from of incoming) pair(from, (to) => from.lastInBar && to.layer === from.layer && to.rank === 0);
  for (const from of starts) pair(from, (to) => to.layer === from.layer && to.rank === from.rank + 1);
  for (const from of incoming) pair(from, (to) => invites(from, to));
  for (const from of starts) {
    const later = (to: Candidate): boolean =>
      to.layer === from.layer ? to.rank > from.rank : compareFractions(to.onset, from.onset) > 0;
    pair(from, (to) => invites(from, to) && later(to));
  }
  return {
    ties: Array.from(partners, ([from, to]) => ({ from, to })),
    openTies: starts.filter((from) => !partners.has(from)),
  };
}
