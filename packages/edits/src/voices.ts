import {
  barOf,
  compareSpanners,
  isBefore,
  lengthOf,
  NONE,
  orderNotes,
  plus,
  sameFraction,
  samePitch,
  sameValue,
  withBar,
  withItem,
  ZERO,
  type Anchor,
  type Cluster,
  type Element,
  type Fraction,
  type LayerId,
  type Measure,
  type Score,
  type Writing,
} from '@tutti/score';
import { onsetsOf } from './bar-view';
import type { Editing } from './editing';
import { mapMeasures } from './elements';
import { silenced } from './erase';
import { allIn, type Located } from './located';
import { keepMomentMarks } from './moment-marks';
import { overwrite, roomAt } from './overwrite';
import { isCluster, takesTime, tupletsOf } from './sound';
import { relinkSyllables } from './syllables';

/** The grace notes that lead to an element. */
export function gracesBefore({ bar, index }: Located): Located<Cluster>[] {
  const before = allIn(bar).slice(0, index);
  const graces = before.slice(before.findLastIndex(({ element }) => takesTime(element)) + 1);
  return graces.flatMap((at) => (isCluster(at.element) ? [{ ...at, element: at.element }] : []));
}

/** The index of the first cluster that sounds between two times, or -1. */
export function clusterBetween(elements: readonly Element[], from: Fraction, to: Fraction, length: Fraction): number {
  const onsets = onsetsOf(elements, length);
  return elements.findIndex(
    (element, index) =>
      isCluster(element) &&
      takesTime(element) &&
      isBefore(onsets[index] ?? ZERO, to) &&
      isBefore(from, onsets[index + 1] ?? ZERO),
  );
}

const ratiosOf = (tuplets: ReturnType<typeof tupletsOf>): string =>
  tuplets.map(({ actual, normal }) => `${actual}:${normal}`).join();

/** A bar with rests in a tuplet like the one that holds `source`, or nothing if notes are in the way. */
export function withTupletLike(elements: readonly Element[], source: Located, writing: Writing): Element[] | undefined {
  const { newId, staff, context } = writing;
  const group = tupletsOf(source.element)[0]?.id;
  const members = allIn(source.bar).filter(({ element }) => takesTime(element) && tupletsOf(element)[0]?.id === group);
  const [from = ZERO, to = ZERO] = [members[0]?.onset, source.bar.onsets[(members.at(-1)?.index ?? 0) + 1]];
  if (clusterBetween(elements, from, to, context.length) >= 0) return undefined;
  const ids = new Map(members.flatMap(({ element }) => tupletsOf(element)).map(({ id }) => [id, newId()]));
  const rests = members.flatMap(({ element }) => {
    const tuplets = tupletsOf(element).map((each) => ({ ...each, id: ids.get(each.id) ?? each.id }));
    const quiet = silenced(element, false);
    return quiet ? [{ ...quiet, id: newId(), staff, tuplets }] : [];
  });
  return overwrite(elements, [from, to], rests, writing);
}

function joinedChords(chord: Cluster, added: Cluster, newId: Writing['newId']): Cluster {
  const notes = added.notes
    .filter((note) => !chord.notes.some((other) => samePitch(note, other)))
    .map((note) => (chord.notes.some(({ id }) => id === note.id) ? { ...note, id: newId() } : note));
  const marks = chord.marks.reduce(withItem, added.marks);
  return { ...chord, notes: orderNotes([...chord.notes, ...notes]), marks };
}

/** A chord on its way into another layer, at the time and in the rhythm of `source`. */
export interface Arrival {
  readonly source: Located<Cluster>;
  readonly chord: Cluster;
  readonly graces: readonly Cluster[];
}

/**
 * Writes a chord over the rests of a bar, or adds its notes to a chord of the same time and length. `id` is the element
 * that then holds them. It gives nothing if notes in another rhythm are in the way.
 */
export function withArrival(
  given: readonly Element[],
  { source, chord, graces }: Arrival,
  writing: Writing,
): { readonly elements: readonly Element[]; readonly id: string } | undefined {
  const { length } = writing.context;
  const [from, to] = [source.onset, plus(source.onset, lengthOf(chord, chord.tuplets))];
  const index = clusterBetween(given, from, to, length);
  const there = given[index];
  if (there && isCluster(there)) {
    const onsets = onsetsOf(given, length);
    if (!sameFraction(onsets[index] ?? ZERO, from) || !sameFraction(onsets[index + 1] ?? ZERO, to)) return undefined;
    return { elements: given.toSpliced(index, 1, ...graces, joinedChords(there, chord, writing.newId)), id: there.id };
  }
  const room = roomAt(given, from, length);
  const hasRoom = ratiosOf(room.tuplets) === ratiosOf(chord.tuplets) && !isBefore(room.end, to);
  const elements = hasRoom || chord.tuplets.length === 0 ? given : withTupletLike(given, source, writing);
  if (!elements) return undefined;
  const tuplets = chord.tuplets.length > 0 ? roomAt(elements, from, length).tuplets : NONE;
  if (tuplets.length === 0 && room.tuplets.length > 0 && clusterBetween(given, room.start, room.end, length) >= 0)
    return undefined;
  const added = [...graces, { ...chord, tuplets }];
  return {
    elements: keepMomentMarks(given, overwrite(elements, [from, to], added, writing, tuplets), length),
    id: chord.id,
  };
}

/** Where elements have gone, by `layer/element`. */
export type Moves = ReadonlyMap<string, { readonly layer: LayerId; readonly element: string }>;

/** After elements have changed layers between two measures, brings their spanners and lyrics along. */
export function followMoves(editing: Editing, first: number, last: number, moves: Moves): Score {
  const followed = <T extends Pick<Anchor, 'layer' | 'element'>>(link: T): T => ({
    ...link,
    ...moves.get(`${link.layer}/${link.element}`),
  });
  const score = mapMeasures(editing.score, 0, last, (measure) => {
    const spanners = measure.spanners.map((each) => ({ ...each, from: followed(each.from), to: followed(each.to) }));
    return sameValue(spanners, measure.spanners) ? measure : { ...measure, spanners: spanners.sort(compareSpanners) };
  });
  return relinkSyllables({ ...editing, score }, first, last, followed);
}

/** Two layers exchange their bars in some measures. Stems that were set by hand are freed, since the voices change sides. */
export function swapBars(editing: Editing, first: number, last: number, one: LayerId, other: LayerId): Score {
  const moves = new Map<string, { layer: LayerId; element: string }>();
  const give = (old: Measure, measure: Measure, from: LayerId, to: LayerId): Measure => {
    const elements = barOf(old, from)?.elements ?? NONE;
    for (const { id } of elements) moves.set(`${from}/${id}`, { layer: to, element: id });
    const freed = elements.map((each) => (isCluster(each) ? { ...each, stem: 'auto' as const } : each));
    return withBar(measure, to, 'body', freed);
  };
  const score = mapMeasures(editing.score, first, last, (measure) =>
    (barOf(measure, one) ?? barOf(measure, other))
      ? give(measure, give(measure, measure, one, other), other, one)
      : measure,
  );
  return followMoves({ ...editing, score }, first, last, moves);
}
