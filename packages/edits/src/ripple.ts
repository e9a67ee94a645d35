import {
  compareSpanners,
  insertMeasures,
  isBefore,
  isTimed,
  maxFraction,
  measureIndex,
  meteredValue,
  meterLength,
  minFraction,
  minus,
  NONE,
  plus,
  sameFraction,
  sameValue,
  withBar,
  ZERO,
  type Anchor,
  type Element,
  type Fraction,
  type LayerId,
  type Score,
} from '@tutti/score';
import { barView, contextAt, endOf } from './bar-view';
import type { Editing } from './editing';
import { mapMeasures } from './elements';
import { withoutBlankMeasure } from './erase';
import { flowInto, stretchesOf, totalLength, type Stretch } from './flow';
import { allIn } from './located';
import { withAttributes } from './measures';
import { reanchor } from './reanchor';
import { refuse } from './refusal';
import { rejoined } from './rejoin';
import { withRepeatsAsNotes } from './repeated-bars';
import { isChord, takesTime, tupletsOf } from './sound';
import { retimeSyllables } from './syllables';
import type { Moment } from './write';

/** The index after the last measure of the movement or segment that holds the one at `index`. */
function sectionEnd({ measures }: Score, index: number): number {
  const next = measures.findIndex((each, at) => at > index && (each.startsSegment || each.break === 'section'));
  return next < 0 ? measures.length : next;
}

/** A staff's own key or meter belongs to its barline, unless it comes with a change of instrument. */
function signaturesAtBarline(score: Score, layer: LayerId, index: number): Element[] {
  const opening = allIn(barView(score, layer, index)).flatMap(({ element, onset }) => (onset.n === 0 ? [element] : []));
  if (opening.some(({ kind }) => kind === 'transposition')) return [];
  return opening.filter(({ kind }) => kind === 'key' || kind === 'meter');
}

const isPlainRest = (element: Element): boolean =>
  element.kind === 'rest' && !element.hidden && !element.repeats && element.marks.length + element.tuplets.length === 0;

/** Music on its way to other beats: its rests and beams are written anew for them, and its closing rests go. */
function loosened(stretches: readonly Stretch[]): Stretch[] {
  const loose: Stretch[] = [];
  for (const { element, length } of stretches) {
    const last = loose.at(-1);
    if (!element || isPlainRest(element)) {
      if (last && !last.element) loose[loose.length - 1] = { length: plus(last.length, length) };
      else loose.push({ length });
    } else if (takesTime(element) && !element.autoBeam) {
      loose.push({ element: { ...element, ...meteredValue(element), autoBeam: true }, length });
    } else loose.push({ element, length });
  }
  return loose.slice(0, loose.findLastIndex(({ element }) => element) + 1);
}

/** Whether a time falls between two notes of one tuplet, or inside one of them. */
function isInsideTuplet(stretches: readonly Stretch[], time: Fraction): boolean {
  let [start, before] = [ZERO, undefined as string | undefined];
  for (const { element, length } of stretches.filter((each) => each.length.n > 0)) {
    const [group, end] = [tupletsOf(element)[0]?.id, plus(start, length)];
    if (isBefore(time, end)) return group !== undefined && (group === before || isBefore(start, time));
    [start, before] = [end, group];
  }
  return false;
}

/** What comes before one time and after another. Clefs and keys between the two are kept, and lead the second part. */
function around(stretches: readonly Stretch[], from: Fraction, to: Fraction): [Stretch[], Stretch[]] {
  const [head, tail]: [Stretch[], Stretch[]] = [[], []];
  let start = ZERO;
  for (const stretch of stretches) {
    const { element, length } = stretch;
    const end = plus(start, length);
    if (element && !isTimed(element)) (isBefore(from, start) ? tail : head).push(stretch);
    else if (!isBefore(start, to)) tail.push(stretch);
    else {
      if (isBefore(start, from)) head.push({ element, length: minus(minFraction(end, from), start) });
      if (isBefore(to, end) && isBefore(start, from) && element && isChord(element))
        refuse('A note is held through that moment. Start where a note does.');
      if (isBefore(to, end)) tail.push({ length: minus(end, to) });
    }
    start = end;
  }
  return [head, tail];
}

/** Grows a section until it has room for a length of music. Its closing barline stays at its end. */
function withRoom(score: Score, first: number, end: number, length: Fraction): { score: Score; end: number } {
  let left = length;
  for (let index = first; index < end; index++) left = minus(left, contextAt(score, index).length);
  const { meter, measure } = contextAt(score, end - 1);
  let count = 0;
  for (; left.n > 0; count++) left = minus(left, meterLength(meter));
  if (count === 0) return { score, end };
  const grown = insertMeasures(withAttributes(score, end - 1, { barline: undefined }), end, count);
  return { score: withAttributes(grown, end + count - 1, { barline: measure.barline }), end: end + count };
}

/** Moves the ends of a layer's spanners in time. Those that name no element would otherwise stay behind. */
function retimeSpanners(score: Score, start: Moment, end: number, moved: (time: Fraction) => Fraction): Score {
  const first = start.measureIndex;
  const starts = [ZERO];
  for (let index = first; index < end; index++)
    starts.push(plus(starts.at(-1) ?? ZERO, contextAt(score, index).length));
  const retimed = (anchor: Anchor, isEnd: boolean): Anchor => {
    const offset = measureIndex(score, anchor.measure) - first;
    if (anchor.layer !== start.layer || offset < 0 || offset >= end - first) return anchor;
    const old = plus(starts[offset] ?? ZERO, anchor.onset);
    const stopsBefore = isEnd && anchor.element === undefined;
    if (stopsBefore && sameFraction(old, start.onset)) return anchor;
    const time = minFraction(moved(old), starts.at(-1) ?? ZERO);
    const holdsTime = (each: Fraction): boolean => (stopsBefore ? isBefore(each, time) : !isBefore(time, each));
    const at = Math.max(0, starts.slice(0, -1).findLastIndex(holdsTime));
    const measure = score.measures[first + at]?.key ?? anchor.measure;
    return { ...anchor, measure, onset: minus(time, starts[at] ?? ZERO) };
  };
  const spanners = score.measures
    .slice(0, end)
    .flatMap((measure) => measure.spanners)
    .map((spanner) => ({ ...spanner, from: retimed(spanner.from, false), to: retimed(spanner.to, true) }));
  const byMeasure = new Map<string, typeof spanners>();
  for (const each of spanners) byMeasure.set(each.from.measure, [...(byMeasure.get(each.from.measure) ?? NONE), each]);
  return mapMeasures(score, 0, end - 1, (measure) => {
    const own = (byMeasure.get(measure.key) ?? []).sort(compareSpanners);
    return sameValue(own, measure.spanners) ? measure : { ...measure, spanners: own };
  });
}

/**
 * Takes a length of time out of a layer and puts in a silence of another. What follows moves along, across barlines and
 * up to the end of the movement, with its ids, lyrics and spanners. The other layers stay.
 */
function ripple(editing: Editing, start: Moment, removed: Fraction, added: Fraction): Score {
  const { newId } = editing;
  const { layer, measureIndex: first, onset: from } = start;
  const [end, to] = [sectionEnd(editing.score, first), plus(from, removed)];
  const staff = editing.score.layers.find(({ id }) => id === layer)?.staves[0] ?? '';
  // A repeat sign cannot leave its barlines, so its notes move instead.
  const old = withRepeatsAsNotes(editing.score, [staff], first, end - 1);
  const pinned = old.measures.slice(first, end).map((_, offset) => signaturesAtBarline(old, layer, first + offset));
  const stays = new Set<Element | undefined>(pinned.flat());
  const all = stretchesOf(old.measures.slice(first, end), layer, (_, offset) => {
    const bar = barView(old, layer, first + offset);
    return maxFraction(endOf(bar), bar.context.length);
  }).filter(({ element }) => !stays.has(element));
  if (isInsideTuplet(all, from) || isInsideTuplet(all, to))
    refuse('A tuplet moves as a whole. Start before it or after it.');
  const [head, tail] = around(all, from, to);
  const moving = loosened([
    { length: added },
    ...rejoined(tail, old.measures.slice(first, end), contextAt(old, first).spanners, layer),
  ]);
  if (moving.length === 0 && removed.n === 0) return editing.score;
  const stretches = [...head, ...moving];
  const room = withRoom(old, first, end, totalLength(stretches));
  const last = room.end - 1;
  const cleared = mapMeasures(room.score, first, end - 1, (measure, index) =>
    withBar(measure, layer, 'body', pinned[index - first] ?? NONE),
  );
  const flowed = flowInto(cleared, { ...start, onset: ZERO }, stretches, staff, newId).score;
  const moved = (time: Fraction): Fraction =>
    isBefore(time, from) ? time : plus(maxFraction(from, minus(time, removed)), added);
  const anchored = reanchor({ ...editing, score: retimeSpanners(flowed, start, room.end, moved) }, first, last);
  const score = retimeSyllables({ ...editing, score: anchored }, first, last);
  const wasEmptied = last > first && last === score.measures.length - 1 && old.measures[last]?.bars.length;
  return wasEmptied ? withoutBlankMeasure(score, last) : score;
}

/** Pushes a layer's music along from a moment on, and leaves silence to write in. */
export const openGap = (editing: Editing, at: Moment, length: Fraction): Score => ripple(editing, at, ZERO, length);

/** Takes a length of a layer's music out, and pulls what follows back. */
export const closeGap = (editing: Editing, at: Moment, length: Fraction): Score => ripple(editing, at, length, ZERO);
